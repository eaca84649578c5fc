import { Check, CircleHelp, Ellipsis, Equal, X } from "lucide-react";
import type { JSX } from "react";
import type { PropertyResult } from "../../engine";
import type { GutterMark } from "../editor/editorLink";

type VerdictKind = GutterMark["kind"];

const ICONS = { holds: Check, fails: X, unknown: CircleHelp, value: Equal, pending: Ellipsis };

export function verdictKind(result: Pick<PropertyResult, "verdict"> | undefined): VerdictKind {
  if (!result) return "pending";
  if (typeof result.verdict === "boolean") return result.verdict ? "holds" : "fails";
  return result.verdict === "unknown" ? "unknown" : "value";
}

export function verdictText(result: PropertyResult | undefined, checking = false): string {
  if (!result) return checking ? "checking…" : "not checked";
  if (result.verdict === true) return result.vacuous ? "holds vacuously" : "holds";
  return result.verdict === false ? "fails" : (result.exact ?? String(result.verdict));
}

/** It always stands beside the verdict in words. */
export function VerdictIcon({ kind }: { readonly kind: VerdictKind }): JSX.Element {
  const Icon = ICONS[kind];
  return <Icon data-verdict={kind} strokeWidth={kind === "unknown" ? 2 : 3} aria-hidden />;
}
