/** Sets, runs and decisions, as a user reads them. */
import { evaluate } from "../../arithmetic/evaluate";
import {
  and,
  type Formula,
  freeSorts,
  isConstraint,
  operandsOf,
  or,
  proposition,
  withOperands,
} from "../../arithmetic/formula";
import { type Notation, printFormula } from "../../arithmetic/print";
import type { Valuation } from "../../arithmetic/term";
import { groupDigits } from "../../base/numbers";
import { foldDag } from "../../base/traverse";
import type { Run } from "../../systems/counters/execution";
import {
  BOOLEAN_VALUES,
  type CounterProperty,
  type CounterSystem,
  valueText,
} from "../../systems/counters/model";
import { legText, stepCount, unfolded } from "../../systems/counters/replay";
import type { PropertyResult, Trace, ValueTexts } from "../reportTypes";
import type { Decision } from "./portfolio";

const LONGEST_UNFOLDED_RUN = 10_000n;
const LONGEST_INVARIANT = 20_000;
const LEGS_IN_A_NOTE = 40;

/** A formula with the values of finite variables by their names, and with nothing about one that has a single value. */
export function formulaText(
  { variables }: CounterSystem,
  formula: Formula,
  maxLength: number,
  notation: Notation = "unicode",
): string {
  const finite = new Map(variables.flatMap(({ name, values }) => (values ? [[name, values] as const] : [])));
  const labels: string[] = [];
  const named = foldDag<Formula, Formula>(formula, operandsOf, (part, operands) => {
    const names = isConstraint(part) ? [...freeSorts(part).keys()] : [];
    const values = names.length === 1 && finite.get(names[0]);
    if (!values) return withOperands(part, operands);
    const [name] = names;
    const allowed = values.filter((_, at) => evaluate(part, new Map([[name, BigInt(at)]])));
    if (allowed.length === 0 || allowed.length === values.length)
      return allowed.length === 0 ? or([]) : and([]);
    const negation = notation === "unicode" ? "¬" : "!";
    const plain =
      allowed.length === 1
        ? `${name} = ${allowed[0]}`
        : `${name} ${notation === "unicode" ? "∈" : "in"} {${allowed.join(", ")}}`;
    const label = values === BOOLEAN_VALUES ? (allowed[0] === "true" ? name : negation + name) : plain;
    return proposition(`\0${labels.push(label) - 1}`);
  });
  return printFormula(named, { maxLength, notation })
    .replace(/([¬!]?)"\0(\d*)"?/g, (_, sign: string, at: string) => {
      const label = labels.at(at ? Number(at) : labels.length) ?? "";
      return sign && label.includes(" ") ? `${sign}(${label})` : sign + label;
    })
    .replace(/"([\w.[\]]+)"/g, "$1");
}

export function stateTexts({ variables }: CounterSystem, state: Valuation): ValueTexts {
  return Object.fromEntries(variables.map((own) => [own.name, valueText(own, state.get(own.name) ?? 0n)]));
}

/** A state after each leg, and the leg as the input that leads to it. */
function traceOf(system: CounterSystem, { start, legs }: Run): Trace {
  const states = [start, ...legs.map(({ end }) => end)].map((state) => stateTexts(system, state));
  return { states, inputs: legs.map((leg) => ({ transition: legText(leg) })), movers: null, loopStart: null };
}

function runNote(run: Run): string[] {
  const count = stepCount(run);
  const legs = [
    ...run.legs.slice(0, LEGS_IN_A_NOTE).map(legText),
    ...(run.legs.length > LEGS_IN_A_NOTE ? ["…"] : []),
  ];
  return count === 0n
    ? []
    : [
        `The run has ${groupDigits(count)} ${count === 1n ? "step" : "steps"}, replayed on concrete numbers: ${legs.join(", ")}.`,
      ];
}

export interface Wording {
  /** Gives a trace that is not too long a state for each step. Otherwise repeats are folded. */
  readonly unfold?: boolean;
  readonly notation?: Notation;
}

export function resultOf(
  { system, prints }: CounterProperty,
  { outcome, method }: Decision,
  { unfold = false, notation = "ascii" }: Wording,
): PropertyResult {
  if (outcome.kind === "unknown")
    return { verdict: "unknown", reason: outcome.because, notes: [], vacuous: false };
  const verdict = outcome.kind === "safe";
  const how = `${verdict ? "Proved" : "Found"} by ${method?.name}${outcome.because ? `: ${outcome.because}` : ""}.`;
  const printed =
    (verdict ? prints?.holds : prints?.fails)?.map((text) => `The script prints: ${text}`) ?? [];
  const common = { verdict, vacuous: false, decidedBy: method?.name };
  if (outcome.kind === "unsafe") {
    const { run } = outcome;
    const shown = unfold && stepCount(run) <= LONGEST_UNFOLDED_RUN ? unfolded(system, run) : run;
    return { ...common, notes: [how, ...runNote(run), ...printed], trace: traceOf(system, shown) };
  }
  const invariant = outcome.invariant
    ? formulaText(system, outcome.invariant, LONGEST_INVARIANT, notation)
    : undefined;
  return { ...common, notes: [how, ...printed], invariant };
}
