import { Copy } from "lucide-react";
import type { JSX } from "react";
import type { RelatedModels } from "../../../bisimulation/types";
import { IconButton } from "../../../../../app/shell/Button";
import { MathText } from "../../../../../app/shell/MathText";
import { notify } from "../../../../../app/store/notices";
import { across, claim, labelNotes, MODEL_NAMES } from "./wording";

function consequence({ verdict, challengers }: RelatedModels): string {
  if (verdict === "apart") return "The formula that tells them apart is too long to show.";
  if (verdict === "unfair") return "No formula was found that tells them apart, but one with EG or AF may.";
  if (challengers.length === 2) return "The same CTL formulas over these labels hold in both.";
  const [side] = challengers;
  return `An ACTL formula over these labels that holds in ${MODEL_NAMES[across(side)]} holds in ${MODEL_NAMES[side]}.`;
}

async function copy(source: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(source);
    notify({ topic: "formula", tone: "plain", text: `Copied: ${source}` });
  } catch {
    notify({ topic: "formula", tone: "warning", text: `The browser would not copy this: ${source}` });
  }
}

/** Whether the models are related, and the formula that tells them apart. */
export function Verdict({ related }: { readonly related: RelatedModels }): JSX.Element {
  const { verdict, distinction } = related;
  const notes = [...labelNotes(related), ...related.notes];
  return (
    <section className="relating-verdict" aria-label="Outcome" data-outcome={verdict}>
      <strong>
        {claim(related, verdict !== "apart")}
        {verdict === "unfair" && ", fairness aside"}.
      </strong>{" "}
      {distinction ? (
        <>
          <code>
            <MathText>{distinction.text}</MathText>
          </code>{" "}
          holds in {MODEL_NAMES[distinction.holdsIn]} and fails in {MODEL_NAMES[across(distinction.holdsIn)]}
          {distinction.logic === "mu" && ", as a formula of the μ-calculus, which sees deadlocks"}.{" "}
          <IconButton icon={Copy} label="Copy the formula" onClick={() => void copy(distinction.source)} />
        </>
      ) : (
        consequence(related)
      )}
      {notes.length > 0 && <small>{notes.join(" ")}</small>}
    </section>
  );
}
