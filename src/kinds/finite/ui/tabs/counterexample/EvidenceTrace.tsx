import { type JSX, useMemo } from "react";
import type { Span } from "../../../../../engine";
import { Button } from "../../../../../app/shell/Button";
import { useShown } from "../../../../../app/store/shown";
import type { CellMark, ExtraRow } from "../../../../../app/views/trace/traceLayout";
import { TraceTable, type TraceTableProps } from "../../TraceTable";
import type { TraceRowValues } from "../../../../../engine/runtime/reportTypes";

interface EvidenceTraceProps extends TraceTableProps {
  /** What the trace is meant to show. */
  readonly rows: readonly TraceRowValues[] | undefined;
  readonly subformulas: readonly TraceRowValues[] | undefined;
  readonly onPoint: (span: Span | null) => void;
}

/** A trace with the rows that make it evidence and, when asked, those of all subformulas. */
export function EvidenceTrace({ rows, subformulas, onPoint, ...table }: EvidenceTraceProps): JSX.Element {
  const [withSubformulas, setWithSubformulas] = useShown("subformulas", false);
  const extraRows = useMemo(
    () =>
      [...(rows ?? []), ...((withSubformulas && subformulas) || [])].map(
        ({ label, values, marked = [], indent, span }): ExtraRow => ({
          label,
          values,
          indent,
          marks: Object.fromEntries(
            marked.map((at): [number, CellMark] => [at, values[at] === "TRUE" ? "holds" : "fails"]),
          ),
          onPoint: (pointing) => onPoint((pointing && span) || null),
        }),
      ),
    [rows, subformulas, withSubformulas, onPoint],
  );
  const controls = (
    <Button aria-pressed={withSubformulas} onClick={() => setWithSubformulas(!withSubformulas)}>
      Subformulas
    </Button>
  );
  return <TraceTable {...table} extraRows={extraRows} controls={controls} />;
}
