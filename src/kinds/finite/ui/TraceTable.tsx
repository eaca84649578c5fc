import { type JSX, type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from "react";
import { create } from "zustand";
import type { Trace } from "../../../engine";
import { BranchButton } from "../../../app/checking/simulator/BranchButton";
import { usePulled } from "../../../app/connection/usePulled";
import { Pane } from "../../../app/shell/Pane";
import { Prose } from "../../../app/shell/Prose";
import { activeDocument } from "../../../app/store/documents";
import { isIndex, useAsked, useTold } from "../../../app/store/shown";
import type { ExtraRow } from "../../../app/views/trace/traceLayout";
import { TraceView } from "../../../app/views/trace/TraceView";
import type { ModelSession } from "./ModelSession";

export interface TraceTableProps {
  readonly trace: Trace;
  /** Given, the user can add rows of their own. */
  readonly session?: ModelSession;
  /** Given, the user can branch off into the simulator. */
  readonly openTab?: (id: string) => void;
  readonly extraRows?: readonly ExtraRow[];
  /** A position in the trace. */
  readonly selected: number | null;
  readonly onSelect: (step: number) => void;
  /** More controls for the heading. */
  readonly controls?: ReactNode;
  /** An explanation, shown under the trace. */
  readonly children?: ReactNode;
}

/** The rows that were typed, by document. They stand beside every trace of it, and outlast its edits. */
const useTypedRows = create<Readonly<Partial<Record<string, readonly string[]>>>>(() => ({}));
const NONE: readonly string[] = [];

/** Makes the chosen state a part of what is shown. */
function useShownPosition({ trace, selected, onSelect }: TraceTableProps): void {
  useTold("position", selected ?? undefined);
  const choose = useRef(onSelect);
  useEffect(() => void (choose.current = onSelect));
  useAsked(
    "position",
    useCallback((at) => isIndex(at) && at < trace.states.length && choose.current?.(at), [trace]),
  );
}

/** A trace as a lasso over a table, with rows that the user adds and the way into the simulator. */
export function TraceTable(props: TraceTableProps): JSX.Element {
  const { trace, session, openTab, extraRows, selected, onSelect, controls, children } = props;
  const documentId = activeDocument().id;
  const texts = useTypedRows((all) => all[documentId] ?? NONE);
  useShownPosition(props);
  const [draft, setDraft] = useState("");
  const { value: answer } = usePulled(
    useMemo(() => {
      if (!session || texts.length === 0) return null;
      return async () => ({
        trace,
        rows: await session.ask(({ explaining }) => explaining.typedRows(trace, texts)),
      });
    }, [session, trace, texts]),
  );
  const typed = useMemo(() => {
    const found = answer?.trace === trace ? answer.rows : null;
    if (!found) return [];
    const rows =
      "refusal" in found ? texts.map((label) => ({ label, values: [], problem: found.refusal })) : found;
    return rows.filter(({ label }) => texts.includes(label));
  }, [answer, trace, texts]);
  const rows = useMemo(() => {
    const remove = (text: string) => (): void =>
      useTypedRows.setState({ [documentId]: texts.filter((each) => each !== text) });
    return [
      ...(extraRows ?? []),
      ...typed.map(({ label, values }) => ({ label, values, onRemove: remove(label) })),
    ];
  }, [extraRows, typed, texts, documentId]);

  const aside = (
    <div className="trace-controls">
      {controls}
      {session && (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            // A row that could not be read gives way to the next attempt.
            const kept = texts.filter(
              (text) => !typed.some(({ label, problem }) => label === text && problem),
            );
            if (draft.trim()) useTypedRows.setState({ [documentId]: [...new Set([...kept, draft.trim()])] });
            setDraft("");
          }}
        >
          <input
            className="field"
            aria-label="Add a row"
            placeholder="Add a row ⏎"
            title="An expression, or a temporal formula"
            spellCheck={false}
            value={draft}
            onChange={({ target }) => setDraft(target.value)}
          />
        </form>
      )}
      {openTab && <BranchButton {...{ trace, selected, openTab }} />}
    </div>
  );
  return (
    <Pane label={trace.loopStart === null ? "Path" : "Lasso"} aside={aside}>
      <TraceView trace={trace} selected={selected} onSelect={onSelect} extraRows={rows}>
        {typed.map(
          ({ label, problem }) =>
            problem !== null && (
              <p key={label} className="trace-problem" role="alert">
                <code>{label}</code>: <Prose>{problem}</Prose>
              </p>
            ),
        )}
        {children}
      </TraceView>
    </Pane>
  );
}
