/** What stands behind a verdict: a run with its repeats folded, or an inductive invariant. */
import { type JSX, useMemo } from "react";
import type { Trace } from "../../engine";
import { Pane } from "../shell/Pane";
import { isIndex, useShown, useShownPlace } from "../store/shown";
import { TraceView } from "../views/trace/TraceView";
import { BranchButton } from "./simulator/BranchButton";
import { withNamedTransitions } from "./simulator/walk";
import { VerdictIcon } from "./VerdictIcon";
import { FormulaLine } from "./FormulaLine";

const OBLIGATIONS = [
  "Every initial state is in it.",
  "No transition leads out of it.",
  "No bad state is in it.",
];

export function TracePane({
  trace: given,
  label,
  openTab,
}: {
  readonly trace: Trace;
  readonly label: string;
  /** Given, the user can branch off into the simulator. */
  readonly openTab?: (id: string) => void;
}): JSX.Element {
  const [isUnfolded, setUnfolded] = useShown("unfolded", false);
  const { unfolded } = given;
  const trace = isUnfolded && typeof unfolded === "object" ? unfolded : given;
  const shown = useMemo(() => withNamedTransitions(trace), [trace]);
  const [position, select] = useShownPlace<number | null>("position", null, isIndex);
  const selected = position !== null && position < trace.states.length ? position : null;
  const toggle = (): void => {
    setUnfolded(!isUnfolded);
    select(null);
  };
  const note =
    typeof unfolded === "object" ? (
      <label className="choice">
        <input type="checkbox" checked={isUnfolded} onChange={toggle} />
        Unfold the repeats
      </label>
    ) : (
      <small>{unfolded ?? "Replayed on concrete numbers"}</small>
    );
  const aside = (
    <div className="trace-controls">
      {note}
      {openTab && <BranchButton {...{ trace, selected, openTab }} />}
    </div>
  );
  return (
    <Pane {...{ label, aside }}>
      <TraceView trace={shown} selected={selected} onSelect={select} />
    </Pane>
  );
}

/** Splits a formula at its outermost ∨, or else at its outermost ∧. */
function partsOf(formula: string): { connective: string; parts: string[] } {
  const cuts: { sign: string; at: number }[] = [];
  let depth = 0;
  for (const { 0: sign, index } of formula.matchAll(/[()∧∨]/g)) {
    if (sign === "(" || sign === ")") depth += sign === "(" ? 1 : -1;
    else if (depth === 0) cuts.push({ sign, at: index });
  }
  const connective = cuts.some(({ sign }) => sign === "∨") ? "∨" : "∧";
  const ends = [-1, ...cuts.filter(({ sign }) => sign === connective).map(({ at }) => at), formula.length];
  return { connective, parts: ends.slice(1).map((end, at) => formula.slice(ends[at] + 1, end).trim()) };
}

export function InvariantPane({ invariant }: { readonly invariant: string }): JSX.Element {
  const { connective, parts } = useMemo(() => partsOf(invariant), [invariant]);
  return (
    <Pane label="Invariant" aside={<small>Checked apart from the search that found it</small>}>
      <ul className="obligations">
        {OBLIGATIONS.map((text) => (
          <li key={text}>
            <VerdictIcon kind="holds" /> {text}
          </li>
        ))}
      </ul>
      <div className="formula-lines" data-whole role="group" aria-label="Formula" tabIndex={0}>
        <ul data-connective={connective}>
          {parts.map((part, at) => (
            <FormulaLine key={at} text={part} />
          ))}
        </ul>
      </div>
    </Pane>
  );
}
