/** The steps of the Omega test, ready for the page. Each keeps the shadows and the result so far in sight. */
import type { Formula } from "../../../engine/arithmetic/formula";
import { integersOf } from "../../../engine/arithmetic/plot/plot";
import { isInside } from "../../../engine/arithmetic/polyhedra/inclusion";
import type { Polyhedron, Union } from "../../../engine/arithmetic/polyhedra/polyhedron";
import { watchedElimination } from "../../../engine/arithmetic/polyhedra/quantifierElimination";
import type { Budget } from "../../../engine/base/budget";
import type { Listed } from "../../../engine/base/listing";
import type { Steps } from "../../../engine/base/steps";
import type { ShadowStep } from "./labTypes";

/** A variable that stays goes along, and the one that is eliminated goes up. */
function plottable(unions: readonly Union[], going: readonly string[], targets: readonly string[]): string[] {
  const names = [...new Set(unions.flatMap(integersOf))];
  const vertical = [...going, ...targets].find((name) => names.includes(name));
  const others = names.filter((name) => name !== vertical);
  const horizontal = others.find((name) => !targets.includes(name)) ?? others.at(0);
  return [...new Set([horizontal ?? [], vertical ?? [], others].flat())];
}

export function* showOmega(
  formula: Formula,
  budget: Budget,
): Steps<void, Listed<ShadowStep<Union>> | undefined> {
  const areSame = (a: Polyhedron, b: Polyhedron): boolean => isInside(a, b, budget) && isInside(b, a, budget);
  let lasting: { whole: Union; kept: Union; real?: Union; dark?: Union } = { whole: [], kept: [] };
  let targets: readonly string[] = [];
  for (const step of watchedElimination(formula, budget)) {
    if (!step || step.line === "answer") {
      yield step && { ...step, variables: integersOf(step.sets.result), sets: { kept: step.sets.result } };
      continue;
    }
    const { source } = step.sets;
    let own: ShadowStep<Union>["sets"] = {};
    if (step.line === "start") [lasting, targets] = [{ whole: source, kept: [] }, step.names];
    else if (step.line === "keep" || step.line === "done") lasting = { ...lasting, kept: step.sets.result };
    else if (step.line === "real" || step.line === "dark") {
      lasting = { ...lasting, dark: undefined, [step.line]: step.sets.result };
      own = { source };
    } else if (step.line === "splinter") {
      lasting = { ...lasting, real: step.sets.real, dark: step.sets.dark };
      own = { source, result: step.sets.plane };
    } else own = step.sets;
    if (own.source && areSame(own.source[0], lasting.whole[0])) own = { ...own, source: undefined };
    yield {
      ...step,
      variables: plottable([own.source ?? lasting.whole, lasting.whole], step.names, targets),
      sets: Object.fromEntries(Object.entries({ ...lasting, ...own }).filter(([, set]) => set)),
    };
  }
}
