import { type JSX, type CSSProperties, useCallback, useEffect, useMemo, useRef } from "react";
import { sources } from "virtual:listings";
import { usePulled } from "../connection/usePulled";
import "./source.css";
import { colouredLines, siteOf } from "./sourceText";

interface SourceProps {
  readonly algorithm: string;
  readonly line: string;
}

/** Keeps the lit line away from the edges, so that what leads to it can be read. It moves only when it must. */
function showInContext(view: HTMLElement | null): void {
  const lit = view?.querySelector<HTMLElement>("[aria-current]");
  if (!view || !lit) return;
  const share = (lit.offsetTop - view.scrollTop) / view.clientHeight;
  if (share < 0.15 || share > 0.8) view.scrollTop = lit.offsetTop - view.clientHeight / 2;
}

/** The file that an algorithm's listing stands in, with the statement lit that made the present step. */
export function Source({ algorithm, line }: SourceProps): JSX.Element | null {
  const file = usePulled(
    useCallback(async () => {
      const { path, load } = sources[algorithm];
      return { path, text: await load() };
    }, [algorithm]),
  ).value;
  const text = file?.text ?? "";
  const lines = useMemo(() => colouredLines(text), [text]);
  const site = useMemo(() => siteOf(text, algorithm, line), [text, algorithm, line]);
  const view = useRef<HTMLDivElement>(null);
  useEffect(() => showInContext(view.current), [site]);
  if (!file) return null;
  return (
    <>
      <div ref={view} className="grow source" tabIndex={0} role="group" aria-label="Source">
        <ol>
          {lines.map((pieces, at) => (
            <li
              key={at}
              aria-current={at === site?.first ? "step" : undefined}
              data-lit={site !== null && at >= site.first && at <= site.last}
            >
              <code
                style={{ "--indent": Math.max(0, pieces.at(0)?.text.search(/\S|$/) ?? 0) } as CSSProperties}
              >
                {pieces.map(({ text: piece, colour }, index) => (
                  <span key={index} data-colour={colour}>
                    {piece}
                  </span>
                ))}
              </code>
            </li>
          ))}
        </ol>
      </div>
      <small className="source-path">{file.path}</small>
    </>
  );
}
