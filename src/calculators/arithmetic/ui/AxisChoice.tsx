import type { JSX } from "react";
import type { PlotAxes } from "../../../engine";

interface AxisChoiceProps {
  readonly variables: readonly string[];
  readonly axes: PlotAxes;
  readonly onChange: (axes: string[]) => void;
}

/** The chosen axes as far as they are among `variables`, and otherwise the first of those. */
export function axesAmong(variables: readonly string[], chosen: readonly string[]): PlotAxes | null {
  const names = [...new Set([...chosen.filter((name) => variables.includes(name)), ...variables])];
  return names.length > 0 ? [names[0], names.at(1) ?? null] : null;
}

/** Choosing the other axis's variable swaps the two. */
export function AxisChoice({ variables, axes: [along, up], onChange }: AxisChoiceProps): JSX.Element | null {
  if (up === null) return null;
  const choice = (
    label: string,

    value: string,
    choose: (name: string) => string[],
  ): JSX.Element => (
    <label className="arithmetic-choice">
      {label}
      <select
        className="field"

        value={value}
        onChange={({ target }) => onChange(choose(target.value))}
      >
        {variables.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </label>
  );
  return (
    <>
      {choice("Horizontal", along, (name) => [name, name === up ? along : up])}
      {choice("Vertical", up, (name) => [name === along ? up : along, name])}
    </>
  );
}
