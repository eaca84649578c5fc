/** The iterate of one method at one step, as a plot and as a formula. */
import { type JSX } from "react";
import type { CounterLayer, CounterScene } from "../scenes/sceneTypes";
import type { PlotWindow } from "../../../engine";
import { EmptyState } from "../../../app/shell/EmptyState";
import { type LayerLook, PlotView } from "../../../app/views/plot/PlotView";
import { FormulaLine } from "../../../app/checking/FormulaLine";
import type { ShownStep } from "../../../app/checking/kindUi";
import type { CounterStep } from "../methods/method";
import type { Held } from "../../../engine";

const LABELS = { exact: "Iterate", upper: "Upper bound", lower: "Lower bound" };

function looksOf(precision: CounterStep["precision"] = "exact"): LayerLook<CounterLayer>[] {
  return [
    { name: "bad", label: "Bad", tone: "fails", mark: "square" },
    {
      name: "reached",
      label: LABELS[precision],
      tone: "lit",
      mark: precision === "exact" ? "dot" : "ring",
    },
    { name: "before", label: "Before widening", tone: "muted", mark: "dot" },
    { name: "added", label: "New", tone: "warning", mark: "square" },
    { name: "initial", label: "Initial", tone: "holds", mark: "ring" },
  ];
}

export type SentStep = Omit<CounterStep, "sets"> & { readonly sets?: Record<string, Held> };
type IterateProps = ShownStep<CounterScene, SentStep>;

export function IteratePlot({
  scene,
  step,
  label,
  onWindow,
}: IterateProps & {
  readonly label: string;
  readonly onWindow: (window: PlotWindow | null) => void;
}): JSX.Element | null {
  if (!scene) return null;
  if (typeof scene.plot === "string") return <EmptyState title="No plot">{scene.plot}</EmptyState>;
  return <PlotView plot={scene.plot} looks={looksOf(step?.precision)} {...{ label, onWindow }} />;
}

export function IterateFormula({ scene, step, end }: IterateProps): JSX.Element {
  const { dropped = [], transitions = [], line } = (!end && step) || {};
  const rest = scene ? scene.disjunctCount - scene.disjuncts.length : 0;
  return (
    <div className="formula-lines" role="group" aria-label="Formula" tabIndex={0}>
      {dropped.length > 0 && (
        <p className="counters-remark">
          Dropped{" "}
          {dropped.map((constraint, at) => (
            <del key={at}>{constraint}</del>
          ))}
        </p>
      )}
      {line === "accelerate" && (
        <p className="counters-remark">
          Cycle <mark>({transitions.join(" ")})*</mark>
        </p>
      )}
      <ul data-connective="∨">
        {scene?.disjuncts.map((disjunct, at) => (
          <FormulaLine key={at} text={disjunct} />
        ))}
        {rest > 0 && <li>{rest} more</li>}
        {scene?.disjunctCount === 0 && typeof scene.plot !== "string" && <li>false</li>}
      </ul>
    </div>
  );
}
