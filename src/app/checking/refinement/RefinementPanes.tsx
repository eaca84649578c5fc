import { type JSX, type ReactNode, useMemo } from "react";
import { useStore } from "zustand";
import { usePulled } from "../../connection/usePulled";
import { ListingPane } from "../../player/ListingPane";
import { Player } from "../../player/Player";
import type { WatchedRun } from "../../player/useRun";
import { EmptyState } from "../../shell/EmptyState";
import { counted } from "../../shell/notation";
import { Pane } from "../../shell/Pane";
import { Prose } from "../../shell/Prose";
import { Split, SplitHandle, SplitPart } from "../../shell/Split";
import { Tabs } from "../../shell/Tabs";
import { changeShown, isOneOf, useShown } from "../../store/shown";
import type { Chart } from "../../views/chart/chartLayout";
import { ChartView } from "../../views/chart/ChartView";
import type { Graph } from "../../views/graph/graphTypes";
import { GraphView, type GraphViewProps } from "../../views/graph/GraphView";
import { CutChooser, type Cutting } from "./CutChooser";
import { abstractMarks, concreteMarks, type Marks, painterOf, type Shown, tonesOf } from "./pictures";
import "./refinement.css";
import { type ModelStep, type RefinementSource, roundAt, type Step } from "./round";
import { TraceStrip } from "./TraceStrip";
import type { StateGraph } from "../../../engine/runtime/stateGraph";

const SIDES = [
  { value: "size", label: "Size by round" },
  { value: "preserved", label: "Preserved" },
] as const;

const VIEWS = [
  { value: "concrete", label: "Concrete", hint: "The model's states, inside their abstract ones" },
  { value: "abstract", label: "Abstract", hint: "The abstract model" },
  { value: "both", label: "Both" },
] as const;
type View = (typeof VIEWS)[number]["value"];
/** A larger model needs the whole pane to be legible. */
const MAX_BESIDE = 6;

interface RefinementPanesProps {
  readonly run: WatchedRun<Step>;
  readonly source: RefinementSource;
  /** The concrete states, if they can be drawn. */
  readonly graph: StateGraph | null;
  readonly cutting: Cutting;
  /** Why the run is only its first abstraction. */
  readonly refusal?: string | null;
  readonly preserved?: ReactNode;
}

/** Abstraction refinement in the player, for any kind of system. */
export function RefinementPanes({
  run,
  source,
  graph,
  cutting,
  refusal,
  preserved,
}: RefinementPanesProps): JSX.Element {
  const { playback, outcome } = run;
  const { recording, position, length } = useStore(playback.store);
  const step = recording.steps.at(position);
  const [chosenSide, setSide] = useShown<"size" | "preserved">("beside", "size", isOneOf(SIDES));
  const painter = useMemo(() => ({ playback, paint: painterOf(source, graph) }), [playback, source, graph]);
  const { value } = usePulled(
    useMemo(
      () =>
        step
          ? async () => {
              const painted = await painter.paint(roundAt(recording.steps, step));
              return painted && { ...painted, graph };
            }
          : null,
      [painter, recording, step, graph],
    ),
  );
  if (!value) {
    if (outcome?.kind !== "incomplete") return <EmptyState title="Abstracting the model…" />;
    return <EmptyState title="There is no refinement to show">{outcome.reason}</EmptyState>;
  }

  const side = !preserved ? "size" : refusal ? "preserved" : chosenSide;
  const ending =
    outcome?.kind === "incomplete" && value.step.index === length - 1
      ? ` The verdict is unknown: ${outcome.reason}.`
      : "";
  return (
    <>
      {refusal && (
        <p className="refinement-refusal" role="alert">
          <Prose>{refusal}</Prose>
        </p>
      )}
      <Split className="grow">
        <SplitPart id="algorithm" defaultSize="32%" minSize="15%" collapsible>
          <div className="fill refinement-code">
            <ListingPane step={value.step}>
              <div className="fill column">
                {preserved && !refusal && (
                  <Tabs label="Beside the graphs" tabs={SIDES} value={side} onChange={setSide} />
                )}
                <div className="grow refinement-side">
                  {side === "size" ? (
                    <SizeChart
                      steps={recording.steps}
                      length={length}
                      current={value.model}
                      onSeek={(index) => playback.seek(index)}
                    />
                  ) : (
                    preserved
                  )}
                </div>
              </div>
            </ListingPane>
          </div>
        </SplitPart>
        <SplitHandle label="Resize the algorithm" />
        <SplitPart id="graphs" minSize="20%">
          <div className="fill column">
            <Graphs shown={value} graph={value.graph} />
            <Choice shown={value} {...{ source, cutting }} />
          </div>
        </SplitPart>
      </Split>
      <Player playback={playback} caption={value.step.caption + ending} />
    </>
  );
}

function Marked({
  marks,
  ...rest
}: { marks: Marks; graph: Graph } & Pick<GraphViewProps, "label" | "groupTone">): JSX.Element {
  return (
    <GraphView
      {...rest}
      nodeLook={marks.node}
      edgeLook={({ from, to }) => marks.edge(from, to)}
      legend={marks.legend}
    />
  );
}

function Graphs({ shown, graph }: { shown: Shown; graph: StateGraph | null }): JSX.Element {
  const { pictures, model, trace } = shown;
  const [chosen, setView] = useShown<View | null>("graphs", null, isOneOf(VIEWS));
  const view = !graph ? "abstract" : (chosen ?? (graph.states.length <= MAX_BESIDE ? "both" : "concrete"));
  const tones = tonesOf(shown);
  const size = counted(model.states.length, "abstract state");
  const whole = graph && counted(graph.states.length, graph.universe === "all" ? "state" : "reachable state");
  return (
    <div className="grow">
      <Pane
        label="Abstraction"
        title={whole ? `${whole} in ${size}` : size}
        aside={
          graph ? (
            <Tabs label="Graphs" tabs={VIEWS} value={view} onChange={setView} />
          ) : (
            <small>The concrete states are too many to draw</small>
          )
        }
      >
        <div className="fill refinement-graphs">
          {view !== "concrete" && (
            <section aria-label="Abstract model">
              <Marked
                graph={pictures.abstract}
                label={`Abstract model: ${size}`}
                marks={abstractMarks(shown)}
              />
            </section>
          )}
          {view !== "abstract" && graph && pictures.concrete && (
            <section aria-label="Concrete states">
              <Marked
                graph={pictures.concrete}
                label="The concrete states, inside their abstract ones"
                marks={concreteMarks(shown, graph)}
                groupTone={(index) => {
                  const id = pictures.groups[index];
                  return tones.get(id) ?? (trace?.states.includes(id) ? "path" : undefined);
                }}
              />
            </section>
          )}
        </div>
      </Pane>
    </div>
  );
}

/** At a failure state and its split, the ways to split it. At other steps, the counterexample. */
function Choice({
  shown,
  source,
  cutting,
}: { shown: Shown } & Pick<RefinementPanesProps, "source" | "cutting">): JSX.Element {
  const { step, model, before, trace } = shown;
  const { objectToCut } = source;
  const failure =
    step.line === "split"
      ? before?.sets[step.state]
      : step.line === "failure" && !step.sets.bad.isEmpty && trace && model.sets[trace.states[step.position]];
  if (!failure) return <TraceStrip {...shown} />;
  return (
    <CutChooser
      key={step.round}
      chosen={cutting.cuts[step.round] ?? "coarse"}
      object={objectToCut && ((condition) => objectToCut(failure.handle, condition))}
      onChoose={(cut) => {
        cutting.choose(step.round, cut);
        // The run is made again, and opens at the split.
        changeShown({ step: step.index + (step.line === "split" ? 1 : 2) });
      }}
    />
  );
}

interface SizeChartProps {
  readonly steps: readonly Step[];
  /** `steps` grows in place; this says that it has. */
  readonly length: number;
  readonly current: ModelStep;
  readonly onSeek: (position: number) => void;
}

function SizeChart({ steps, length, current, onSeek }: SizeChartProps): JSX.Element {
  const models = useMemo(() => steps.slice(0, length).filter((step) => "states" in step), [steps, length]);
  const chart = useMemo((): Chart => {
    const series = (label: string, size: (model: ModelStep) => number): Chart["series"][number] => ({
      label,
      points: models.map((model, at) => ({ x: at + 1, y: size(model) })),
    });
    const edges = ({ states }: ModelStep): number =>
      states.reduce((sum, { successors }) => sum + successors.length, 0);
    return {
      kind: "line",
      series: [series("states", ({ states }) => states.length), series("edges", edges)],
      xLabel: "round",
      yLabel: "size of the abstraction",
    };
  }, [models]);
  return (
    <ChartView
      chart={chart}
      current={models.indexOf(current) + 1 || null}
      onChoose={(round) => onSeek(models[round - 1].index)}
    />
  );
}
