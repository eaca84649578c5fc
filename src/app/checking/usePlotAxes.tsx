import { type ReactNode, useMemo, useState } from "react";
import type { PlotAxes, PlotWindow } from "../../engine";
import { Choice } from "../shell/Choice";
import { isTexts, useShown } from "../store/shown";

interface ChosenAxes {
  /** Null if there is nothing to plot. */
  readonly axes: PlotAxes | null;
  /** Null until the user moves the plot, and again when the axes change. */
  readonly window: PlotWindow | null;
  readonly onWindow: (window: PlotWindow | null) => void;
  readonly choices: ReactNode;
}

/** Lets the user choose which two of some variables are plotted. At first it is the first two. */
export function usePlotAxes(names: readonly string[]): ChosenAxes {
  const [wanted, setWanted] = useShown<readonly string[]>("axes", [], isTexts);
  const across = [wanted[0], ...names].find((name) => names.includes(name));
  const up = [wanted[1], ...names].find((name) => names.includes(name) && name !== across);
  const axes = useMemo(
    (): PlotAxes | null => (across === undefined ? null : [across, up ?? null]),
    [across, up],
  );
  const [moved, setMoved] = useState<Pick<ChosenAxes, "axes" | "window"> | null>(null);
  const options = names.map((name) => [name, name] as const);
  const choices = across && (
    <>
      <Choice
        label="Across"
        value={across}
        options={options}
        onChange={(name) => setWanted([name, name === up ? across : (up ?? "")])}
      />
      {up && (
        <Choice
          label="Up"
          value={up}
          options={options}
          onChange={(name) => setWanted([name === across ? up : across, name])}
        />
      )}
    </>
  );
  const window = moved?.axes === axes ? moved.window : null;
  return { axes, window, onWindow: (next) => setMoved({ axes, window: next }), choices };
}
