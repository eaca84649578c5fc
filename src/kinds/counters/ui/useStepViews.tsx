import { useMemo, useState } from "react";
import type { PlotWindow } from "../../../engine";
import type { LabContext, StepViews } from "../../../app/checking/kindUi";
import { Choice } from "../../../app/shell/Choice";
import { Pane } from "../../../app/shell/Pane";
import { isIndex, isTexts, useShown } from "../../../app/store/shown";
import type { CounterScene, CounterView } from "../scenes/sceneTypes";
import { ControlGraphView, nodeLines } from "./ControlGraphView";
import { IterateFormula, IteratePlot, type SentStep } from "./Iterate";
import { useOutline } from "./useOutline";

const PRECISIONS = { exact: "exact", upper: "upper bound", lower: "lower bound" };

/** Each step's iterate as a plot of two counters, as a formula, and on the control graph. */
export function useStepViews(context: LabContext): StepViews<CounterScene, SentStep> {
  const outlined = useOutline(context);
  const outline = typeof outlined === "object" ? outlined : null;
  const { counters = [], graph: control } = outline ?? {};
  const [wanted, setAxes] = useShown<readonly string[]>("axes", [], isTexts);
  const across = [wanted[0], ...counters].find((name) => counters.includes(name));
  const up = [wanted[1], ...counters].find((name) => counters.includes(name) && name !== across);
  const [node, onFocus] = useShown<number | null>("control", null, isIndex);
  const focus = node !== null && node < (control?.nodes.length ?? 0) ? node : null;
  const [moved, setMoved] = useState<{ readonly of: string; readonly window: PlotWindow | null } | null>(
    null,
  );
  const window = moved?.of === `${across} ${up}` ? moved.window : null;
  const onWindow = (next: PlotWindow | null): void => setMoved({ of: `${across} ${up}`, window: next });
  const view = useMemo((): CounterView | undefined => {
    if (outlined === null) return undefined;
    return {
      axes: across === undefined ? null : [across, up ?? null],
      window,
      focus,
      places: outline?.places ?? [],
    };
  }, [outlined, outline, across, up, window, focus]);

  const names = counters.map((name) => [name, name] as const);
  const controls = (
    <>
      {across && (
        <Choice
          label="Across"
          value={across}
          options={names}
          onChange={(name) => setAxes([name, name === up ? across : (up ?? "")])}
        />
      )}
      {across && up && (
        <Choice
          label="Up"
          value={up}
          options={names}
          onChange={(name) => setAxes([name === across ? up : across, name])}
        />
      )}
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
