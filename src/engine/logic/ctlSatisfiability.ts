/**
 * Whether a CTL formula has a model, by Emerson and Halpern's elimination, done on BDDs. A candidate state is a letter
 * and a truth value for each `EX g` of the closure. Candidates that cannot keep their promises go, until none does.
 */
import type { Budget } from "../base/budget";
import { type Bdd, BddManager, FALSE, TRUE } from "../bdd/manager";
import { foldCtl, type Lettered } from "./ctlAlgebra";

export function isSatisfiableCtl(formula: Lettered, atoms: number, budget: Budget): boolean {
  const bdd = new BddManager(budget);
  const pairs: [number, number][] = [];
  const fresh = (): number => {
    pairs.push([bdd.addVariable(`v${pairs.length}`), bdd.addVariable(`v${pairs.length}′`)]);
    return pairs[pairs.length - 1][0];
  };
  const bits = Array.from({ length: atoms }, fresh);
  /** `claim` is the variable for EX `owed`. */
  const promises: { claim: Bdd; owed: Bdd }[] = [];
  const untils: { whole: Bdd; hold: Bdd; goal: Bdd }[] = [];
  const globals: { whole: Bdd; hold: Bdd }[] = [];
  const promise = (owedBy: (claim: Bdd) => Bdd): (typeof promises)[number] => {
    const claim = bdd.variable(fresh());
    promises.push({ claim, owed: owedBy(claim) });
    return promises[promises.length - 1];
  };
  const wanted = foldCtl<Bdd>(formula, {
    letters: (letters) =>
      bdd.orAll(
        letters.map((letter) => bdd.literals(bits.map((bit, at) => [bit, ((letter >> at) & 1) === 1]))),
      ),
    all: TRUE,
    not: (f) => bdd.not(f),
    and: (f, g) => bdd.and(f, g),
    next: (owed) => (promises.find((known) => known.owed === owed) ?? promise(() => owed)).claim,
    until(hold, goal) {
      const known = untils.find((each) => each.hold === hold && each.goal === goal);
      if (known) return known.whole;
      const whole = promise((claim) => bdd.or(goal, bdd.and(hold, claim))).owed;
      untils.push({ whole, hold, goal });
      return whole;
    },
    globally(hold) {
      const known = globals.find((each) => each.hold === hold);
      if (known) return known.whole;
      const whole = promise((claim) => bdd.and(hold, claim)).owed;
      globals.push({ whole, hold });
      return whole;
    },
  });

  const priming = bdd.renaming(pairs);
  const primed = bdd.cube(pairs.map(([, next]) => next));
  // A state that denies EX g may have no successor with g.
  const allowed = bdd.andAll(
    promises.map(({ claim, owed }) => bdd.implies(bdd.rename(owed, priming), claim)),
  );
  const pre = (set: Bdd): Bdd => bdd.andExists(allowed, bdd.rename(set, priming), primed);
  const servedBy = (set: Bdd): Bdd =>
    bdd.andAll([pre(set), ...promises.map(({ claim, owed }) => bdd.implies(claim, pre(bdd.and(set, owed))))]);
  const fixpoint = (start: Bdd, step: (set: Bdd) => Bdd): Bdd => {
    let [before, set] = [start, bdd.scope(() => step(start))];
    while (set !== before) {
      budget.countIteration();
      [before, set] = [set, bdd.scope(() => step(set))];
    }
    return set;
  };
  const survivors = fixpoint(TRUE, (alive) => {
    const fulfilled = (owing: Bdd, step: (set: Bdd) => Bdd): Bdd =>
      bdd.implies(
        owing,
        fixpoint(FALSE, (set) => bdd.andAll([alive, owing, step(set)])),
      );
    return bdd.andAll([
      alive,
      servedBy(alive),
      ...untils.map(({ whole, goal }) => fulfilled(whole, (set) => bdd.or(goal, pre(set)))),
      ...globals.map(({ whole, hold }) =>
        fulfilled(bdd.not(whole), (set) => bdd.implies(hold, servedBy(set))),
      ),
    ]);
  });
  return bdd.intersects(survivors, wanted);
}
