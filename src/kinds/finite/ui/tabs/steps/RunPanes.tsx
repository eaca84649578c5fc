import { GalleryHorizontal, RotateCw } from "lucide-react";
import { type JSX, lazy, memo, Suspense, useCallback, useEffect, useRef, useState } from "react";
import { useStore } from "zustand";
import type { NamedState } from "../../../stepper/stepperTypes";
import type { Span } from "../../../../../engine";
import { lightSpan } from "../../../../../app/editor/editorLink";
import { ListingPane, useSourceClass } from "../../../../../app/player/ListingPane";
import { Player } from "../../../../../app/player/Player";
import { Button } from "../../../../../app/shell/Button";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { Pane } from "../../../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../../../app/shell/Split";
import type { ModelSession } from "../../ModelSession";
import type { Run } from "../../modelState";
import { DetailPane } from "./DetailPane";
import { titleOf } from "./details";
import { FormulaTree } from "./FormulaTree";
import type { Frame } from "./frames";
import { IterateGraph } from "./IterateGraph";
import { type Drawn, useDrawn, useOutline } from "./pulls";
import { SetFormula } from "./SetFormula";
import { SidePane } from "./SidePane";
import { StateCard } from "./StateCard";
import { StatesPane } from "./StatesPane";
import "./steps.css";
import { useStepping } from "./useStepping";

const Strip = lazy(async () => ({ default: (await import("./Strip")).Strip }));
// Reports of progress must not redraw the tree.
const SteadyTree = memo(FormulaTree);

interface RunPanesProps {
  readonly session: ModelSession;
  readonly run: Run;
  /** Whether the run's spans refer to the editor's text. */
  readonly textIsCurrent: boolean;
}

/** Why the run cannot be stepped to its end, if it cannot. */
function shortfall({ outcome, live }: Pick<Run, "outcome" | "live">): string | null {
  if (outcome?.kind === "incomplete") return outcome.reason;
  if (outcome?.kind !== "cancelled") return null;
  return live ? "The run was stopped before its end." : "The run was stopped, and its pictures went with it.";
}

/** A caption is shown with its pictures, so that the two never tell of different steps. */
function captionOf({ playback, live }: Run, frame: Frame | null, pictures: Drawn | null): string {
  return (live && pictures?.playback === playback ? pictures.frame : frame)?.caption ?? "";
}

/** A run's formula and pseudo-code, the pictures of its present step, and the player. */
export function RunPanes({ session, run, textIsCurrent }: RunPanesProps): JSX.Element {
  const sourceClass = useSourceClass();
  const { side, strip, lens } = useStore(session.store, ({ view }) => view);
  const outline = useOutline(run);
  const { step, detail, open, playback, position, frame, listed, call, growth, image } = useStepping(run);
  const pictures = useDrawn(run, lens, frame);
  const graphFrame = useRef<HTMLDivElement>(null);

  const [chosen, setChosen] = useState<{ readonly of: Run["playback"]; readonly state: NamedState } | null>(
    null,
  );
  const [hovered, setHovered] = useState<NamedState | null>(null);
  const selected = chosen?.of === run.playback ? chosen.state : null;
  const select = useCallback(
    (state: NamedState) => {
      setChosen({ of: run.playback, state });
      if (lens.kind !== "around" || lens.states.some((bits) => String(bits) === String(state.bits))) return;
      session.setView({ lens: { kind: "around", states: [...lens.states, state.bits] } });
    },
    [run.playback, lens, session],
  );

  const [pointed, setPointed] = useState<Span | null>(null);
  const span = textIsCurrent ? (pointed ?? (step && "span" in step ? step.span : null)) : null;
  useEffect(() => {
    lightSpan(span ?? null);
    return () => lightSpan(null);
  }, [span]);

  const reason = shortfall(detail ? { outcome: detail.run.outcome, live: true } : run);
  const again = !detail && (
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
  const drawn = reason && !(run.live && frame) ? null : pictures;
  const described = run.live && drawn?.playback === run.playback ? drawn : null;
  const { subject, universe } = run.request;
  const waiting = (
    <EmptyState title={reason ? "No picture" : "Computing…"}>
      {!step &&
        universe !== "all" &&
        subject.kind !== "reachable" &&
        run.progress === null &&
        "The reachable states come first. Choose All to start without them."}
    </EmptyState>
  );
  return (
    <>
      <Split className={`grow steps ${sourceClass}`}>
        <SplitPart defaultSize="26%" minSize="12%" collapsible>
          <div className="fill column">
            <div className="grow">
              {detail ? (
                <DetailPane {...detail} onOpen={open} />
              ) : (
                <Pane label="Formula" aside={<small>states</small>}>
                  {outline && (step || !reason) && (
                    <SteadyTree
                      outline={outline}
                      superseded={outline.playback !== run.playback}
                      onPoint={setPointed}
                      onOpen={open}
                    />
                  )}
                </Pane>
              )}
            </div>
            <div className="steps-footnote" tabIndex={0} role="group" aria-label="Explanation">
              {selected && step && outline?.playback === run.playback && !detail ? (
                <StateCard
                  state={selected}
                  outline={outline}
                  onOpen={open}
                  onExplore={() => session.setView({ lens: { kind: "around", states: [selected.bits] } })}
                  onClose={() => setChosen(null)}
                />
              ) : (
                listed && <ListingPane step={listed} />
              )}
            </div>
          </div>
        </SplitPart>
        <SplitHandle label="Resize the formula" />
        <SplitPart minSize="30%">
          <div className="fill column">
            <Split className="grow steps-pictures">
              <SplitPart defaultSize="57%" minSize="20%">
                <StatesPane
                  {...{ drawn, universe, lens, selected, graphFrame }}
                  variables={outline?.variables ?? []}
                  onUniverse={(to) => void session.setUniverse(to)}
                  onLens={(to) => session.setView({ lens: to })}
                >
                  {drawn ? (
                    <IterateGraph {...{ drawn, selected }} onSelect={select} onHover={setHovered} />
                  ) : (
                    waiting
                  )}
                </StatesPane>
              </SplitPart>
              <SplitHandle label="Resize the OBDD" />
              <SplitPart minSize="15%" collapsible>
                <SidePane
                  {...{ side, drawn, hovered, selected, growth }}
                  onSelect={select}
                  onSide={(to) => session.setView({ side: to })}
                >
                  {waiting}
                </SidePane>
              </SplitPart>
            </Split>
            {strip && call && described && (
              <Suspense>
                <Strip
                  {...{ call, position }}
                  scene={described.scene}
                  frame={graphFrame}
                  onSeek={(to) => playback.seek(to)}
                />
              </Suspense>
            )}
            <div className="set-bar">
              <SetFormula frame={drawn?.frame} />
              <Button
                variant="quiet"
                icon={GalleryHorizontal}
                aria-pressed={strip}
                disabled={!call}
                onClick={() => session.setView({ strip: !strip })}
              >
                All iterates
              </Button>
            </div>
          </div>
        </SplitPart>
      </Split>
      {reason && (
        <p className="halt-notice" role="status">
          <span>{reason}</span>
          {again}
        </p>
      )}
      <Player
        playback={playback}
        shownAs={detail ? "detailStep" : "step"}
        caption={captionOf(run, frame, pictures)}
        detours={{
          into: image ? { hint: `Step into ${titleOf(image)}`, take: () => open(image) } : undefined,
          out: detail ? { hint: "Back to the formula", take: () => open(null) } : undefined,
        }}
      />
    </>
  );
}
