import type { JSX, ReactNode } from "react";
import type { Pulled } from "../../../app/connection/usePulled";
import { EmptyState } from "../../../app/shell/EmptyState";
import { Prose } from "../../../app/shell/Prose";
import { Unanswered } from "../../../app/shell/Working";
import type { Attempt } from "../../../engine/runtime/allowance";

interface AttemptedProps<Result> {
  readonly pulled: Pulled<Attempt<Result>>;
  /** The title if it has failed. */
  readonly failure: string;
  readonly children: (result: Result) => ReactNode;
}

/** An answer of the worker, or why there is none. */
export function Attempted<Result>({ pulled, failure, children }: AttemptedProps<Result>): JSX.Element {
  const { value, current } = pulled;
  if (pulled.failure || value === null) return <Unanswered {...pulled} />;
  return (
    <div className="fill column arithmetic-attempt" aria-busy={!current}>
      {value.kind === "failed" && (
        <EmptyState title={failure}>
          <Prose>{value.reason}</Prose>
        </EmptyState>
      )}
      {value.kind === "done" && children(value)}
    </div>
  );
}
