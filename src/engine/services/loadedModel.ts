import { Budget, BudgetExceeded, DEFAULT_LIMITS, type Progress } from "../base/budget";
import { hasErrors, type Diagnostic } from "../base/diagnostic";
import type { Span, TextDocument } from "../base/source";
import type { Bdd } from "../bdd/manager";
import { fairStates } from "../checking/ctl";
import type { Checking } from "../checking/fixpoint";
import type { Violation } from "../checking/invariant";
import { reachableStates } from "../checking/reachability";
import type { ExpressionReading, ModelReader, QueryReading } from "../languages/modelLanguage";
import { confined } from "../languages/smv/reader";
import { atomsOf } from "../logic/formula";
import { BOOLEAN, expression, type Expression } from "../systems/finite/expression";
import { formulasOf, type FiniteModel } from "../systems/finite/model";
import type { StateSpace } from "../systems/stateSpace";
import { findCertainFaults, findFaults } from "../systems/symbolic/faults";
import { SymbolicSystem } from "../systems/symbolic/system";
import { abstractionProblems } from "./abstraction/verdicts";
import { compileModel } from "./documents";
import { orderProblems } from "./orderFile";
import type { CheckOptions } from "./reportTypes";
import { excessOfBits } from "./stateBits";

const QUICK_IMAGE_NODES = 1 << 16;

/** A model as BDDs, with the sets that all its properties and all its runs share. */
export class LoadedModel {
  /** The states found so far, all of them reachable. */
  private reached: Bdd;
  private reachableSpace: StateSpace<Bdd> | null = null;
  private fair: Bdd | null = null;
  private dead: Bdd | null = null;
  private neverStops?: boolean;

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
        const stuck = space.complement(space.pre(space.all));
        return space.union(space.intersect(stuck, space.initial), space.pre(stuck));
      }) === space.empty;
    return this.neverStops;
  }

  /** The reachable states that have no successor. */
  *deadlocks(): Checking<Bdd> {
    const { bdd, space: whole } = this.system;
    if (this.plainlyNeverStops()) return whole.empty;
    const space = yield* this.exploreQuickly();
    if (this.dead === null) {
      space.budget.enter("the search for deadlocks");
      // That a state can move at all is often much simpler to say than that it moves to a reachable one.
      const moving = bdd.bounded(QUICK_IMAGE_NODES + 4 * bdd.size(space.all), () => whole.pre(whole.all));
      this.dead = space.retain(space.complement(moving ?? space.pre(space.all)));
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

export type Loading = { readonly diagnostics: readonly Diagnostic[] } & (
  | { readonly kind: "loaded"; readonly model: FiniteModel; readonly loaded: LoadedModel }
  | { readonly kind: "rejected" }
  /** The budget ran out before the first property was looked at. */
  | { readonly kind: "too-large"; readonly model: FiniteModel; readonly cause: BudgetExceeded }
);

/** Errors are wanted at once, so a model that already has some gets only a short search for more. */
const NODES_FOR_MORE_FAULTS = 50_000;

function withFaults(
  diagnostics: readonly Diagnostic[],
  remains: FiniteModel | undefined,
  budget: Budget,
): readonly Diagnostic[] {
  if (!remains || excessOfBits(remains)) return diagnostics;
  try {
    const system = new SymbolicSystem(remains, budget, { order: [] });
    const faults = system.bdd.allowing(NODES_FOR_MORE_FAULTS, () => findCertainFaults(system)) ?? [];
    return [...diagnostics, ...faults].sort((a, b) => a.span.start - b.span.start);
  } catch (cause) {
    if (cause instanceof BudgetExceeded) return diagnostics;
    throw cause;
  }
}

export function loadModel(
  document: TextDocument,
  options: CheckOptions,
  onProgress?: (progress: Progress) => void,
): Loading {
  const limits = {
    nodes: options.maxNodes ?? DEFAULT_LIMITS.nodes,
    seconds: options.timeoutSeconds ?? DEFAULT_LIMITS.seconds,
    variables: options.maxVariables,
  };
  const budget = new Budget(limits, onProgress);
  const compiled = compileModel(document);
  const { model, reader, diagnostics } = compiled;
  if (!model) return { kind: "rejected", diagnostics: withFaults(diagnostics, compiled.remains, budget) };
  const excess = excessOfBits(model, options.maxVariables);
  if (excess) return { kind: "rejected", diagnostics: [...diagnostics, excess] };
  try {
    budget.enter("the transition relation");
    const system = new SymbolicSystem(model, budget, { order: options.order });
    const all = [...diagnostics, ...findFaults(system), ...orderProblems(model, options.order ?? [])];
    if (hasErrors(all)) return { kind: "rejected", diagnostics: all };
    const loaded = new LoadedModel(system, reader);
    const refusals = options.cegar ? abstractionProblems(loaded) : [];
    if (refusals.length > 0) return { kind: "rejected", diagnostics: [...all, ...refusals] };
    return { kind: "loaded", model, loaded, diagnostics: all };
  } catch (cause) {
    if (cause instanceof BudgetExceeded) return { kind: "too-large", model, cause, diagnostics };
    throw cause;
  }
}
