/**
 * Why a formula has its value on a lasso, in the spirit of Beer, Ben-David, Chockler, Orni and Trefler: from
 * the whole down to the atoms, each value cites just enough values of its operands to force it. So the formula
 * keeps its value on every word of that shape that agrees on the cited atoms.
 */
import { subformulasOf, type Bounds, type Formula } from "../../logic/formula";
import { foldPosition, type LassoShape, type LassoTruth } from "../../logic/ltlEvaluation";

const UNBOUNDED: Bounds = { low: 0, high: Infinity };
/** A claim about every position is taken to cost this many of a claim about one. */
const UNIVERSAL_COST = 4;

/** The cited positions of `shape`, by subformula. `shape` is at least as unrolled as `truth.unrolled`. */
export function causesOf<A>(
  formula: Formula<A>,
  truth: LassoTruth<A>,
  shape: LassoShape,
): Map<Formula<A>, Set<number>> {
  const search = new CauseSearch(truth, shape);
  search.cite(formula, 0);
  return search.cited;
}

class CauseSearch<A> {
  readonly cited = new Map<Formula<A>, Set<number>>();
  /** By positions of the infinite word: the past of one round of the loop is not that of the next. */
  private readonly justified = new Map<Formula<A>, Set<number>>();
  private readonly memories = new Map<Formula<A>, number>();
  private readonly period: number;

  constructor(
    private readonly truth: LassoTruth<A>,
    private readonly shape: LassoShape,
  ) {
    this.period = shape.length - shape.loopStart;
  }

  cite(formula: Formula<A>, position: number): void {
    const settled = this.settledAt(formula);
    const at = foldPosition({ loopStart: settled, length: settled + this.period }, position);
    if (!addTo(this.justified, formula, at)) return;
    addTo(this.cited, formula, foldPosition(this.shape, at));
    const parts = subformulasOf(formula);
    const { kind } = formula;
    if (kind === "X") return this.cite(parts[0], at + 1);
    if (kind === "Y" || kind === "Z") return at > 0 ? this.cite(parts[0], at - 1) : undefined;
    if (/^[FGUVOHST]$/.test(kind)) return this.citeAlong(formula, at);

    const decisive = parts.filter((part, index) => {
      const value = this.truth.at(part, at);
      return kind === "and" ? !value : kind === "or" ? value : kind === "implies" && value === (index === 1);
    });
    const price = (part: Formula<A>): number =>
      this.isCited(part, at) ? 0 : costOf(part, this.truth.at(part, at));
    const chosen = decisive.length > 0 ? [decisive.reduce((a, b) => (price(b) < price(a) ? b : a))] : parts;
    for (const part of chosen) this.cite(part, at);
  }

  /** Each of these operators is, up to negation and the direction of time, "hold until goal". */
  private citeAlong(formula: Formula<A>, at: number): void {
    const parts = subformulasOf(formula);
    const [hold, goal] = parts.length === 2 ? parts : [null, parts[0]];
    const { low, high } = ("bounds" in formula && formula.bounds) || UNBOUNDED;
    const isDual = "GVHT".includes(formula.kind);
    const isFuture = "FGUV".includes(formula.kind);
    const place = (steps: number): number => (isFuture ? at + steps : at - steps);
    const meets = (part: Formula<A>, steps: number): boolean => this.truth.at(part, place(steps)) !== isDual;
    const ahead = Math.max(low, this.settledAt(formula) - at) + this.period - 1;
    let last = Math.min(high, isFuture ? ahead : at);

    if (meets(formula, 0)) {
      let first = low;
      while (!meets(goal, first)) first++;
      // With nothing to hold meanwhile, a later goal that is cited anyway does as well.
      for (let steps = first; !hold && steps <= last; steps++) {
        if (meets(goal, steps) && this.isCited(goal, place(steps))) return this.cite(goal, place(steps));
      }
      this.cite(goal, place(first));
      for (let steps = first - 1; hold && steps >= 0; steps--) this.cite(hold, place(steps));
      return;
    }
    for (let steps = 0; hold && steps < last; steps++) {
      if (!meets(hold, steps)) this.cite(hold, place((last = steps)));
    }
    // The far end comes first, so that what the loop needs anyway can serve the stem too.
    for (let steps = last; steps >= low; steps--) this.cite(goal, place(steps));
  }

  private isCited(formula: Formula<A>, position: number): boolean {
    return this.cited.get(formula)?.has(foldPosition(this.shape, position)) ?? false;
  }

  /** From here on, the reasons for a formula's values repeat with the loop. */
  private settledAt(formula: Formula<A>): number {
    return this.shape.loopStart + this.memoryOf(formula);
  }

  private memoryOf(formula: Formula<A>): number {
    let memory = this.memories.get(formula);
    if (memory === undefined) {
      const { low, high } = ("bounds" in formula && formula.bounds) || UNBOUNDED;
      const reach = high < Infinity ? high : low + this.period;
      const own = /^[YZ]$/.test(formula.kind) ? 1 : /^[OHST]$/.test(formula.kind) ? reach : 0;
      memory = own + subformulasOf(formula).reduce((most, part) => Math.max(most, this.memoryOf(part)), 0);
      this.memories.set(formula, memory);
    }
    return memory;
  }
}

function addTo<Key>(sets: Map<Key, Set<number>>, key: Key, member: number): boolean {
  const set = sets.get(key) ?? new Set<number>();
  sets.set(key, set);
  return !set.has(member) && Boolean(set.add(member));
}

/** A guess at how many atoms it takes to show that a formula has a value. */
function costOf<A>(formula: Formula<A>, value: boolean): number {
  const { kind } = formula;
  const costs = subformulasOf(formula).map((part, index) =>
    costOf(part, kind === "not" || (kind === "implies" && index === 0) ? !value : value),
  );
  const sum = costs.reduce((a, b) => a + b, kind === "atom" ? 1 : 0);
  if (value ? kind === "or" || kind === "implies" : kind === "and")
    return costs.reduce((a, b) => Math.min(a, b), sum);
  return (value ? /^[GVHT]$/ : /^[FUOS]$/).test(kind) ? UNIVERSAL_COST * sum : sum;
}
