import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Span } from "../../../engine/base/source";
import type { Bdd } from "../../../engine/bdd/manager";
import { fairStates } from "../../../engine/checking/ctl";
import type { Checking } from "../../../engine/checking/fixpoint";
import type { Violation } from "../../../engine/checking/invariant";
import { reachableStates } from "../../../engine/checking/reachability";
import type { ExpressionReading, ModelReader, QueryReading } from "../language/modelLanguage";
import { confined } from "../language/smv/reader";
import { atomsOf } from "../../../engine/logic/formula";
import { BOOLEAN, expression, type Expression } from "../model/expression";
import { formulasOf } from "../model/model";
import type { StateSpace } from "../../../engine/systems/stateSpace";
import { findFaults } from "../symbolic/faults";
import { SymbolicSystem } from "../symbolic/system";

const QUICK_IMAGE_NODES = 1 << 16;

/** A model as BDDs, with the sets that all its properties and all its runs share. */
export class LoadedModel {
  /** The states found so far, all of them reachable. */
  private reached: Bdd;
  private reachableSpace: StateSpace<Bdd> | null = null;
  private fair: Bdd | null = null;
  private dead: Bdd | null = null;
  private neverStops?: boolean;
  /** All states that have a successor, kept from `plainlyNeverStops` for as long as `deadlocks` needs them. */
  private moving: Bdd | null = null;

  constructor(
    readonly system: SymbolicSystem,
    private readonly reader: ModelReader,
  ) {
    this.reached = system.space.retain(system.space.initial);
  }

  /** A typed formula of any logic, with the names of `main`. Spans are offsets into `text`. */
  readQuery(text: string): QueryReading {
    const { query, diagnostics } = this.reader.readQuery(text);
    const atoms = query ? formulasOf(query).flatMap(atomsOf) : [];
    const faults = atoms.flatMap(({ atom, span }) =>
      this.faultsOf(atom, span ?? { start: 0, end: text.length }),
    );
    return { query: faults.length > 0 ? null : query, diagnostics: [...diagnostics, ...faults] };
  }

  /** A typed expression with one value. It may read inputs and `next`: see its `readsInput` and `readsNext`. */
  readExpression(text: string): ExpressionReading {
    const { expression: value, diagnostics } = this.reader.readExpression(text);
    const faults = value ? this.faultsOf(value, { start: 0, end: text.length }) : [];
    return { expression: faults.length > 0 ? null : value, diagnostics: [...diagnostics, ...faults] };
  }

  private faultsOf(value: Expression, span: Span): Diagnostic[] {
    return findFaults(this.system, [value]).map((fault) => confined(fault, span));
  }

  /** The system cut down to its reachable states, once they are known. */
  get explored(): StateSpace<Bdd> | null {
    return this.reachableSpace;
  }

  /** Searches on from where the last search ended, to the end or until `enough`. */
  *exploreUntil(enough?: (reached: Bdd) => boolean, search?: "wide"): Checking<Bdd, Bdd> {
    const space = this.system.quickSpace;
    if (this.reachableSpace) return this.reached;
    space.budget.enter("the reachable states");
    const reached = space.retain(yield* reachableStates(space, this.reached, enough, search));
    space.drop(this.reached);
    this.reached = reached;
    if (!enough?.(reached)) this.reachableSpace ??= this.system.space.within(space.retain(reached));
    return reached;
  }

  *explore(): Checking<Bdd, StateSpace<Bdd>> {
    yield* this.exploreUntil();
    return this.reachableSpace as StateSpace<Bdd>;
  }

  /** Like `explore`, for when only the result matters: fixpoints in this space may skip iterates. */
  *exploreQuickly(): Checking<Bdd, StateSpace<Bdd>> {
    return this.system.quickSpace.within((yield* this.explore()).all);
  }

  /** Whether it shows without a search that no run ends: no state that is stuck is initial or can be entered. */
  plainlyNeverStops(): boolean {
    const { bdd, model, space } = this.system;
    // Assignments always offer a next value, so only a condition can take every successor away.
    if (model.transitionConditions.length + model.stateConditions.length === 0) return true;
    this.neverStops ??=
      bdd.bounded(QUICK_IMAGE_NODES, () => {
        this.moving ??= space.retain(space.pre(space.all));
        const stuck = space.complement(this.moving);
        return space.union(space.intersect(stuck, space.initial), space.pre(stuck));
      }) === space.empty;
    if (this.neverStops) this.dropMoving();
    return this.neverStops;
  }

  private dropMoving(): void {
    if (this.moving !== null) this.system.space.drop(this.moving);
    this.moving = null;
  }

  /** The reachable states that have no successor. */
  *deadlocks(): Checking<Bdd> {
    const { bdd, space: whole } = this.system;
    if (this.plainlyNeverStops()) return whole.empty;
    const space = yield* this.exploreQuickly();
    if (this.dead === null) {
      space.budget.enter("the search for deadlocks");
      // That a state can move at all is often much simpler to say than that it moves to a reachable one.
      const moving =
        this.moving ?? bdd.bounded(QUICK_IMAGE_NODES + 4 * bdd.size(space.all), () => whole.pre(whole.all));
      this.dead = space.retain(space.complement(moving ?? space.pre(space.all)));
      this.dropMoving();
    }
    return this.dead;
  }

  /** The reachable states from which a fair path starts. */
  *fairStates(): Checking<Bdd> {
    const space = yield* this.exploreQuickly();
    if (this.fair === null) {
      const isTotal = space.justice.length === 0 && space.isEmpty(yield* this.deadlocks());
      space.budget.enter("the fair states");
      this.fair = space.retain(isTotal ? space.all : yield* fairStates(space));
    }
    return this.fair;
  }

  violationOf(invariant: Expression): Violation<Bdd> {
    const { system } = this;
    if (!invariant.readsInput && !invariant.readsNext) {
      return { states: system.space.complement(system.satisfying(invariant)) };
    }
    const broken = expression({ kind: "not", operand: invariant }, BOOLEAN, invariant.span);
    const through = system.guard(broken, "the invariant fails");
    return { states: system.space.pre(system.space.all, through), through };
  }
}
