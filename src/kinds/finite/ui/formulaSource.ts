import type { FormulaSource } from "../explaining/evidenceTypes";
import type { TabContext } from "./modelTab";

/** How the worker is told of the chosen formula, if it may be one of CTL. */
export function ctlSourceOf({
  subject,
  property,
}: Pick<TabContext, "subject" | "property">): FormulaSource | null {
  if (subject?.kind === "formula") return subject.text;
  return subject?.kind === "property" && property?.logic === "ctl" ? subject.index : null;
}
