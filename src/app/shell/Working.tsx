/** What stands in for an answer that is on its way, or that did not come. */
import { RotateCw } from "lucide-react";
import type { JSX } from "react";
import type { Pulled } from "../connection/usePulled";
import { Button } from "./Button";
import { EmptyState } from "./EmptyState";

export type Retrying = Pick<Pulled<unknown>, "failure" | "retry">;

export function TryAgain({ retry }: Retrying): JSX.Element | undefined {
  return (
    retry && (
      <Button icon={RotateCw} onClick={retry}>
        Try again
      </Button>
    )
  );
}

/** It fills a pane. */
export function Unanswered({ failure, retry }: Retrying): JSX.Element {
  if (!failure) return <EmptyState title="Working…" />;
  const action = <TryAgain retry={retry} />;
  if (failure.kind === "stopped") return <EmptyState title="This was stopped" action={action} />;
  return (
    <EmptyState title="There is no answer" action={action}>
      {failure.message}
    </EmptyState>
  );
}

/** A line above what has come so far. It shows nothing unless the work failed. */
export function FailureNotice({ failure, retry }: Retrying): JSX.Element | undefined {
  return (
    failure && (
      <p className="halt-notice" role="status">
        <span>{failure.message}</span>
        <TryAgain retry={retry} />
      </p>
    )
  );
}
