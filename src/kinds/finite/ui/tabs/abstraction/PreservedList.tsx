import type { JSX } from "react";
import type { PropertySummary } from "../../../../../engine";
import type { Standing } from "../../../abstraction/abstractionTypes";

const WORDS: Record<Standing["kind"], string> = {
  refined: "preserved",
  preserved: "preserved, not refined",
  "not-preserved": "not preserved",
  refused: "refused",
};

interface PreservedListProps {
  readonly properties: readonly PropertySummary[];
  readonly standings: readonly Standing[];
  readonly chosen: number | null;
  readonly onChoose: (index: number) => void;
}

/** For each property, whether it carries over from the abstraction to the model. */
export function PreservedList({ properties, standings, chosen, onChoose }: PreservedListProps): JSX.Element {
  return (
    <ul className="preserved-list" aria-label="Preserved properties">
      {standings.slice(0, properties.length).map(({ kind, reason }, index) => (
        <li key={index}>
          <button
            type="button"
            title={reason.replaceAll("`", "")}
            aria-pressed={index === chosen}
            onClick={() => onChoose(index)}
          >
            <code className="clipped">{properties[index].text}</code>
            <small data-standing={kind}>{WORDS[kind]}</small>
          </button>
        </li>
      ))}
    </ul>
  );
}
