import { useVirtualizer } from "@tanstack/react-virtual";
import { EyeOff, X } from "lucide-react";
import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { clamp } from "../../../drawing/geometry";
import { counted } from "../../../drawing/text";
import type { Trace } from "../../../engine";
import { ExportButton, holding } from "../canvas/picture";
import { Lasso } from "./Lasso";
import { changedAt, layoutTrace, traceRows, type ExtraRow } from "./traceLayout";
import "../canvas/canvas.css";
import "./trace.css";

export interface TraceViewProps {
  readonly trace: Trace;
  /** A position in the trace. Left out, the view keeps its own. */
  readonly selected?: number | null;
  readonly onSelect?: (step: number) => void;
  /** More rows, with a value for each state: subformulas or watched expressions. */
  readonly extraRows?: readonly ExtraRow[];
  /** Shown under the last row. */
  readonly children?: ReactNode;
}

function summaryOf({ states, loopStart, positions }: Trace): string {
  if (positions) return foldedSummaryOf(positions, loopStart);
  if (loopStart === null) return `A path of ${counted(states.length, "state")}`;
  const loop = `loop of ${counted(states.length - loopStart, "state")}, repeated for ever`;
  return loopStart === 0 ? `A ${loop}` : `A stem of ${counted(loopStart, "state")}, then a ${loop}`;
}

function foldedSummaryOf(positions: readonly string[], loopStart: number | null): string {
  const steps = (count: bigint): string => `${count.toLocaleString("en")} ${count === 1n ? "step" : "steps"}`;
  const total = BigInt(positions[positions.length - 1]);
  if (loopStart === null) return `A path of ${steps(total)}, with its repeats folded`;
  const stem = BigInt(positions[loopStart]);
  return `A stem of ${steps(stem)}, then a loop of ${steps(total - stem)}, with repeats folded`;
}

export function TraceView({
  trace,
  selected: given,
  onSelect,
  extraRows,
  children,
}: TraceViewProps): ReactElement {
  const rows = useMemo(() => traceRows(trace, extraRows), [trace, extraRows]);
  const layout = useMemo(() => layoutTrace(trace, rows), [trace, rows]);
  const [hidden, setHidden] = useState<ReadonlySet<string>>(new Set());
  const [own, setOwn] = useState<{ trace: Trace; step: number } | null>(null);
  const selected = given !== undefined ? given : own?.trace === trace ? own.step : null;
  const select = (step: number): void => {
    setOwn({ trace, step });
    onSelect?.(step);
  };

  const { labelWidth, columnWidth } = layout;
  const count = trace.states.length;
  const scroller = useRef<HTMLDivElement>(null);
  const columns = useVirtualizer({
    horizontal: true,
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => columnWidth,
    paddingStart: labelWidth,
    scrollPaddingStart: labelWidth,
    overscan: 4,
  });
  useEffect(() => columns.measure(), [columns, columnWidth]);
  useEffect(() => {
    if (selected !== null) columns.scrollToIndex(selected);
  }, [columns, selected]);
  // A row that is added stands last, and must come into sight.
  const before = useRef({ trace, rows: rows.length });
  useEffect(() => {
    if (before.current.trace === trace && before.current.rows < rows.length)
      scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
    before.current = { trace, rows: rows.length };
  }, [trace, rows.length]);
  const steps = columns.getVirtualItems().map((item) => item.index);

  const onKeyDown = (event: KeyboardEvent): void => {
    const next =
      selected === null ? 0 : selected === count - 1 ? (trace.loopStart ?? selected) : selected + 1;
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: (selected ?? 0) - 1,
      ArrowRight: next,
      Home: 0,
      End: count - 1,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    select(clamp(target, 0, count - 1));
  };

  const shown = rows.filter((row) => !hidden.has(row.key));
  const constant = count > 1 ? shown.filter((row) => row.constant && row.kind === "variable") : [];
  const hide = (keys: readonly string[]): void => setHidden(new Set([...hidden, ...keys]));
  const { loopStart } = trace;

  return (
    <div
      className="view trace-view"
      ref={holding({
        kind: "trace",
        label: summaryOf(trace),
        trace,
        rows: shown,
        position: selected,
        onPosition: select,
      })}
    >
      <div
        className="trace-scroller"
        ref={scroller}
        role="group"
        aria-label={summaryOf(trace)}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div style={{ width: labelWidth + layout.width }}>
          <div className="trace-lasso" aria-hidden>
            <div
              className="trace-label"
              style={{ width: labelWidth, paddingTop: 2 * layout.axis - layout.height }}
            >
              step
            </div>
            <Lasso trace={trace} layout={layout} steps={steps} selected={selected} onSelect={select} />
          </div>
          <div role="table" aria-label="Values at each step" aria-colcount={count + 1}>
            {shown.map((row) => (
              <div
                key={row.key}
                className="trace-row"
                role="row"
                data-kind={row.kind}
                data-row={row.label}
                onPointerEnter={() => row.onPoint?.(true)}
                onPointerLeave={() => row.onPoint?.(false)}
              >
                <div className="trace-label" role="rowheader" style={{ width: labelWidth }} title={row.label}>
                  <span style={{ marginLeft: `${row.indent ?? 0}ch` }}>{row.label}</span>
                  {row.kind === "input" && <small>input</small>}
                  <button
                    type="button"
                    aria-label={`${row.onRemove ? "Remove" : "Hide"} ${row.label}`}
                    onClick={row.onRemove ?? (() => hide([row.key]))}
                  >
                    {row.onRemove ? <X size={12} /> : <EyeOff size={12} />}
                  </button>
                </div>
                <div style={{ width: (steps[0] ?? 0) * columnWidth }} />
                {steps.map((step) => (
                  <div
                    key={step}
                    className="trace-cell"
                    role="cell"
                    aria-colindex={step + 2}
                    style={{ width: columnWidth }}
                    data-step={step}
                    data-change={changedAt(row, step) ? "changed" : step === 0 ? "first" : undefined}
                    data-loop={
                      loopStart === null || step < loopStart
                        ? undefined
                        : step === loopStart
                          ? "start"
                          : "inside"
                    }
                    data-selected={step === selected || undefined}
                    data-mark={row.marks?.[step]}
                    onClick={() => {
                      select(step);
                      row.onCell?.(step);
                    }}
                  >
                    <span>{row.values[step]}</span>
                  </div>
                ))}
              </div>
            ))}
          </div>
        </div>
      </div>
      {children}
      <div className="view-footer trace-footer">
        <span>{summaryOf(trace)}</span>
        {count > 1 && <span className="trace-changed">changed</span>}
        <div className="view-buttons">
          {loopStart !== null && steps.length < count && (
            <button type="button" onClick={() => select(loopStart)}>
              Go to the loop
            </button>
          )}
          {constant.length > 0 && (
            <button type="button" onClick={() => hide(constant.map((row) => row.key))}>
              Hide {constant.length} unchanging
            </button>
          )}
          {shown.length < rows.length && (
            <button type="button" onClick={() => setHidden(new Set())}>
              Show {rows.length - shown.length} hidden
            </button>
          )}
          <ExportButton />
        </div>
      </div>
    </div>
  );
}
