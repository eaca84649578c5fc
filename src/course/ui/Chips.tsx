import type { JSX } from "react";
import { Sentence } from "./Paragraphs";

interface ChipsProps {
  readonly label: string;
  readonly options: readonly string[];
  readonly chosen: readonly string[];
  readonly onToggle: (option: string) => void;
}

export function toggled<T>(chosen: readonly T[], option: T): T[] {
  return chosen.includes(option) ? chosen.filter((each) => each !== option) : [...chosen, option];
}

export function Chips({ label, options, chosen, onToggle }: ChipsProps): JSX.Element {
  return (
    <div className="chips" role="group" aria-label={label}>
      {options.map((option) => (
        <button
          key={option}
          type="button"
          aria-pressed={chosen.includes(option)}
          onClick={() => onToggle(option)}
        >
          <Sentence>{option}</Sentence>
        </button>
      ))}
    </div>
  );
}
