import { type JSX, useCallback, useEffect, useRef, useState } from "react";
import { useQuestion } from "../../../app/calculator/useQuestion";
import { FailureNotice } from "../../../app/shell/Working";
import type { FormulaOutline, ScriptResponse } from "../lab/labTypes";
import { checkingWorker } from "../../../app/connection/workers";
import { lightSpan } from "../../../app/editor/editorLink";
import { reveal } from "../../../app/views/canvas/reveal";
import { VERDICTS } from "./verdicts";

interface ResponsesProps {
  readonly outline: FormulaOutline;
  readonly stale: boolean;
  readonly onChoose: (check: number) => void;
}

/** Each command of a script that asks something, with its response. A check can be chosen for the views. */
export function Responses({ outline, stale, onChoose }: ResponsesProps): JSX.Element {
  const { requests, hasMoreRequests, check: chosen } = outline;
  const { name, text } = outline.document;
  const [heard, setHeard] = useState({ text, responses: new Map<number, ScriptResponse>() });
  const {
    current: isOver,
    failure,
    retry,
  } = useQuestion(
    useCallback(() => {
      const responses = new Map<number, ScriptResponse>();
      const hear = (response: ScriptResponse): void =>
        setHeard({ text, responses: responses.set(response.request, response) });
      return checkingWorker.call(({ arithmetic }, listen) =>
        arithmetic.respond({ name, text }, listen(hear)),
      );
    }, [name, text]),
  );
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => reveal(list.current?.querySelector("[aria-current=true]")), [chosen]);

  return (
    <ul
      ref={list}
      className="arithmetic-responses"
      aria-label="Responses"
      aria-busy={!isOver && !failure}
      data-stale={stale}
    >
      {failure && (
        <li>
          <FailureNotice {...{ failure, retry }} />
        </li>
      )}
      {requests.map(({ text: command, span, line, check }, index) => {
        const response = heard.text === text ? heard.responses.get(index) : undefined;
        const kind = response?.verdict ? VERDICTS[response.verdict].kind : "pending";
        const heading = (
          <>
            <small>line {line}</small>
            <code className="clipped">{command}</code>
          </>
        );
        return (
          <li
            key={index}
            onMouseEnter={() => lightSpan(stale ? null : span)}
            onMouseLeave={() => lightSpan(null)}
          >
            {check === null ? (
              <>
                <div>{heading}</div>
                <samp data-error={response?.isError}>{response?.text ?? "…"}</samp>
              </>
            ) : (
              <button
                type="button"
                title="Study this check"
                aria-current={check === chosen}
                onClick={() => onChoose(check)}
              >
                {heading}
                <b data-verdict={kind}>{response?.text ?? "…"}</b>
              </button>
            )}
          </li>
        );
      })}
      {hasMoreRequests && (
        <li className="list-note">
          Only the first {requests.length} responses are listed. <code>munu solve</code> prints them all.
        </li>
      )}
    </ul>
  );
}
