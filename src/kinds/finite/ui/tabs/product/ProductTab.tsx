import { type JSX, useEffect, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { ProductScene } from "../../../ltl/ltlTypes";
import { checkingWorker } from "../../../../../app/connection/workers";
import { ListingPane, useSourceClass } from "../../../../../app/player/ListingPane";
import type { Playback } from "../../../../../app/player/Playback";
import { Player } from "../../../../../app/player/Player";
import { useRun, type RunStarter, type WatchedRun } from "../../../../../app/player/useRun";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { Pane } from "../../../../../app/shell/Pane";
import { ProgressLine } from "../../../../../app/shell/ProgressLine";
import { Split, SplitHandle, SplitPart } from "../../../../../app/shell/Split";
import { EMPTINESS_NAMES, useChosenMethod } from "../../ltl/methodChoice";
import { EmptinessMenu, ProductMenu } from "../../ltl/MethodMenus";
import type { ModelSession } from "../../ModelSession";
import type { TabProps } from "../../modelTab";
import { withCaller } from "../../withCaller";
import { FormulaPane } from "./FormulaPane";
import { lassoPictureOf } from "./looks";
import { productGraph } from "./productGraph";
import { ProductPane } from "./ProductPane";
import type { Step } from "./step";

/** Room for the longest pseudo-code, of ten lines. The automaton gets the rest. */
const CODE_HEIGHT = "270px";

export function ProductTab({ session, results, subject, property }: TabProps): JSX.Element {
  const { product, emptiness, race } = useChosenMethod();
  const index = subject?.kind === "property" ? subject.index : -1;
  // The run goes on top of the check, so it waits until that has decided this property.
  const document = property?.result ? results.document : null;
  const start = useMemo<RunStarter<Step> | null>(
    () =>
      document &&
      ((hear) =>
        session.ask(({ ltl }, listen) =>
          ltl.watch({ property: index, choice: { product, emptiness }, race }, listen(hear)),
        )),
    [session, document, index, product, emptiness, race],
  );
  const run = useRun(start);
  useEffect(() => () => void checkingWorker.call(({ ltl }) => ltl.stop("watch")).catch(() => undefined), []);
  if (!run) return <EmptyState title="Waiting for the verdict…" />;
  return <Watching session={session} run={run} race={race === true} />;
}

function Watching({
  session,
  run,
  race,
}: {
  session: ModelSession;
  run: WatchedRun<Step>;
  race: boolean;
}): JSX.Element {
  const { playback, outcome, progress } = run;
  const first = useStore(playback.store, ({ recording }) => recording.steps.at(0));
  const scene = first?.line === "product" ? first.scene : null;
  let halt =
    outcome?.kind === "incomplete"
      ? outcome.reason
      : outcome?.kind === "cancelled"
        ? "The run was stopped."
        : null;
  if (first?.line === "stopped") halt = first.reason;
  return (
    <>
      <div className="ltl-bar">
        <ProductMenu used={scene?.method.product} />
        <EmptinessMenu used={scene?.method.emptiness} weakApplies={!scene?.obstacleToWeak} canRace />
      </div>
      {scene &&
        [...scene.notes, ...(halt ? [halt] : [])].map((note) => (
          <p key={note} className="halt-notice" role="status">
            {note}
          </p>
        ))}
      {scene ? (
        <Stepping {...{ playback, scene, race }} />
      ) : (
        <EmptyState title={halt ? "There are no steps to show" : "Building the product…"}>{halt}</EmptyState>
      )}
      {!outcome && progress && <ProgressLine progress={progress} onStop={() => void session.stop()} />}
    </>
  );
}

interface SteppingProps {
  readonly playback: Playback<Step>;
  readonly scene: ProductScene;
  readonly race: boolean;
}

function Stepping({ playback, scene, race }: SteppingProps): JSX.Element {
  const sourceClass = useSourceClass();
  const { steps } = playback.store.getState().recording;
  const step = useStore(playback.store, ({ position }) => steps[position]);
  const graph = useMemo(() => productGraph(scene), [scene]);
  const picture = lassoPictureOf(step);
  const lasso = useMemo(() => picture && productGraph(scene, picture), [scene, picture]);
  const [pointed, setPointed] = useState<number | null>(null);
  const { emptiness } = scene.method;
  const shared = { scene, graph, lasso, steps, step };
  const speaker = !race || step.algorithm === "ltl" ? "" : step.algorithm === "scc" ? "Left: " : "Right: ";
  return (
    <>
      {race ? (
        <Split key="race" className="grow">
          <SplitPart minSize="20%">
            <ProductPane label={EMPTINESS_NAMES.scc.label} search="scc" narrow {...shared} />
          </SplitPart>
          <SplitHandle label="Resize the searches" />
          <SplitPart minSize="20%">
            <ProductPane label={EMPTINESS_NAMES["nested-dfs"].label} search="nestedDfs" narrow {...shared} />
          </SplitPart>
        </Split>
      ) : (
        <Split key="one" className={`grow ltl-steps ${sourceClass}`}>
          <SplitPart defaultSize="40%" minSize="15%" collapsible>
            <Split className="ltl-algorithm" orientation="vertical">
              <SplitPart defaultSize={CODE_HEIGHT} minSize="12%" collapsible>
                <Pane label="Algorithm" title={EMPTINESS_NAMES[emptiness].label}>
                  <ListingPane step={withCaller(step, steps)} />
                </Pane>
              </SplitPart>
              <SplitHandle label="Resize the pseudo-code" />
              <SplitPart minSize="12%" collapsible>
                <FormulaPane
                  scene={scene}
                  step={step}
                  pointed={pointed === null ? undefined : (picture ?? scene).states.at(pointed)}
                />
              </SplitPart>
            </Split>
          </SplitPart>
          <SplitHandle label="Resize the product" />
          <SplitPart minSize="20%">
            <ProductPane
              label="Product"
              search={emptiness === "scc" ? "scc" : emptiness === "nested-dfs" ? "nestedDfs" : null}
              onHover={setPointed}
              {...shared}
            />
          </SplitPart>
        </Split>
      )}
      <Player playback={playback} caption={speaker + step.caption} />
    </>
  );
}
