import { type JSX, useMemo, useState } from "react";
import { EmptyState } from "../../shell/EmptyState";
import { Pane } from "../../shell/Pane";
import { Prose } from "../../shell/Prose";
import type { ExtraRow } from "../../views/trace/traceLayout";
import { TraceView } from "../../views/trace/TraceView";
import type { Simulation } from "./useSimulation";
import { changeWalk, withNamedTransitions } from "./walk";

export function WalkTable({
  simulation,
  hasExpressions,
}: {
  readonly simulation: Simulation;
  readonly hasExpressions?: boolean;
}): JSX.Element {
  const { walk, review, change } = simulation;
  const trace = useMemo(
    () => (hasExpressions ? simulation.trace : withNamedTransitions(simulation.trace)),
    [simulation.trace, hasExpressions],
  );
  const { watches, documentId, position } = walk;
  const [typed, setTyped] = useState("");
  const rows = useMemo(
    () =>
      watches.map((label, index): ExtraRow => ({
        label,
        values: trace.states.map((_, at) => review?.watched.at(index)?.values[at] ?? ""),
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
    <Pane label="Walk" aside={hasExpressions && field}>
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
