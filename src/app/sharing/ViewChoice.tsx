import type { JSX } from "react";
import { toggled } from "./regions";

interface ViewChoiceProps {
  readonly label: string;
  readonly names: readonly string[];
  readonly chosen: readonly string[];
  readonly onChange: (chosen: readonly string[]) => void;
}

/** A choice of one or two views. */
export function ViewChoice({ label, names, chosen, onChange }: ViewChoiceProps): JSX.Element {
  return (
    <div className="tabs view-choice" role="group" aria-label={label}>
      {names.map((name) => (
        <button
          key={name}
          type="button"
          aria-pressed={chosen.includes(name)}
          onClick={() => onChange(toggled(chosen, name))}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
