/**
 * The parts of a true property that do not matter. Leaves are spoilt one after another, and each stays
 * spoilt if the property survives. So the parts that are named can all be left out together.
 */
import type { Span } from "../../../engine/base/source";
import type { Steps } from "../../../engine/base/steps";
import { abbreviated } from "../../../engine/base/wording";
import { subformulasOf, type Formula } from "../../../engine/logic/formula";
import { printFormula } from "../../../engine/logic/print";
import {
  idleParts,
  leavesOf,
  occurrencesOf,
  strengthen,
  type Occurrence,
} from "../../../engine/logic/strengthening";
import type { Expression } from "../model/expression";
import type { Query } from "../model/model";
import type { LoadedModel } from "../checking/loadedModel";
import { conditionOf, negationOf } from "./conditions";
import { Judge } from "./judge";

export type TemporalQuery = Extract<Query<Expression>, { kind: "ctl" | "ltl" | "invariant" }>;

export interface IdlePart {
  readonly span?: Span;
  readonly sentence: string;
  /** Whether a plain condition never changes. Otherwise the model only keeps a stronger promise than was asked. */
  readonly isSuspect: boolean;
}

/** Each leaf costs a walk of the formula, which the allowance does not see. */
const MAX_LEAVES = 256;
const MAX_TEXT_LENGTH = 20_000;

/** Null if the formula is too large to be taken apart. */
export function* findIdleParts(loaded: LoadedModel, query: TemporalQuery): Steps<IdlePart[] | null, unknown> {
  const { span } = query.formula;
  if (span && span.end - span.start > MAX_TEXT_LENGTH) return null;
  const whole = query.split ? query.split() : query.formula;
  if (!whole) return null;
  const root = occurrencesOf(whole);
  const leaves = leavesOf(root);
  if (leaves.length > MAX_LEAVES) return null;
  const spoilt = new Set<Occurrence<Expression>>();
  const judge = new Judge(loaded, query.kind, whole);
  // From the right, so that of `p -> q` it is the promise that is found idle when both sides are.
  for (const leaf of leaves.reverse()) {
    const stronger = strengthen(root, spoilt.add(leaf));
    const survives = stronger.kind === "constant" ? stronger.value : yield* judge.holds(stronger);
    if (!survives) spoilt.delete(leaf);
  }
  const parts: IdlePart[] = [];
  const causes = new Set<Formula<Expression>>();
  for (const part of idleParts(root, spoilt).reverse()) {
    // Of `p & q -> r` with a `p` that never holds, it is enough to say that `r` does not matter.
    if (part.parent && causes.has(part.parent)) continue;
    const { sentence, cause } = yield* explain(judge, part);
    if (cause) causes.add(cause);
    parts.unshift({ span: part.formula.span, sentence, isSuspect: !!cause && conditionOf(cause) !== null });
  }
  return parts;
}

function* explain(
  judge: Judge,
  { formula, parent, worst }: Occurrence<Expression>,
): Steps<{ sentence: string; cause?: Formula<Expression> }, unknown> {
  const idle = quoted(formula);
  const siblings = parent ? subformulasOf(parent) : [];
  for (const [place, sibling] of siblings.entries()) {
    if (sibling === formula || !parent || !/^(and|or|implies)$/.test(parent.kind)) continue;
    const decisive = parent.kind === "or" || (parent.kind === "implies" && place === 1);
    const fact = yield* constancyOf(judge, sibling, decisive);
    if (fact)
      return {
        sentence: `True, but ${quoted(sibling)} ${fact}, so ${idle} does not matter.`,
        cause: sibling,
      };
  }
  const fact = yield* constancyOf(judge, formula, worst);
  if (fact) return { sentence: `True, but ${idle} ${fact}, so it does not matter.`, cause: formula };
  const value = worst ? "TRUE" : "FALSE";
  return {
    sentence: `True, but ${idle} does not matter: the property holds even with ${value} in its place.`,
  };
}

/** "never holds" or "always holds", if the formula has this value wherever the property looks. */
function* constancyOf(
  judge: Judge,
  formula: Formula<Expression>,
  value: boolean,
): Steps<string | null, unknown> {
  const fact = value ? "always holds" : "never holds";
  const condition = conditionOf(formula);
  if (condition && (yield* judge.isInvariant(value ? condition : negationOf(condition)))) return fact;
  if (judge.logic === "invariant") return null;
  const always: Formula<Expression> = {
    kind: "G",
    operand: value ? formula : { kind: "not", operand: formula },
  };
  if (!(yield* judge.holds(judge.logic === "ctl" ? { kind: "A", operand: always } : always))) return null;
  return condition ? `${fact} on a fair, infinite run` : fact;
}

function quoted(formula: Formula<Expression>): string {
  return `\`${abbreviated(printFormula(formula))}\``;
}
