/** Evidence in words. */
import { counted } from "../../../engine/base/numbers";
import { abbreviated } from "../../../engine/base/wording";
import {
  FAIR,
  opposite,
  type Literal,
  type PathEvidence,
  type Pattern,
} from "../../../engine/checking/evidence/claims";
import type { Formula } from "../../../engine/logic/formula";
import { printFormula } from "../../../engine/logic/print";

const MAX_FORMULA_LENGTH = 70;

export function textOf<A>(formula: Formula<A>): string {
  return formula === FAIR ? "fair" : printFormula(formula);
}

export function claim<A>({ formula, value }: Literal<A>): string {
  const shown = abbreviated(textOf(formula), MAX_FORMULA_LENGTH);
  return `\`${shown}\` ${value ? "holds" : "is false"}`;
}

export function partsSentence<A>(literal: Literal<A>, parts: readonly Literal<A>[]): string {
  return `${claim(literal)} here because ${parts.map(claim).join(" and ")}.`;
}

function isNext<A>({ kind, left, bounds }: Pattern<A>): boolean {
  return kind === "U" && !left && bounds?.low === 1 && bounds.high === 1;
}

function windowOf<A>({ bounds }: Pattern<A>): string {
  return bounds ? ` from step ${bounds.low} to step ${bounds.high}` : "";
}

/** The paths that count: all, or in a model with fairness or deadlocks only some. */
export type Counting = "all" | "fair" | "infinite";

const PATH_NOUNS: Record<Counting, string> = { all: "path", fair: "fair path", infinite: "infinite path" };
const STARTING: Record<Counting, string> = {
  all: "",
  fair: " that starts a fair path",
  infinite: " that starts an infinite path",
};

export function witnessSentence<S, A>(
  formula: Formula<A>,
  pattern: Pattern<A>,
  { path: found, segments, cut }: PathEvidence<S, A>,
  counting: Counting,
): string {
  const { kind, left, right, bounds } = pattern;
  const steps = counted(found.visits.length - 1, "step");
  if (formula === FAIR) return `This ${PATH_NOUNS[counting]} starts here, so a path that leads here counts.`;
  if (found.loopStart !== null)
    return `On this ${counting === "fair" ? "fair " : ""}lasso, ${claim(right)} for ever.`;
  if (cut) return `These are the first ${steps} of a path that fits the window; the rest is left out.`;
  if (isNext(pattern)) return `This state has a successor where ${claim(right)}.`;
  if (kind === "U") {
    if (found.visits.length === 1) return `No step is needed: ${claim(right)} in this very state.`;
    const before = left ? `, and ${claim(left)} all the way before it` : "";
    return `This ${bounds ? "" : "shortest "}path comes in ${steps} to a state where ${claim(right)}${before}.`;
  }
  const released = left && segments.some((segment) => segment.formula === left.formula);
  const end = released ? ` up to and including a state where ${claim(left)}` : windowOf(pattern);
  return `On this path, ${claim(right)}${end}.`;
}

/** What it means that no path fits a pattern, as a clause about the paths from one state. */
export function noPathClause<A>(formula: Formula<A>, pattern: Pattern<A>, counting: Counting): string {
  const { kind, left, right, bounds } = pattern;
  const path = PATH_NOUNS[counting];
  if (formula === FAIR) return `no ${path} starts`;
  if (isNext(pattern)) return `${claim(opposite(right))} in every successor${STARTING[counting]}`;
  const when = bounds ? ` between steps ${bounds.low} and ${bounds.high}` : "";
  if (kind === "U") {
    return `no ${path}${left ? ` on which ${claim(left)}` : ""} comes${when} to a state where ${claim(right)}`;
  }
  const before = left ? `, and ${claim(opposite(left))} before that` : "";
  return `every ${path} comes${when} to a state where ${claim(opposite(right))}${before}`;
}

export function closedSentence<A>({ left, right }: Pattern<A>, count: bigint, someUnfair: boolean): string {
  const these = `the closed set of ${counted(count, "state")}`;
  const all = someUnfair ? "wherever such a path can be" : "throughout it";
  const mover = someUnfair ? "such path" : left ? "path" : "step";
  const leaves = `No ${mover} leaves ${these}${left ? ` while ${claim(left)}` : ""}`;
  return `${leaves}, and ${claim(opposite(right))} ${all}.`;
}

export function rankedSentence(ranks: number, starving: boolean): string {
  if (ranks === 0) return "That is so at once, in this very state.";
  return starving
    ? "No step raises the rank, and a path that stays in one rank misses a fairness constraint."
    : `Every step lowers the rank, so no path stays among the ranked states for more than ${counted(ranks, "step")}.`;
}
