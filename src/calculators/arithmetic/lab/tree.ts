/** A formula's parts as the rows of a tree. Each row is a problem of its own. */
import { NumberAutomata } from "../../../engine/arithmetic/automata/numberAutomata";
import type { Dfa } from "../../../engine/arithmetic/automata/dfa";
import * as F from "../../../engine/arithmetic/formula";
import type { Formula } from "../../../engine/arithmetic/formula";
import { shortText } from "../../../engine/arithmetic/print";
import type { Budget } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import { WORK_PER_SECOND } from "../../../engine/base/work";
import type { Problem } from "../problem";
import { attempt } from "../../../engine/runtime/allowance";
import type { FormulaRow } from "./labTypes";

const MAX_ROWS = 300;
/** Each row walks all that is below it, at about a microsecond a part. */
const MAX_WALKED_PARTS = 2_000_000;
const MAX_SIZING_WORK = 8 * WORK_PER_SECOND;
const MAX_WORK_PER_SIZE = 2 * WORK_PER_SECOND;
const MAX_CONJUNCTS = 8;
const SYMBOLS: Partial<Record<Formula["kind"], string>> = { and: "∧", or: "∨", iff: "↔" };

export interface Tree {
  readonly parts: readonly Problem[];
  readonly rows: readonly FormulaRow[];
  readonly isCut: boolean;
}

/** @param source the document's text, or "" if no part is to be shown as it was written */
export function treeOf(problem: Problem, source: string): Tree {
  const parts: Problem[] = [];
  const rows: FormulaRow[] = [];
  const listed = new Set<Formula>();
  const stack = [{ formula: problem.formula, depth: 0 }];
  let walked = 0;
  const hasRoom = (): boolean => rows.length < MAX_ROWS && walked < MAX_WALKED_PARTS;
  for (let next = stack.pop(); next; next = hasRoom() ? stack.pop() : undefined) {
    const { formula, depth } = next;
    const variables =
      depth === 0
        ? problem.variables
        : F.freeVariables(formula).map((free) => ({ ...free, written: free.name }));
    const below = F.subformulas(formula);
    walked += below.length;
    parts.push({ ...problem, formula, variables });
    rows.push({
      depth,
      connective: SYMBOLS[formula.kind] ?? null,
      text: textOf(formula, problem, source),
      span: problem.spans.get(formula) ?? null,
      variables,
      witnesses: witnessesOf(formula, variables).names,
      isQuantifierFree: !below.some(F.isQuantified),
    });
    if (!listed.has(formula))
      for (const operand of F.operandsOf(formula).toReversed())
        stack.push({ formula: operand, depth: depth + 1 });
    listed.add(formula);
  }
  return { parts, rows, isCut: stack.length > 0 };
}

/** A part is printed, unless `abs`, `ite` or a definition has made that far longer than what was written. */
function textOf(formula: Formula, { spans }: Problem, source: string): string {
  const written = (part: Formula): string | null => {
    const span = spans.get(part);
    const text = span && source.slice(span.start, span.end);
    return text && !text.includes("\n") && 1.5 * text.length < shortText(part).length ? text : null;
  };
  const whole = written(formula);
  if (whole !== null) return whole;
  const conjuncts = formula.kind === "and" ? formula.operands.slice(0, MAX_CONJUNCTS + 1) : [];
  if (conjuncts.length > MAX_CONJUNCTS || conjuncts.every((part) => written(part) === null))
    return shortText(formula);
  return conjuncts
    .map((part) =>
      F.operandsOf(part).length > 0 ? `(${written(part) ?? shortText(part)})` : shortText(part),
    )
    .join(" ∧ ");
}

/** Takes off the leading ∃s, as far as their variables hide no other. */
export function witnessesOf(
  formula: Formula,
  free: readonly F.Variable[],
): { names: string[]; body: Formula } {
  const taken = new Set(free.map(({ name }) => name));
  const names: string[] = [];
  while (formula.kind === "exists" && !formula.variables.some(({ name }) => taken.has(name))) {
    for (const { name, sort } of formula.variables) {
      taken.add(name);
      if (sort === "int") names.push(name);
    }
    formula = formula.body;
  }
  return { names, body: formula };
}

/** A formula of the problem, for an engine that knows only the integers. */
export function overIntegers({ domain, variables }: Problem, formula: Formula): Formula {
  return domain === "naturals"
    ? F.overNaturals(formula, [...variables, ...F.freeVariables(formula)])
    : formula;
}

export function automataFor({ domain, variables }: Problem, budget: Budget, watched = false): NumberAutomata {
  return new NumberAutomata(budget, { domain, order: variables.map(({ name }) => name), watched });
}

/** The states of each row's minimal automaton, leaves first. Null for one that grew too large or was not reached within the limit. */
export function* sizesOf({ parts }: Tree): Steps<(number | null)[], undefined> {
  const sizes: (number | null)[] = parts.map(() => null);
  const built = new Map<Formula, Dfa>();
  const failed = new Set<Formula>();
  yield* attempt(MAX_SIZING_WORK, function* (budget) {
    const automata = automataFor(parts[0], budget);
    for (const [row, { formula }] of [...parts.entries()].reverse()) {
      // A quantifier may succeed where its body failed, since it need not build the body whole.
      const isHopeless = !F.isQuantified(formula) && F.operandsOf(formula).some((part) => failed.has(part));
      const dfa = isHopeless
        ? null
        : yield* budget.atMost(MAX_WORK_PER_SIZE, automata.fromFormula(formula, built));
      if (dfa) sizes[row] = automata.size(dfa);
      else failed.add(formula);
      budget.tick();
    }
    return {};
  });
  return sizes;
}
