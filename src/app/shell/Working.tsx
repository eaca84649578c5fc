/** Waiting and stopping, for a lab whose questions each name their document, so that a new worker can take over. */
import { RotateCw } from "lucide-react";
import type { JSX, ReactNode } from "react";
import { useStore } from "zustand";
import type { Diagnostic, TextDocument } from "../../engine";
import { checkingWorker } from "../connection/workers";
import { Button } from "./Button";
import { EmptyState } from "./EmptyState";
import { LabPanel } from "./LabPanel";
import { ProblemList } from "./ProblemList";

interface Retrying {
  /** That of a `Pulled`. */
  readonly retry: (() => void) | undefined;
}

/** Stands in for an answer that is on its way, or was stopped. */
export function Unanswered({ retry }: Retrying): JSX.Element {
  if (!retry) return <EmptyState title="Working…" />;
  return (
    <EmptyState
      title="This was stopped"
      action={
        <Button icon={RotateCw} onClick={retry}>
          Try again
        </Button>
      }
    />
  );
}

interface SurveyPanelProps extends Retrying {
  readonly label: string;
  /** What was found in the newest text that has been read. `retry` reads the text again. */
  readonly latest: { readonly document: TextDocument; readonly diagnostics: readonly Diagnostic[] } | null;
  /** The editor's present text. */
  readonly text: string;
  readonly children: ReactNode;
}

/** The panel under the editor, whose Stop ends the worker. */
export function SurveyPanel({ label, latest, text, retry, children }: SurveyPanelProps): JSX.Element {
  const isBusy = useStore(checkingWorker.calls, (count) => count > 0);
  return (
    <LabPanel
      label={label}
      halt={retry ? { reason: "The check was stopped.", action: "Check again", onAct: retry } : null}
      work={isBusy ? { progress: null, onStop: () => checkingWorker.discard() } : null}
    >
      {latest && (
        <ProblemList
          problems={latest.diagnostics}
          text={latest.document.text}
          current={latest.document.text === text}
        />
      )}
      {children}
    </LabPanel>
  );
}
