import type { JSX, ReactNode } from "react";
import { useStore } from "zustand";
import type { Recorded, RunOutcome } from "../../engine";
import { STOPPED } from "../connection/failure";
import { ListingPane } from "../player/ListingPane";
import { Playback } from "../player/Playback";
import { Player } from "../player/Player";
import type { WatchedRun } from "../player/useRun";
import { EmptyState } from "../shell/EmptyState";
import { Prose } from "../shell/Prose";
import { Split, SplitHandle, SplitPart } from "../shell/Split";
import { TryAgain } from "../shell/Working";

/** A run that came in one piece. With no steps and no outcome, it is still awaited. */
export function wholeRun<Step extends Recorded>(
  steps: readonly Step[],
  outcome: RunOutcome | null,
): WatchedRun<Step> {
  const playback = new Playback<Step>();
  playback.append(steps);
  playback.finish();
  return { playback, outcome, progress: null };
}

/** The step that the player is at. Undefined until the first has come. */
export function useStep<Step extends Recorded>({ playback }: WatchedRun<Step>): Step | undefined {
  return useStore(playback.store, ({ recording, position }) => recording.steps.at(position));
}

/** Why a run ended early, as a sentence. */
function shortfallOf(outcome: RunOutcome | null): string | null {
  if (outcome?.kind === "cancelled") return STOPPED.message;
  if (outcome?.kind !== "incomplete") return null;
  return outcome.reason.replace(/^./, (initial) => initial.toUpperCase()).replace(/\.?$/, ".");
}

interface StepperProps<Step extends Recorded> {
  readonly run: WatchedRun<Step>;
  /** The share of the width that the listing starts with. */
  readonly listingSize?: string;
  /** Stands under the pseudo-code. */
  readonly detail?: ReactNode;
  /** Stands in for the picture while the run has no step yet. */
  readonly waiting?: ReactNode;
  /** The picture of the present step. */
  readonly children: ReactNode;
}

/** One run of a calculator: its listing, the picture of a step, and the player. */
export function Stepper<Step extends Recorded>({
  run,
  listingSize = "40%",
  detail,
  waiting = <EmptyState title="Working…" />,
  children,
}: StepperProps<Step>): JSX.Element {
  const step = useStep(run);
  const shortfall = shortfallOf(run.outcome);
  const reason = shortfall && <Prose>{shortfall}</Prose>;
  const again = <TryAgain retry={run.retry} />;
  return (
    <>
      {step && reason && (
        <p className="halt-notice" role="status">
          <span>{reason}</span>
          {again}
        </p>
      )}
      {step ? (
        <Split orientation="horizontal" className="grow">
          <SplitPart minSize={160} defaultSize={listingSize} collapsible>
            <ListingPane step={step}>{detail}</ListingPane>
          </SplitPart>
          <SplitHandle label="Resize the pseudo-code" />
          <SplitPart minSize={200}>{children}</SplitPart>
        </Split>
      ) : (
        <div className="grow" aria-busy={!run.outcome}>
          {run.outcome ? (
            <EmptyState title="Nothing was recorded" action={again}>
              {reason}
            </EmptyState>
          ) : (
            waiting
          )}
        </div>
      )}
      <Player playback={run.playback} caption={step?.caption ?? ""} />
    </>
  );
}
