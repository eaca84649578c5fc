import { type JSX, useEffect, useState } from "react";
import type { FormulaSource } from "../../../explaining/evidenceTypes";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { useShownPlace } from "../../../../../app/store/shown";
import type { TabProps } from "../../modelTab";
import { TracePanes } from "../../TracePanes";
import { Unfolded } from "./Unfolded";
import { FOLDED, type Unfolding } from "./unfolding";
import { useEvidence } from "./useEvidence";

/** After this long without evidence for the present text, its counterexample is shown alone. */
const PATIENCE_MS = 1000;

type EvidenceProps = TabProps & { readonly source: FormulaSource };

export function EvidencePanes(props: EvidenceProps): JSX.Element {
  const { session, openTab, results, property, source } = props;
  const [unfolding, setUnfolding] = useShownPlace("unfolding", FOLDED);
  const evidence = useEvidence(session, results, source, property?.result, unfolding);
  const [overdue, setOverdue] = useState<unknown>(null);
  useEffect(() => {
    const timer = setTimeout(() => setOverdue(results.document), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [results.document]);
  const late = overdue === results.document;
  if (!evidence || "refusal" in evidence || (late && evidence.document !== results.document)) {
    const trace = property?.result?.trace;
    if (trace && late) return <TracePanes {...{ trace, session, openTab }} />;
    if (evidence && "refusal" in evidence)
      return <EmptyState title="There is no evidence to show">{evidence.refusal}</EmptyState>;
    return (
      <EmptyState title="Computing…">
        {late && results.reachable === undefined && "Evidence needs the check to reach its end."}
      </EmptyState>
    );
  }
  if (evidence.rows.length === 0)
    return (
      <EmptyState title="No state is initial">
        So there is nothing of which a property could be false.
      </EmptyState>
    );
  const change = (changed: (old: Unfolding) => Partial<Unfolding>): void =>
    setUnfolding((old) => ({ ...old, ...changed(old) }));
  return <Unfolded {...props} evidence={evidence} change={change} />;
}
