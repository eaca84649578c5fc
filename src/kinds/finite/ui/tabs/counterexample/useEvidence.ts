import { useMemo } from "react";
import type { FormulaSource, PieceOfSet } from "../../../explaining/evidenceTypes";
import type { PropertyResult, TextDocument } from "../../../../../engine";
import type { Refusal } from "../../../explaining/explicitRun";
import { usePulled } from "../../../../../app/connection/usePulled";
import type { ModelSession } from "../../ModelSession";
import type { Results } from "../../modelState";
import { type EvidenceRow, type PieceSource, startingIn, unfold, type Unfolding } from "./unfolding";
import type { TraceRowValues } from "../../../../../engine/runtime/reportTypes";

/** Everything that the tab shows. It arrives as one, so that the panes never disagree. */
export interface Evidence {
  readonly document: TextDocument;
  readonly result: PropertyResult | undefined;
  readonly offset: string;
  readonly rows: readonly EvidenceRow[];
  /** Null while the counterexample is shown. */
  readonly focused: EvidenceRow | null;
  /** The set that the counterexample ends in. */
  readonly trap: PieceOfSet | null;
  /** Along the trace that is shown. */
  readonly along: Record<"subformulas" | "fairness", readonly TraceRowValues[]> | null;
}

export function useEvidence(
  session: ModelSession,
  { document, reachable }: Results,
  source: FormulaSource,
  result: PropertyResult | undefined,
  unfolding: Unfolding,
): Evidence | Refusal | null {
  const pieceOf = useMemo((): PieceSource => {
    const known = new Map<string, Awaited<ReturnType<PieceSource>>>();
    return async (goal, offset) => {
      const key = JSON.stringify([goal, offset]);
      if (session.store.getState().results?.document !== document) return null;
      const piece =
        known.get(key) ?? (await session.ask(({ explaining }) => explaining.piece(source, goal, offset)));
      known.set(key, piece);
      return piece;
    };
  }, [session, document, source]);

  const pull = useMemo(() => {
    // The check finds the reachable states, and unlike this it can be stopped.
    if (reachable === undefined) return null;
    return async (): Promise<Evidence | Refusal | null> => {
      const roots = await session.ask(({ explaining }) => explaining.roots(source));
      if (!roots || "refusal" in roots) return roots;
      const rows = await unfold(startingIn(roots, result?.trace?.states[0]), unfolding, pieceOf);
      const usual = result?.trace ? null : (rows.at(0) ?? null);
      const focused = rows.find(({ address }) => address === unfolding.focus) ?? usual;
      const { offset } = unfolding;
      const ending = !focused && result?.ending?.trap ? await pieceOf(result.ending.goal, offset) : null;
      const trace = !focused
        ? result?.trace
        : focused.piece && "trace" in focused.piece && focused.piece.trace;
      const along = trace
        ? await session.ask(({ explaining }) => explaining.formulaRows(source, trace))
        : null;
      const trap = ending && "members" in ending ? ending : null;
      return {
        document,
        result,
        offset,
        rows,
        focused,
        trap,
        along: along && "fairness" in along ? along : null,
      };
    };
  }, [session, document, reachable, source, result, unfolding, pieceOf]);
  return usePulled(pull).value;
}
