import { useMemo } from "react";
import type { LabContext, StepViews } from "../../../app/checking/kindUi";
import { Choice } from "../../../app/shell/Choice";
import { Pane } from "../../../app/shell/Pane";
import { isIndex, useShownPlace } from "../../../app/store/shown";
import { usePlotAxes } from "../../../app/checking/usePlotAxes";
import type { CounterScene, CounterView } from "../scenes/sceneTypes";
import { ControlGraphView, nodeLines } from "../../../app/checking/ControlGraphView";
import { IterateFormula, IteratePlot, type SentStep } from "./Iterate";
import { useOutline } from "./useOutline";

const PRECISIONS = { exact: "exact", upper: "upper bound", lower: "lower bound" };

/** Each step's iterate as a plot of two counters, as a formula, and on the control graph. */
export function useStepViews(context: LabContext): StepViews<CounterScene, SentStep> {
  const outlined = useOutline(context);
  const outline = typeof outlined === "object" ? outlined : null;
  const { counters = [], graph: control } = outline ?? {};
  const { axes, window, onWindow, choices } = usePlotAxes(counters);
  const [node, onFocus] = useShownPlace<number | null>("control", null, isIndex);
  const focus = node !== null && node < (control?.nodes.length ?? 0) ? node : null;
  const view = useMemo(
    (): CounterView | undefined =>
      outlined === null ? undefined : { axes, window, focus, places: outline?.places ?? [] },
    [outlined, outline, axes, window, focus],
  );
  const controls = (
    <>
      {choices}
      {control && control.nodes.length > 1 && (
        <Choice
          label="Control state"
          value={String(focus ?? "")}
          options={[
            ["", "all"],
            ...control.nodes.map((_, id) => [String(id), nodeLines(control, id).join(", ")] as const),
          ]}
          onChange={(id) => onFocus(id === "" ? null : Number(id))}
        />
      )}
    </>
  );
  return {
    label: "Iterate",
    view,
    controls,
    picture: (shown) => (
      <IteratePlot
        {...shown}
        onWindow={onWindow}
        label={`Plot of ${shown.isAlone ? "the iterate" : shown.method.title.toLowerCase()}`}
      />
    ),
    details: (shown) => <IterateFormula {...shown} />,
    underCode: ({ scene, step, end }) => (
      <Pane label="Control graph">
        {control && (
          <ControlGraphView
            {...{ control, focus, onFocus }}
            met={scene?.nodes}
            fired={end ? [] : step?.transitions}
          />
        )}
      </Pane>
    ),
    standing({ step, end }) {
      if (!step || (end && typeof end.verdict !== "boolean")) return "";
      return [!end && `round ${step.round}`, step.precision && PRECISIONS[step.precision]]
        .filter(Boolean)
        .join(" · ");
    },
  };
}
