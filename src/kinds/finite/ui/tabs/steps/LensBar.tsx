import type { JSX } from "react";
import type { Lens, NamedState } from "../../../stepper/stepperTypes";
import { Tabs } from "../../../../../app/shell/Tabs";

const LENSES = [
  { value: "states", label: "From the start", hint: "All states, or those nearest the initial ones" },
  {
    value: "around",
    label: "Explore",
    hint: "One state and its neighbours. A click on a state adds its own",
  },
  { value: "projection", label: "Project", hint: "One node for each combination of the chosen variables" },
] as const;

interface LensBarProps {
  readonly lens: Lens;
  readonly variables: readonly string[];
  /** Where exploring begins. */
  readonly origin: NamedState | undefined;
  readonly onChange: (lens: Lens) => void;
}

/** Chooses which graph stands for the model. */
export function LensBar({ lens, variables, origin, onChange }: LensBarProps): JSX.Element {
  const choose = (kind: Lens["kind"]): void => {
    if (kind === "states") onChange({ kind });
    else if (kind === "around") onChange({ kind, states: origin ? [origin.bits] : [] });
    else onChange({ kind, variables: variables.slice(0, 1) });
  };
  return (
    <div className="lens-bar">
      <Tabs label="Graph" tabs={LENSES} value={lens.kind} onChange={choose} />
      {lens.kind === "projection" && (
        <div className="lens-variables" role="group" aria-label="Variables to project onto">
          {variables.map((name) => {
            const chosen = lens.variables.includes(name);
            const toggled = chosen
              ? lens.variables.filter((other) => other !== name)
              : [...lens.variables, name];
            return (
              <button
                key={name}
                type="button"
                aria-pressed={chosen}
                onClick={() => onChange({ kind: "projection", variables: toggled })}
              >
                {name}
              </button>
            );
          })}
        </div>
      )}
    </div>
  );
}
