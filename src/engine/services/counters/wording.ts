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
import type { Budget } from "../../base/budget";
import { foldDag } from "../../base/traverse";
import type { Witness } from "../../checking/counters/witness";
import { BOOLEAN_VALUES, type CounterProperty, type CounterSystem } from "../../systems/counters/model";
import type { PropertyResult } from "../reportTypes";
import { type Decision, methodName } from "./portfolio";
import { runNotes, traceOf, type Unfolding } from "./runs";

const LONGEST_INVARIANT = 20_000;
const MAX_SET_LENGTH = 400;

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

function sequelNotes(system: CounterSystem, { sequel }: Witness, notation: Notation): string[] {
  if (!sequel || sequel.kind === "loop") return [];
  const set = sequel.set && `\`${formulaText(system, sequel.set, MAX_SET_LENGTH, notation)}\``;
  const claim = `\`${sequel.claim}\``;
  if (sequel.kind === "recurrent") {
    const reason = set
      ? ` It stays in the set ${set}, each state of which was checked to have a successor there.`
      : "";
    return [`From its last state the run can go on for ever with ${claim} true.${reason}`];
  }
  const reason = set
    ? ` So it is in all of the set ${set}, and it was checked that no step leaves that set.`
    : "";
  return [`In the last state ${claim} is false: no path from there meets it.${reason}`];
}

export interface Wording {
  /** Gives a trace that is not too long a state for each step. Otherwise repeats are folded. */
  readonly unfold?: Unfolding;
  readonly notation?: Notation;
}

export function resultOf(
  { system, prints }: CounterProperty,
  { outcome, method }: Decision,
  { unfold = false, notation = "ascii" }: Wording,
  budget: Budget,
): PropertyResult {
  if (outcome.kind === "unknown")
    return { verdict: "unknown", reason: outcome.because, notes: [], vacuous: false };
  const verdict = outcome.kind === "safe";
  const how = `${verdict ? "Proved" : "Found"} by ${method && methodName(method)}${outcome.because ? `: ${outcome.because}` : ""}.`;
  const printed =
    (verdict ? prints?.holds : prints?.fails)?.map((text) => `The script prints: ${text}`) ?? [];
  const common = { verdict, vacuous: false, decidedBy: method?.name };
  if (outcome.kind === "unsafe") {
    const trace = traceOf(system, outcome, unfold, budget);
    const notes = [
      how,
      ...runNotes(outcome),
      ...sequelNotes(system, outcome, notation),
      ...(outcome.explain
        ? ["A limit was reached before a run was found. Only its first state is shown."]
        : []),
      ...(unfold === true && typeof trace.unfolded === "string" ? [trace.unfolded] : []),
      ...printed,
    ];
    return { ...common, notes, trace };
  }
  const invariant = outcome.invariant
    ? formulaText(system, outcome.invariant, LONGEST_INVARIANT, notation)
    : undefined;
  return { ...common, notes: [how, ...printed], invariant };
}
