import type { Steps } from "../../../engine/base/steps";
import type { Bdd } from "../../../engine/bdd/manager";
import { CtlChecker } from "../../../engine/checking/ctl";
import type { Formula } from "../../../engine/logic/formula";
import type { Expression } from "../model/expression";
import type { LoadedModel } from "../checking/loadedModel";
import { startsOfFairRuns } from "../ltl/fairRuns";
import { holdsLtl } from "../ltl/verdicts";
import { alwaysOf, conditionOf, withWholeAtoms } from "./conditions";

/** Verdicts on the variants of a property that holds, each by the cheapest means. Use it under one mark. */
export class Judge {
  private checker?: CtlChecker<Bdd, Expression>;
  private readonly proven: ReadonlySet<Formula<Expression>>;

  constructor(
    private readonly loaded: LoadedModel,
    readonly logic: "ctl" | "ltl" | "invariant",
    property: Formula<Expression>,
  ) {
    this.proven = new Set(conjunctsOf(property));
  }

  *holds(variant: Formula<Expression>): Steps<boolean, unknown> {
    for (const conjunct of conjunctsOf(variant)) {
      if (!this.proven.has(conjunct) && !(yield* this.decide(conjunct))) return false;
    }
    return true;
  }

  *isInvariant(condition: Expression): Steps<boolean, unknown> {
    yield;
    const space = yield* this.loaded.explore();
    return space.isEmpty(space.intersect(space.all, this.loaded.violationOf(condition).states));
  }

  private *decide(formula: Formula<Expression>): Steps<boolean, unknown> {
    const { loaded, logic } = this;
    if (logic === "invariant") return yield* this.isInvariant(conditionOf(formula) as Expression);
    const always = alwaysOf(formula);
    if (always && !always.readsInput && !always.readsNext) {
      yield;
      const fair = yield* logic === "ltl" ? startsOfFairRuns(loaded) : loaded.fairStates();
      return loaded.system.space.subset(fair, loaded.system.encode(always));
    }
    if (logic === "ltl") return yield* holdsLtl(loaded, withWholeAtoms(formula));
    this.checker ??= new CtlChecker<Bdd, Expression>(
      yield* loaded.exploreQuickly(),
      (atom) => loaded.system.satisfying(atom),
      yield* loaded.fairStates(),
    );
    return (yield* this.checker.check(formula)).holds;
  }
}

function conjunctsOf(formula: Formula<Expression>): readonly Formula<Expression>[] {
  return formula.kind === "and" ? formula.operands.flatMap(conjunctsOf) : [formula];
}
