import type { Budget } from "../../../engine/base/budget";
import { type Bdd, BddManager, FALSE } from "../../../engine/bdd/manager";
import type { Expression } from "../model/expression";
import type { Assignment, Condition, FiniteModel, Valuation } from "../model/model";
import type { FiniteSystem } from "../model/system";
import type { Guard, StateSpace } from "../../../engine/systems/stateSpace";
import { Encoder } from "./encoder";
import { Failures } from "./failures";
import { Focus } from "./focus";
import { Layout } from "./layout";
import { LocalMoves } from "./localMoves";
import { namedOrder, structuralOrder } from "./order";
import { type Partitioning, partsOf } from "./parts";
import { Relation } from "./relation";
import { SymbolicSpace } from "./space";
import { type Constraint, constraintsOf, sharedNodes } from "./structure";

export interface SymbolicOptions {
  /** Variables or bits (`n.2`), from the top; the others follow. It turns automatic sifting off. */
  readonly order?: readonly string[];
  /** Left out, the relation is split as the model's shape suggests, and small parts are united again. */
  readonly partitioning?: Partitioning;
}

const CLUSTER_NODES = 2500;
const UNION_NODES = 10000;

/**
 * A finite model in BDDs. The space and the relation are built when first used, so that `findFaults`
 * can come before them. They are right only for a model in which it finds nothing.
 */
export class SymbolicSystem implements FiniteSystem<Bdd> {
  readonly bdd: BddManager;
  readonly layout: Layout;
  readonly encoder: Encoder;
  private readonly constraints: readonly Constraint[];

  private readonly guards = new Map<Expression, Guard<Bdd>[]>();
  private readonly encodedGuards = new Map<Bdd, Guard<Bdd>>();
  private readonly conditions = new Map<Guard<Bdd>, Bdd>();
  private readonly guardedRelations = new Map<Bdd, Relation>();
  private wholeSpace?: SymbolicSpace;
  private spaceWithShortcuts?: StateSpace<Bdd>;
  private localMoves?: LocalMoves;
  private wholeRelation?: Relation;

  constructor(
    readonly model: FiniteModel,
    readonly budget: Budget,
    private readonly options: SymbolicOptions = {},
  ) {
    this.constraints = constraintsOf(model, budget);
    this.bdd = new BddManager(budget);
    const order = options.order
      ? namedOrder(model, options.order)
      : structuralOrder(model, this.constraints, budget);
    this.layout = new Layout(this.bdd, model.variables, order);
    budget.describeOrder = () => this.layout.order();
    this.bdd.autoReorder = !options.order;
    this.encoder = new Encoder(this.layout, sharedNodes(model, budget));
  }

  get space(): StateSpace<Bdd> {
    return (this.wholeSpace ??= this.buildSpace());
  }

  /** The same states and transitions, for when nobody watches: its fixpoints may skip iterates. */
  get quickSpace(): StateSpace<Bdd> {
    return (this.spaceWithShortcuts ??= (this.wholeSpace ??= this.buildSpace()).withShortcuts({
      saturation: (direction, within) =>
        (this.localMoves ??= new LocalMoves(this.layout, this.relation().parts)).saturation(
          direction,
          within,
        ),
      cost: (set) => this.bdd.size(set),
    }));
  }

  private buildSpace(): SymbolicSpace {
    const { bdd, layout, encoder, model, budget } = this;
    const constrain = (kind: Assignment["kind"], conditions: readonly Condition[]): Bdd[] => [
      ...model.assignments
        .filter((one) => one.kind === kind)
        .map((one) => encoder.sweep(() => encoder.assigns(one, "current"))),
      ...conditions.map(({ expression }) => encoder.sweep(() => encoder.holds(expression))),
    ];
    const mark = bdd.mark();
    const domains = bdd.andAll(layout.stateVariables.map((variable) => layout.valid(variable)));
    const all = bdd.retain(bdd.andAll([domains, ...constrain("always", model.stateConditions)]));
    const initial = bdd.retain(bdd.and(all, bdd.andAll(constrain("init", model.initialConditions))));
    bdd.release(mark);
    const justice = model.justice.map(({ expression, text }) => this.guardWithin(all, expression, text));
    const relation = (through?: Guard<Bdd>): Relation => this.relation(through);
    return new SymbolicSpace(
      { layout, budget, justice, relation, focus: new Focus(bdd) },
      all,
      initial,
      true,
    );
  }

  /** The transitions, with their parts and schedules: all of them, or those that meet a guard. */
  relation(through?: Guard<Bdd>): Relation {
    this.wholeRelation ??= this.buildRelation();
    if (!through) return this.wholeRelation;
    const condition = this.conditionOf(through);
    let relation = this.guardedRelations.get(condition);
    if (!relation) {
      relation = this.wholeRelation.meeting({ label: through.label, bdd: condition });
      this.guardedRelations.set(condition, relation);
    }
    return relation;
  }

  private buildRelation(): Relation {
    const { partitioning } = this.options;
    const mark = this.bdd.mark();
    const parts = partsOf(this.model, this.constraints, this.encoder, partitioning);
    this.encoder.forget();
    this.bdd.release(
      mark,
      parts.flatMap(({ turn, conjuncts }) => [turn, ...conjuncts.map(({ bdd }) => bdd)]),
    );
    const granularity = { clusterNodes: CLUSTER_NODES, unionNodes: partitioning ? 0 : UNION_NODES };
    const relation = new Relation(this.layout, parts, granularity);
    this.bdd.release(mark);
    return relation;
  }

  /** Where a boolean expression is true and does not fail, over the state, the inputs and the next state. */
  encode(condition: Expression): Bdd {
    const { encoder } = this;
    return encoder.sweep(() =>
      this.bdd.difference(encoder.holds(condition), new Failures(encoder).of(condition)),
    );
  }

  satisfying(condition: Expression): Bdd {
    return this.bdd.and(this.space.all, this.encode(condition));
  }

  guard(condition: Expression, label: string): Guard<Bdd> {
    return this.guardWithin(this.space.all, condition, label);
  }

  private guardWithin(all: Bdd, condition: Expression, label: string): Guard<Bdd> {
    const { bdd } = this;
    const known = this.guards.get(condition) ?? [];
    let guard = known.find((other) => other.label === label);
    if (guard) return guard;
    const mark = bdd.mark();
    const holds = bdd.retain(this.encode(condition));
    guard = {
      label,
      states: condition.readsInput || condition.readsNext ? null : bdd.retain(bdd.and(all, holds)),
    };
    bdd.release(mark);
    this.guards.set(condition, [...known, guard]);
    this.conditions.set(guard, holds);
    return guard;
  }

  /**
   * The transitions that meet a condition over the state, the inputs and the next state. It may also
   * read variables that are not the model's, which an image through it leaves free.
   */
  guardOn(condition: Bdd, label: string): Guard<Bdd> {
    let guard = this.encodedGuards.get(condition);
    if (!guard) {
      this.encodedGuards.set(condition, (guard = { label, states: null }));
      this.conditions.set(guard, this.bdd.retain(condition));
    }
    return guard;
  }

  /** A guard's condition, over the state, the inputs and the next state. */
  conditionOf(guard: Guard<Bdd>): Bdd {
    const condition = this.conditions.get(guard) ?? guard.states;
    if (condition === null) throw new Error(`the guard ${guard.label} belongs to another system`);
    return condition;
  }

  count(set: Bdd): bigint {
    return this.bdd.count(set, this.layout.stateBits);
  }

  states(set: Bdd, offset: bigint, limit: number): Valuation[] {
    const { layout } = this;
    const places = new Map(layout.stateBits.map((bit, place) => [bit, place]));
    return this.bdd
      .assignments(set, layout.stateBits, offset, limit)
      .map((row) => layout.decode(layout.stateVariables, (bit) => row[places.get(bit) as number]));
  }

  /** Empty if the valuation is no state of the model. */
  singleton(state: Valuation): Bdd {
    const literals = this.layout.encodeState(state);
    return literals && this.contains(this.space.all, state) ? this.bdd.literals(literals) : FALSE;
  }

  contains(set: Bdd, state: Valuation): boolean {
    const literals = this.layout.encodeState(state);
    const values = new Map(literals);
    return literals !== null && this.bdd.evaluate(set, (bit) => values.get(bit) ?? false);
  }

  inputsBetween(from: Valuation, to: Valuation, through?: Guard<Bdd>): Valuation | null {
    const { bdd, layout } = this;
    const [source, target] = [layout.encodeState(from), layout.encodeState(to, "next")];
    if (!source || !target || ![from, to].every((state) => this.contains(this.space.all, state))) return null;
    const changed = layout.stateVariables.filter(({ index }) => from[index] !== to[index]);
    const parts = this.relation().parts.filter(({ written }) => {
      const writable = new Set(written);
      return changed.every((variable) => writable.has(variable));
    });
    const mark = bdd.mark();
    const step = bdd.literals([...source, ...target]);
    let inputs = bdd.orAll(
      parts.map(({ turn, conjuncts }) =>
        bdd.andAll([turn, ...conjuncts.map((one) => bdd.restrict(one.bdd, step))]),
      ),
    );
    if (through) inputs = bdd.and(inputs, bdd.restrict(this.conditionOf(through), step));
    const bits = layout.inputVariables.flatMap((input) => layout.bits(input).toReversed());
    const chosen = inputs === FALSE ? null : layout.leastAssignment(inputs, bits);
    bdd.release(mark);
    return chosen && layout.decode(layout.inputVariables, (bit) => chosen.get(bit) ?? false);
  }
}
