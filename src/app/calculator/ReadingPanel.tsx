import type { JSX, ReactNode } from "react";
import { stopWork } from "../connection/workers";
import { EmptyState, TextHasErrors } from "../shell/EmptyState";
import { LabPanel } from "../shell/LabPanel";
import { ProblemList } from "../shell/ProblemList";
import { Unanswered } from "../shell/Working";
import { hasErrors, type Readings } from "./useReading";
import { useIsBusy } from "../connection/useIsBusy";

interface ReadingProps {
  readonly readings: Readings;
  readonly children: ReactNode;
}

export function ReadingProblems({ latest, current }: Readings): JSX.Element | null {
  return (
    latest && <ProblemList problems={latest.diagnostics} text={latest.document.text} current={current} />
  );
}

/** The panel under the editor: the text's problems, what was found in it, and Stop while the worker is busy. */
export function ReadingPanel({
  label,
  readings,
  children,
}: ReadingProps & { readonly label: string }): JSX.Element {
  const isBusy = useIsBusy();
  const { failure, retry } = readings;
  return (
    <LabPanel
      label={label}
      halt={failure && retry ? { reason: failure.message, action: "Check again", onAct: retry } : null}
      work={isBusy ? { progress: null, onStop: stopWork } : null}
    >
      <ReadingProblems {...readings} />
      {children}
    </LabPanel>
  );
}

/** Says why the main area is empty. `children` tell what to type. */
export function NothingToShow({
  title = "Nothing to draw yet",
  readings,
  children,
}: ReadingProps & { readonly title?: string }): JSX.Element | null {
  if (readings.failure) return <Unanswered {...readings} />;
  if (!readings.latest) return null;
  return hasErrors(readings.latest) ? <TextHasErrors /> : <EmptyState title={title}>{children}</EmptyState>;
}
