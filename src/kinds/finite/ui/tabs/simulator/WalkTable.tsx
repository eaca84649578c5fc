import { type JSX, useMemo, useState } from "react";
import type { Trace } from "../../../../../engine";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { Pane } from "../../../../../app/shell/Pane";
import { Prose } from "../../../../../app/shell/Prose";
import type { ExtraRow } from "../../../../../app/views/trace/traceLayout";
import { TraceView } from "../../../../../app/views/trace/TraceView";
import type { Simulation } from "./useSimulation";
import { changeWalk } from "./walk";

export function WalkTable({
  trace,
  simulation,
}: {
  readonly trace: Trace;
  readonly simulation: Simulation;
}): JSX.Element {
  const { walk, review, change } = simulation;
  const { watches, documentId, position } = walk;
  const [typed, setTyped] = useState("");
  const rows = useMemo(
    () =>
      watches.map((label, index): ExtraRow => ({
        label,
        values: trace.states.map((_, at) => review?.watched[index].values[at] ?? ""),
        onRemove: () => documentId && changeWalk(documentId, { watches: watches.toSpliced(index, 1) }),
      })),
    [watches, review, trace, documentId],
  );
  const field = (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (typed.trim()) change({ watches: [...new Set([...watches, typed.trim()])] });
        setTyped("");
      }}
    >
      <input
        className="field watch-field"
        aria-label="Watch an expression"
        placeholder="Watch an expression or CTL formula"
        spellCheck={false}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
    </form>
  );
  return (
    <Pane label="Walk" aside={field}>
      {trace.states.length === 0 ? (
        <EmptyState title="The walk has not begun">Choose an initial state, or run at random.</EmptyState>
      ) : (
        <TraceView
          trace={trace}
          selected={position < 0 ? null : position}
          onSelect={(step) => change({ position: step })}
          extraRows={rows}
        >
          {review?.watched.map(
            ({ problem }, index) =>
              problem !== null && (
                <p key={watches[index]} className="walk-problem" role="alert">
                  <code>{watches[index]}</code>: <Prose>{problem}</Prose>
                </p>
              ),
          )}
        </TraceView>
      )}
    </Pane>
  );
}
