/** The iterate of one method at one step, as a plot and as a formula. */
import { Fragment, type JSX } from "react";
import type { CounterLayer, CounterScene, PlotWindow, TrackStep } from "../../../engine";
import { EmptyState } from "../../shell/EmptyState";
import { type LayerLook, PlotView } from "../../views/plot/PlotView";

const BOUND_LABELS = { upper: "Upper bound", lower: "Lower bound" };

function looksOf({ bound }: TrackStep): LayerLook<CounterLayer>[] {
  return [
    { name: "bad", label: "Bad", tone: "fails", mark: "square" },
    {
      name: "reached",
      label: bound ? BOUND_LABELS[bound] : "Iterate",
      tone: "lit",
      mark: bound ? "ring" : "dot",
    },
    { name: "before", label: "Before widening", tone: "muted", mark: "dot" },
    { name: "added", label: "New", tone: "warning", mark: "square" },
    { name: "initial", label: "Initial", tone: "holds", mark: "ring" },
  ];
}

interface IterateProps {
  readonly scene: CounterScene | null;
  readonly step: TrackStep;
}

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
  return <PlotView plot={scene.plot} looks={looksOf(step)} {...{ label, onWindow }} />;
}

/** It wraps between constraints, and inside one only if that is too long for a line. */
export function FormulaLine({ text }: { readonly text: string }): JSX.Element {
  return (
    <li>
      {text.split(/ (?=[∧∨] )/).map((part, at) => (
        <Fragment key={at}>
          {at > 0 && " "}
          <span>{part}</span>
        </Fragment>
      ))}
    </li>
  );
}

export function IterateFormula({ scene, step }: IterateProps): JSX.Element {
  const { dropped = [], transitions = [], line, end } = step;
  const rest = scene ? scene.disjunctCount - scene.disjuncts.length : 0;
  return (
    <div className="counters-formula" role="group" aria-label="Formula" tabIndex={0}>
      {dropped.length > 0 && (
        <p className="counters-remark">
          Dropped{" "}
          {dropped.map((constraint, at) => (
            <del key={at}>{constraint}</del>
          ))}
        </p>
      )}
      {line === "accelerate" && !end && (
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
