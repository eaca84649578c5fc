import { ChevronDown, ChevronRight, Route } from "lucide-react";
import { type JSX, useEffect, useRef } from "react";
import type { Span, Trace, ValueTexts } from "../../../../../engine";
import { MathText } from "../../../../../app/shell/MathText";
import { counted } from "../../../../../app/shell/notation";
import { reveal } from "../../../../../app/views/canvas/reveal";
import { keyOfState } from "../../tracePath";
import { VerdictIcon } from "../../../../../app/checking/VerdictIcon";
import { type EvidenceRow, isChildOf } from "./unfolding";

interface TreeActions {
  readonly nameOf: (state: ValueTexts) => string;
  /** With null, the counterexample. */
  readonly onFocus: (row: EvidenceRow | null) => void;
  readonly onToggle: (row: EvidenceRow) => void;
  readonly onPick: (row: EvidenceRow, state: ValueTexts) => void;
  readonly onPoint: (span: Span | null) => void;
}

interface EvidenceTreeProps extends TreeActions {
  readonly counterexample: Trace | undefined;
  readonly rows: readonly EvidenceRow[];
  readonly focused: EvidenceRow | null;
}

/** Each row is a subformula with its value, and under it stands what its evidence rests on. */
export function EvidenceTree({ counterexample, rows, focused, ...actions }: EvidenceTreeProps): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const last = focused && rows.findLast(({ address }) => isChildOf(address, focused.address))?.address;
  useEffect(() => {
    // What has just unfolded comes into sight, but not at the cost of the row it hangs from.
    for (const selector of [`[data-address="${last}"]`, '[data-current="true"]'])
      reveal(list.current?.querySelector(selector));
  }, [last]);
  return (
    <ul ref={list} className="evidence-tree" aria-label="Reasons">
      {counterexample && (
        <li data-current={focused === null}>
          <span className="evidence-toggle" />
          <button
            type="button"
            className="evidence-claim"
            aria-current={focused === null}
            onClick={() => actions.onFocus(null)}
          >
            <Route aria-hidden />
            <span>
              Counterexample
              <small>
                a {counterexample.loopStart === null ? "path" : "lasso"} of{" "}
                {counted(counterexample.states.length, "state")}
              </small>
            </span>
          </button>
        </li>
      )}
      {rows.map((row) => (
        <Row key={row.address} row={row} current={row === focused} {...actions} />
      ))}
    </ul>
  );
}

function Row(props: TreeActions & { readonly row: EvidenceRow; readonly current: boolean }): JSX.Element {
  const { row, current, nameOf, onFocus, onToggle, onPick, onPoint } = props;
  const { support, state, open, piece, depth } = row;
  const { text, value, where, states, temporal } = support;
  const choices = [...new Map(states.map((each) => [keyOfState(each), each]))];
  const place = choices.length > 1 ? where : `in ${nameOf(state)}${where && `, ${where}`}`;
  const shape = piece && "title" in piece ? piece.title : "";
  const Chevron = open ? ChevronDown : ChevronRight;
  return (
    <li
      aria-level={depth + 1}
      data-address={row.address}
      data-current={current}
      style={{ paddingLeft: `calc(${Math.min(depth, 8)} * var(--space-3))` }}
      onPointerEnter={() => onPoint(support.span ?? null)}
      onPointerLeave={() => onPoint(null)}
    >
      {temporal ? (
        <button
          type="button"
          className="evidence-toggle"
          aria-label={`Reasons for ${text}`}
          aria-expanded={open}
          onClick={() => onToggle(row)}
        >
          <Chevron aria-hidden />
        </button>
      ) : (
        <span className="evidence-toggle" />
      )}
      <button
        type="button"
        className="evidence-claim"
        aria-current={current}
        title={text}
        onClick={() => onFocus(row)}
      >
        <VerdictIcon kind={value ? "holds" : "fails"} />
        <span>
          <MathText>{text}</MathText>
          <small>
            <MathText>{`${value ? "true" : "false"} ${place}${shape && `: ${shape}`}`}</MathText>
          </small>
        </span>
      </button>
      {choices.length > 1 && (open || current) && (
        <select
          aria-label={`The state in which ${text} is explained`}
          value={keyOfState(state)}
          onChange={({ target }) => onPick(row, choices[target.selectedIndex][1])}
        >
          {choices.map(([key, each]) => (
            <option key={key} value={key}>
              {nameOf(each)}
            </option>
          ))}
        </select>
      )}
    </li>
  );
}
