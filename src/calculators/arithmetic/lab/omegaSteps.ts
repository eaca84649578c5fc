/** The steps of the Omega test, ready for the page. Each keeps the shadows and the result so far in sight. */
import { type Bound, formulaOfBound } from "../../../engine/arithmetic/polyhedra/bounds";
import {
  formulaOfUnion,
  inReadingOrder,
  type Polyhedron,
  type Union,
} from "../../../engine/arithmetic/polyhedra/polyhedron";
import { tidy } from "../../../engine/arithmetic/polyhedra/simplification";
import type { Eliminating } from "../../../engine/arithmetic/polyhedra/stepTypes";
import { printFormula, printName, printTerm } from "../../../engine/arithmetic/print";
import { isInside } from "../../../engine/arithmetic/polyhedra/inclusion";
import { negated, summandsOf } from "../../../engine/arithmetic/polyhedra/linear";
import { isSlab } from "../../../engine/arithmetic/polyhedra/shadows";
import { linear, number } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import type { ShadowStep, UnionText } from "./labTypes";
import { integersOf } from "../../../engine/arithmetic/plot/plot";
import { shortText } from "./tree";

const MAX_POLYHEDRA = 40;

/** An interval with two ends is one line, 3 ≤ x ≤ 29, turned round if that spares minus signs. */
function lineOf(bound: Bound): string {
  if (!isSlab(bound) || bound.low === bound.high) return printFormula(formulaOfBound(bound));
  const { form, low, high } = bound;
  const turned = low + high < 0n && form.factors.some((factor) => factor < 0n);
  const summands = summandsOf(turned ? negated(form) : form).sort(
    ([, a], [, b]) => Number(a < 0n) - Number(b < 0n),
  );
  const terms = [number(turned ? -high : low), linear(summands), number(turned ? -low : high)];
  return terms.map((term) => printTerm(term)).join(" ≤ ");
}

export function textOf(union: Union): UnionText {
  const polyhedra = union.slice(0, MAX_POLYHEDRA).map((polyhedron) => inReadingOrder(polyhedron).map(lineOf));
  return { polyhedra, count: union.length };
}

function outcomeOf(union: Union): string {
  const text = textOf(union)
    .polyhedra.map((lines) => lines.join(" ∧ ") || "true")
    .join(" ∨ ");
  return text.length > 0 && text.length < 160 ? text : shortText(formulaOfUnion(union));
}

/** A variable that stays goes along, and the one that is eliminated goes up. */
function plottable(unions: readonly Union[], going: readonly string[], targets: readonly string[]): string[] {
  const names = [...new Set(unions.flatMap(integersOf))];
  const vertical = [...going, ...targets].find((name) => names.includes(name));
  const others = names.filter((name) => name !== vertical);
  const horizontal = others.find((name) => !targets.includes(name)) ?? others.at(0);
  return [...new Set([horizontal ?? [], vertical ?? [], others].flat())];
}

export function* showOmega(
  eliminating: Eliminating<Union>,
  budget: Budget,
): Steps<void, ShadowStep<Union> | undefined> {
  const blank = { algorithm: "omega", condition: "", splinters: 0n } as const;
  const tidied = (union: Union): Union => union.map((polyhedron) => tidy(polyhedron, budget));
  const areSame = (a: Polyhedron, b: Polyhedron): boolean => isInside(a, b, budget) && isInside(b, a, budget);
  let lasting: { whole: Union; kept: Union; real?: Union; dark?: Union } = { whole: [], kept: [] };
  let targets: readonly string[] = [];
  let next = eliminating.next();
  for (; !next.done; next = eliminating.next()) {
    const step = next.value;
    if (!step) {
      yield;
      continue;
    }
    const { source } = step.sets;
    let result = step.line === "start" ? source : step.sets.result;
    let own: ShadowStep<Union>["sets"] = { source, result };
    if (step.line === "start") [lasting, targets, own] = [{ whole: source, kept: [] }, step.names, {}];
    else if (step.line === "real" || step.line === "dark") {
      result = tidied(result);
      lasting = { ...lasting, dark: undefined, [step.line]: result };
      own = { source };
    } else if (step.line === "keep" || step.line === "done") {
      [lasting, own] = [{ ...lasting, kept: result }, {}];
      if (step.line === "keep") result = source;
    } else if (step.line === "splinter") {
      lasting = { ...lasting, real: tidied(step.sets.real), dark: tidied(step.sets.dark) };
      own = { source, result: step.sets.plane };
    }
    if (own.source && areSame(own.source[0], lasting.whole[0])) own = { ...own, source: undefined };
    const sets = Object.fromEntries(Object.entries({ ...lasting, ...own }).filter(([, set]) => set));
    yield {
      ...blank,
      line: step.line,
      nest: "nest" in step ? step.nest : undefined,
      names: step.names.map(printName),
      variables: plottable([own.source ?? lasting.whole, lasting.whole], step.names, targets),
      outcome: outcomeOf(result),
      ...("condition" in step && { condition: shortText(step.condition) }),
      ...("splinters" in step && { splinters: step.splinters }),
      sets,
    };
  }
  const kept = next.value;
  yield {
    ...blank,
    line: "answer",
    names: [],
    variables: integersOf(kept),
    outcome: outcomeOf(kept),
    sets: { kept },
  };
}
