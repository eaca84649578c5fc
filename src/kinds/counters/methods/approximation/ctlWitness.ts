/**
 * From an initial state that violates a CTL property to a run that shows it. A state in a lower bound of an
 * existential formula has a path within the lower bounds of its operands: to the goal of an EU, or for ever
 * within the set of an EG. That path need not be a lasso, since a counter may grow without end.
 */
import type { Valuation } from "../../../../engine/arithmetic/term";
import { type Steps, unwatched } from "../../../../engine/base/steps";
import { printFormula } from "../../../../engine/logic/print";
import type { Composite } from "../../composite/sets";
import type { CompositeSpace } from "../../composite/space";
import { lastState, type Segment } from "../../model/execution";
import { searchLasso } from "../lassoSearch";
import type { Sequel, Witness } from "../witness";
import { asBinary } from "../../../../engine/checking/ctl";
import type { BoundedCtl, Ctl } from "./boundedCtl";
import { Iterates } from "./iterates";

/** Of a run that never repeats, this many steps are shown. */
const STEPS_INTO_SET = 3;

interface Path {
  readonly segments: readonly Segment[];
  readonly sequel?: Sequel;
}

type Walking<Result = Path> = Steps<Result, undefined>;

export class WitnessBuilder<I> {
  constructor(
    private readonly space: CompositeSpace<I>,
    private readonly checker: BoundedCtl<I>,
  ) {}

  *refute(formula: Ctl, start: Valuation): Walking<Witness> {
    const { segments, sequel } = yield* this.show(formula, false, start);
    return { run: { start, segments }, sequel };
  }

  /** The states in which the formula surely has this value. */
  private *where(formula: Ctl, value: boolean): Walking<Composite<I>> {
    const { set } = yield* unwatched(this.checker.bound(formula, value ? "lower" : "upper"));
    return value ? set : this.space.complement(set);
  }

  private *show(formula: Ctl, value: boolean, state: Valuation): Walking {
    switch (formula.kind) {
      case "constant":
      case "atom":
        return { segments: [] };
      case "not":
        return yield* this.show(formula.operand, !value, state);
      case "and":
      case "or":
        return yield* this.showOneOf(formula.operands, value, state);
      case "E":
        return yield* value ? this.showPath(formula, formula.operand, state) : this.noPath(formula);
      default:
        return yield* this.show(this.checker.rewriting(formula), value, state);
    }
  }

  /** One run cannot show several operands, so it follows the first that has steps to show. */
  private *showOneOf(operands: readonly Ctl[], value: boolean, state: Valuation): Walking {
    const { space } = this;
    let best: Path = { segments: [] };
    for (const operand of operands) {
      if (!space.subset(space.only(state), yield* this.where(operand, value))) continue;
      const path = yield* this.show(operand, value, state);
      if (path.segments.length > 0 || path.sequel?.kind === "loop") return path;
      if (!best.sequel) best = path;
    }
    return best;
  }

  private *noPath(formula: Ctl & { readonly operand: Ctl }): Walking {
    const isClosed = formula.operand.kind === "F";
    const set = isClosed ? this.space.sets.toFormula(yield* this.where(formula, false)) : null;
    return { segments: [], sequel: { kind: "closed", claim: printFormula(formula), set } };
  }

  private *showPath(formula: Ctl, path: Ctl, state: Valuation): Walking {
    if (path.kind === "X") {
      const targets = yield* this.where(this.checker.endlessly(path.operand), true);
      return yield* this.continued(this.successors(state, targets).slice(0, 1), path.operand, state);
    }
    const [kind, hold, goal] = asBinary(path);
    if (kind !== "U") return yield* this.forEver(printFormula(goal), yield* this.where(formula, true), state);
    const { space } = this;
    const targets = yield* this.where(this.checker.endlessly(goal), true);
    const allowed = space.union(yield* this.where(hold, true), targets);
    const within = space.subset(space.all, allowed) ? space : space.within(allowed);
    const iterates = new Iterates(within, "backward", targets, space.only(state));
    while (!iterates.meeting()) {
      const hasGrown = yield* iterates.advance();
      if (!hasGrown) throw new Error("a state in a lower bound of an EU has no path");
    }
    const run = yield* iterates.runThrough(state);
    return yield* this.continued(run.segments, goal, state);
  }

  private *continued(segments: readonly Segment[], formula: Ctl, start: Valuation): Walking {
    const rest = yield* this.show(formula, true, lastState({ start, segments }));
    return { ...rest, segments: [...segments, ...rest.segments] };
  }

  private *forEver(claim: string, set: Composite<I>, start: Valuation): Walking {
    const { system, budget, sets } = this.space;
    const lasso = yield* searchLasso(system, start, (state) => this.successors(state, set), budget);
    if (lasso) return { segments: lasso.stem, sequel: { kind: "loop", segments: lasso.loop } };
    const segments: Segment[] = [];
    for (let step = 0; step < STEPS_INTO_SET; step++)
      segments.push(...this.successors(lastState({ start, segments }), set).slice(0, 1));
    return { segments, sequel: { kind: "recurrent", claim, set: sets.toFormula(set) } };
  }

  /** One for each action that has any in `targets`. */
  private successors(state: Valuation, targets: Composite<I>): Segment[] {
    const { space } = this;
    const here = space.only(state);
    return space.actions.flatMap((action) => {
      const next = space.intersect(space.image("forward", action, here), targets);
      return space.isEmpty(next)
        ? []
        : [{ transitions: [action.transition], times: 1n, end: space.sample(next) }];
    });
  }
}
