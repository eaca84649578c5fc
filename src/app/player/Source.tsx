import { type JSX, useCallback, useMemo, useRef } from "react";
import { sources } from "virtual:listings";
import { usePulled } from "../connection/usePulled";
import "./source.css";
import { colouredLines, siteOf } from "./sourceText";
import { useRevealCurrent } from "./useRevealCurrent";

interface SourceProps {
  readonly algorithm: string;
  readonly line: string;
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
  const list = useRef<HTMLOListElement>(null);
  useRevealCurrent(list, `${file?.path} ${site?.first}`);
  if (!file) return null;
  return (
    <>
      <div className="grow source" tabIndex={0} role="group" aria-label="Source">
        <ol ref={list}>
          {lines.map((pieces, at) => (
            <li
              key={at}
              aria-current={at === site?.first ? "step" : undefined}
              data-lit={site !== null && at >= site.first && at <= site.last}
            >
              <code>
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
