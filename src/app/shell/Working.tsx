/** Waiting and stopping, for a lab whose questions each name their document, so that a new worker can take over. */
import { RotateCw } from "lucide-react";
import type { JSX, ReactNode } from "react";
import { useStore } from "zustand";
import { checkingWorker } from "../connection/workers";
import { Button } from "./Button";
import { EmptyState } from "./EmptyState";
import { ProgressLine } from "./ProgressLine";

interface Retrying {
  /** That of a `Pulled`. */
  readonly retry: (() => void) | undefined;
}

function TryAgain({ retry }: Retrying): JSX.Element {
  return (
    <Button icon={RotateCw} onClick={retry}>
      Try again
    </Button>
  );
}

/** Stands in for an answer that is on its way, or was stopped. */
export function Unanswered({ retry }: Retrying): JSX.Element {
  if (!retry) return <EmptyState title="Working…" />;
  return <EmptyState title="This was stopped" action={<TryAgain retry={retry} />} />;
}

/** The panel under the editor, with Stop beneath it while the worker is busy. `retry` reads the text again. */
export function StoppablePanel({
  retry,
  children,
}: Retrying & { readonly children: ReactNode }): JSX.Element {
  const isBusy = useStore(checkingWorker.calls, (count) => count > 0);
  return (
    <div className="fill column">
      {retry && (
        <p className="halt-notice" role="status">
          <span>The check was stopped.</span>
          <TryAgain retry={retry} />
        </p>
      )}
      <div className="grow">{children}</div>
      {isBusy && <ProgressLine progress={null} onStop={() => checkingWorker.discard()} />}
    </div>
  );
}
