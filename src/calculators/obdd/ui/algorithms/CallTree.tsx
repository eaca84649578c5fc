import { type CSSProperties, type JSX, useEffect, useRef } from "react";
import { subscript } from "../../../../drawing/text";
import type { CallStep, Recorded } from "../../../../engine";
import type { Demonstration } from "../../types";
import { MathText } from "../../../../app/shell/MathText";
import { counted } from "../../../../app/shell/notation";
import { Pane } from "../../../../app/shell/Pane";
import { reveal } from "../../../../app/views/canvas/reveal";

const MAX_ROWS = 400;

interface CallTreeProps {
  readonly run: Demonstration;
  /** Up to the present one. */
  readonly steps: readonly Recorded<CallStep>[];
  readonly onSeek: (position: number) => void;
}

/** The calls so far, each under its caller, with its result once it has one. */
export function CallTree({ run, steps, onSeek }: CallTreeProps): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => reveal(list.current?.querySelector("[aria-current]")), [steps]);
  const ends = new Map(
    steps.flatMap((step) =>
      step.line === "split" ? [] : [["nest" in step ? step.call : step.index, step] as const],
    ),
  );
  const calls = steps.filter((step) => !("nest" in step) || step.nest === "enter");
  const now = steps[steps.length - 1];
  const name = (id: number): string => run.names[id].replace(/(?<=[uw])\d+/, subscript);
  const hits = calls.filter(({ line }) => line === "cached").length;
  return (
    <Pane
      label="Recursion tree"
      title="Recursion"
      aside={<small>{`${counted(calls.length, "call")}, ${counted(hits, "cache hit")}`}</small>}
    >
      <ol ref={list} className="call-tree">
        {calls.slice(-MAX_ROWS).map((call) => {
          const end = ends.get(call.index);
          const isCurrent = call === now || end === now;
          return (
            <li
              key={call.index}
              aria-current={isCurrent ? "step" : undefined}
              data-open={!end || undefined}
              style={{ "--depth": call.depth - Number(call.line === "split") } as CSSProperties}
            >
              <button type="button" tabIndex={isCurrent ? 0 : -1} onClick={() => onSeek(call.index)}>
                <MathText>{call.text + (end ? ` = ${name(end.result)}` : "")}</MathText>
                {call.line === "split" && <small>on {run.labels[call.level]}</small>}
                {call.line === "cached" && <span className="badge">cached</span>}
              </button>
            </li>
          );
        })}
      </ol>
    </Pane>
  );
}
