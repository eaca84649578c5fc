import { RotateCw } from "lucide-react";
import { type JSX, memo, useEffect, useState } from "react";
import { useStore } from "zustand";
import type { Span } from "../../../engine";
import { lightSpan } from "../../editor/editorLink";
import { Player } from "../../player/Player";
import { Button } from "../../shell/Button";
import { EmptyState } from "../../shell/EmptyState";
import { MathText } from "../../shell/MathText";
import { counted, formatCount } from "../../shell/notation";
import { Pane } from "../../shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../shell/Split";
import { Tabs } from "../../shell/Tabs";
import { StateGraphView } from "../../views/graph/StateGraphView";
import { ObddView } from "../../views/obdd/ObddView";
import { captionOf, isIterate, setName } from "./captions";
import type { ModelSession } from "./ModelSession";
import type { Run } from "./modelState";
import { Outline } from "./Outline";
import { usePictures } from "./usePictures";

const UNIVERSES = [
  { value: "reachable", label: "Reachable", hint: "Compute and draw the iterates over the reachable states" },
  { value: "all", label: "All", hint: "Compute and draw the iterates over all states" },
] as const;

// Reports of progress must not redraw the pictures.
const SteadyGraph = memo(StateGraphView);
const SteadyOutline = memo(Outline);
const SteadyObdd = memo(ObddView);

interface RunPanesProps {
  readonly session: ModelSession;
  readonly run: Run;
  /** Whether the run's spans still refer to the editor's text. */
  readonly textIsCurrent: boolean;
}

/** Why the run cannot be stepped to its end, if it cannot. */
function shortfall({ outcome, live }: Run): string | null {
  if (outcome?.kind === "incomplete") return outcome.reason;
  if (outcome?.kind !== "cancelled") return null;
  return live ? "The run was stopped before its end." : "The run was stopped, and its pictures went with it.";
}

/** The outline of a run, the state graph and the OBDD of its present step, and the player. */
export function RunPanes({ session, run, textIsCurrent }: RunPanesProps): JSX.Element {
  const { recording } = run.playback.store.getState();
  const step = useStore(run.playback.store, ({ position }) => recording.steps.at(position));
  const { value: pictures } = usePictures(run, step);
  const [pointed, setPointed] = useState<Span | null>(null);
  const span = textIsCurrent ? (pointed ?? (step && "span" in step ? step.span : null)) : null;
  useEffect(() => {
    lightSpan(span ?? null);
    return () => lightSpan(null);
  }, [span]);

  const reason = shortfall(run);
  const again = (
    <Button icon={RotateCw} onClick={() => void session.rerun()}>
      Run again
    </Button>
  );
  if (reason && !step) {
    return (
      <EmptyState title="There are no steps to show" action={run.outcome?.kind === "cancelled" && again}>
        {reason}
      </EmptyState>
    );
  }

  // While the next pictures are on their way the last stay, under their own name, and so does their caption.
  const drawn = reason && !run.live ? null : pictures;
  const described = drawn && run.live && recording.steps[drawn.step.index] === drawn.step ? drawn : null;
  const changed = described ? [...described.added, ...described.dropped] : [];
  const captioned = described?.step ?? step;
  const waiting = (
    <EmptyState title={reason ? "No picture" : "Computing…"}>
      {!step &&
        run.request.universe !== "all" &&
        run.request.subject.kind === "property" &&
        run.progress === null &&
        "The reachable states come first. Choose All to start without them."}
    </EmptyState>
  );
  return (
    <>
      <Split className="grow">
        <SplitPart defaultSize="24.5%" minSize="12%" collapsible>
          <Pane label="Outline" aside={<small>states</small>}>
            <SteadyOutline playback={run.playback} onPoint={setPointed} />
          </Pane>
        </SplitPart>
        <SplitHandle label="Resize the outline" />
        <SplitPart defaultSize="45%" minSize="15%">
          <Pane
            label="States"
            title={
              drawn ? (
                <SetTitle
                  name={setName(drawn.step)}
                  size={`${formatCount(drawn.step.sets.current.count, 7)} of ${counted(drawn.graph.count, "state")}`}
                />
              ) : (
                "States"
              )
            }
            aside={
              <Tabs
                label="Universe"
                tabs={UNIVERSES}
                value={run.request.universe ?? drawn?.graph.universe}
                onChange={(universe) => void session.setUniverse(universe)}
              />
            }
          >
            {drawn ? (
              <SteadyGraph
                graph={drawn.graph}
                lit={drawn.lit}
                litLabel={isIterate(drawn.step) ? `in ${setName(drawn.step)}` : "satisfies it"}
                added={drawn.added}
                dropped={drawn.dropped}
              />
            ) : (
              waiting
            )}
          </Pane>
        </SplitPart>
        <SplitHandle label="Resize the OBDD" />
        <SplitPart minSize="12%" collapsible>
          <Pane label="OBDD" title={drawn ? <SetTitle name={`OBDD of ${setName(drawn.step)}`} /> : "OBDD"}>
            {drawn ? <SteadyObdd diagram={drawn.diagram} /> : waiting}
          </Pane>
        </SplitPart>
      </Split>
      {reason && (
        <p className="halt-notice" role="status">
          <span>{reason}</span>
          {again}
        </p>
      )}
      <Player playback={run.playback} caption={captioned ? captionOf(captioned, recording, changed) : ""} />
    </>
  );
}

function SetTitle({ name, size }: { readonly name: string; readonly size?: string }): JSX.Element {
  return (
    <span className="set-title" title={name}>
      <span className="clipped">
        <MathText>{name}</MathText>
      </span>
      {size && (
        <small>
          <MathText>{size}</MathText>
        </small>
      )}
    </span>
  );
}
