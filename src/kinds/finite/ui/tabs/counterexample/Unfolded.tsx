import { type JSX, useEffect, useMemo, useState } from "react";
import { shorten, valueText } from "../../../../../drawing/text";
import type { FormulaSource } from "../../../explaining/evidenceTypes";
import type { Span, ValueTexts } from "../../../../../engine";
import { lightSpan } from "../../../../../app/editor/editorLink";
import { Pane } from "../../../../../app/shell/Pane";
import { Prose } from "../../../../../app/shell/Prose";
import { nameOfState } from "../../../../../app/views/graph/stateGraph";
import { type StateRow, StateTable } from "../../../../../app/views/table/StateTable";
import { MarkedGraph } from "../../MarkedGraph";
import type { TabProps } from "../../modelTab";
import { finderOn, keyOfState } from "../../tracePath";
import { useAwaitedGraph } from "../../useGraph";
import { Arrangement } from "./Arrangement";
import "./evidence.css";
import { EvidenceTrace } from "./EvidenceTrace";
import { EvidenceTree } from "./EvidenceTree";
import { marksOf } from "./marks";
import { SetTable } from "./SetTable";
import { type EvidenceRow, isChildOf, offers, type Unfolding } from "./unfolding";
import type { Evidence } from "./useEvidence";

/** A counterexample of more states than this gets the whole width. */
const NARROW_TRACE = 5;

function captionOf({ focused, result }: Evidence): string {
  if (focused?.piece) return "refusal" in focused.piece ? focused.piece.refusal : focused.piece.sentence;
  if (focused) return "";
  if (result?.ending) return result.ending.sentence;
  const shape = result?.trace?.loopStart === null ? "path" : "lasso";
  return `This ${shape} starts in an initial state and breaks the property. Choose a reason to see its own evidence.`;
}

/** The tree, and the focused row's path or set both as a table and on the state graph. */
export function Unfolded(
  props: TabProps & {
    readonly source: FormulaSource;
    readonly evidence: Evidence;
    readonly change: (changed: (old: Unfolding) => Partial<Unfolding>) => void;
  },
): JSX.Element {
  const { session, openTab, document, source, evidence, change } = props;
  const { rows, focused, result, along, offset } = evidence;
  const piece = focused?.piece && "kind" in focused.piece ? focused.piece : null;
  const trace = focused ? (piece?.kind === "path" ? piece.trace : undefined) : result?.trace;
  const set = piece && "members" in piece ? piece : evidence.trap;

  const listed = useAwaitedGraph(session);
  const graph = listed?.complete ? listed : null;
  const find = useMemo(() => finderOn(graph), [graph]);
  const marks = useMemo(() => graph && marksOf(graph, trace, set), [graph, trace, set]);
  const drawnName = (state: ValueTexts): string | undefined => {
    const id = find(state);
    return id === undefined ? undefined : nameOfState(graph, id);
  };
  const rowOf = (values: ValueTexts): StateRow => {
    const labels = graph?.states[find(values) ?? -1]?.named?.labels;
    return { name: drawnName(values), values: labels ? { labels: labels.join(", ") } : values };
  };
  const nameOf = (state: ValueTexts): string =>
    (listed === undefined ? "…" : drawnName(state)) ??
    `(${shorten(
      Object.entries(state)
        .map(([name, value]) => valueText(name, value))
        .join(" "),
      28,
    )})`;

  const [pointed, setPointed] = useState<Span | null>(null);
  const inEditor = typeof source === "number" && evidence.document.text === document.text;
  const span = inEditor ? (pointed ?? focused?.support.span ?? null) : null;
  useEffect(() => {
    lightSpan(span);
    return () => lightSpan(null);
  }, [span]);

  // A state chosen in a picture is also where the reasons under the focused row are explained.
  const shown = trace ?? piece;
  const [chosen, setChosen] = useState<{ of: unknown; state: ValueTexts; step: number } | null>(null);
  const selected = chosen?.of === shown ? chosen : null;
  const select = (
    state: ValueTexts,
    step = trace?.states.map(keyOfState).indexOf(keyOfState(state)) ?? -1,
  ): void => {
    setChosen({ of: shown, state, step });
    const under = rows.filter(
      (row) => focused && isChildOf(row.address, focused.address) && offers(row.support, state),
    );
    if (under.length > 0)
      change(({ picks }) => ({
        picks: { ...picks, ...Object.fromEntries(under.map(({ address }) => [address, state])) },
      }));
  };
  const focus = (row: EvidenceRow | null): void =>
    change(({ open }) => ({
      focus: row?.address ?? null,
      offset: "0",
      open: row ? [...new Set([...open, row.address])] : open,
    }));
  const toggle = (row: EvidenceRow): void => {
    if (!row.open) return focus(row);
    change((old) => ({
      open: old.open.filter((address) => address !== row.address),
      ...(old.focus?.startsWith(`${row.address}.`) && { focus: row.address, offset: "0" }),
    }));
  };
  const pick = ({ address }: EvidenceRow, state: ValueTexts): void =>
    change(({ picks }) => ({ focus: address, offset: "0", picks: { ...picks, [address]: state } }));

  const setTable = set && (
    <SetTable
      {...{ set, offset }}
      rowOf={rowOf}
      selected={selected?.state}
      onSelect={select}
      onPage={(page) => change(() => ({ offset: page }))}
    />
  );
  const marked = selected?.state ?? focused?.state;
  const beside =
    graph && marks ? (
      <Pane label="States" title="On the state graph">
        <MarkedGraph
          {...{ graph, marks }}
          selected={marked && find(marked)}
          onSelect={(id) => select(graph.states[id].values)}
        />
      </Pane>
    ) : (
      listed && trace && setTable
    );
  const table = trace ? (
    <EvidenceTrace
      {...{ trace, session, openTab }}
      rows={piece?.kind === "path" ? piece.rows : along?.fairness}
      subformulas={along?.subformulas}
      selected={selected && selected.step >= 0 ? selected.step : null}
      onSelect={(step) => select(trace.states[step], step)}
      onPoint={setPointed}
    />
  ) : (
    (setTable ??
    (focused && (
      <Pane label="State">
        <StateTable
          label="State"
          rows={[rowOf(focused.state)]}
          count="1"
          offset="0"
          pageSize={1}
          onPage={() => undefined}
        />
      </Pane>
    )))
  );
  return (
    <>
      <Arrangement
        wide={(result?.trace?.states.length ?? 0) > NARROW_TRACE || listed?.complete === false}
        tree={
          <Pane label="Why">
            <EvidenceTree
              counterexample={result?.trace}
              {...{ rows, focused, nameOf }}
              onFocus={focus}
              onToggle={toggle}
              onPick={pick}
              onPoint={setPointed}
            />
          </Pane>
        }
        table={table}
        states={beside}
      />
      <p className="evidence-caption" role="status" aria-label="Explanation">
        <Prose>{captionOf(evidence)}</Prose>
      </p>
    </>
  );
}
