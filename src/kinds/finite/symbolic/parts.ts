/**
 * A model's transitions as a union of parts, each a conjunction. A part lists the variables that it
 * may change; the others keep their values without a frame condition, and have no next-state bits in it.
 */
import { type Bdd, TRUE } from "../../../engine/bdd/manager";
import type { Assignment, FiniteModel, Variable } from "../model/model";
import type { Encoder } from "./encoder";
import type { Layout } from "./layout";
import { type Action, type Constraint, framedBy } from "./structure";
import { bitOf } from "../../../engine/arithmetic/vectors";

export type Partitioning = "monolithic" | "conjunctive" | "disjunctive";

export interface Conjunct {
  readonly label: string;
  readonly bdd: Bdd;
}

export interface Part {
  readonly label: string;
  readonly written: readonly Variable[];
  /** The scheduler's value, as a cube of literals, if the part is a process. Otherwise TRUE. */
  readonly turn: Bdd;
  /** Over the state, the inputs and the next values of `written`. The state conditions are not among them. */
  readonly conjuncts: readonly Conjunct[];
}

/** Above this, disjuncts that keep the same variables become one part even when parts were asked for. */
const MAX_SEPARATE_DISJUNCTS = 64;

/** Makes a condition on transitions one of a part: it takes the part's turn, and what is not written stays. */
export function specialize(
  layout: Layout,
  f: Bdd,
  { written, turn }: Omit<Part, "label" | "conjuncts">,
): Bdd {
  const { bdd } = layout;
  const chosen = bdd.restrict(f, turn);
  const kept = new Set<Variable>();
  for (const bit of bdd.support(chosen)) {
    const owner = layout.ownerOf(bit);
    if (owner?.time === "next") kept.add(owner.variable);
  }
  if (kept.size > 0) for (const variable of written) kept.delete(variable);
  if (kept.size === 0) return chosen;
  return bdd.andExists(chosen, layout.frame([...kept]), bdd.cube(layout.bitsOfAll([...kept], "next")));
}

/** Builds the parts on the manager's stack. With no partitioning given, it picks by the model's shape. */
export function partsOf(
  model: FiniteModel,
  constraints: readonly Constraint[],
  encoder: Encoder,
  partitioning?: Partitioning,
): Part[] {
  return new PartBuilder(model, constraints, encoder).build(partitioning);
}

const keepsValue = ({ target, value }: Assignment): boolean =>
  value.kind === "variable" && value.variable === target;

class PartBuilder {
  private readonly layout: Layout;
  private readonly updates: Map<Variable, Assignment[]> = new Map();
  /** The state variables that some transition may change. */
  private readonly changing: Variable[];

  constructor(
    private readonly model: FiniteModel,
    private readonly constraints: readonly Constraint[],
    private readonly encoder: Encoder,
  ) {
    this.layout = encoder.layout;
    const constant = new Set(constraints.map(({ expression }) => framedBy(expression)));
    for (const assignment of model.assignments) {
      if (assignment.kind !== "next") continue;
      if (!this.updates.has(assignment.target)) this.updates.set(assignment.target, []);
      if (!keepsValue(assignment)) this.updates.get(assignment.target)?.push(assignment);
    }
    this.changing = model.variables.filter(
      (variable) =>
        variable.role === "state" &&
        this.layout.bits(variable).length > 0 &&
        !constant.has(variable) &&
        this.updates.get(variable)?.length !== 0,
    );
  }

  build(partitioning?: Partitioning): Part[] {
    const { bdd } = this.layout;
    const { scheduler } = this.model;
    const splits = partitioning === undefined || partitioning === "disjunctive";
    if (splits && scheduler?.domain.kind === "enumeration") {
      const common = this.conditions();
      return scheduler.domain.values.map((process) => this.process(scheduler, String(process), common));
    }
    const disjunction = splits ? this.bestDisjunction(partitioning !== undefined) : undefined;
    const common = [...this.allUpdates(), ...this.conditions(disjunction)];
    if (disjunction) return this.disjuncts(disjunction, common, partitioning !== undefined);
    if (partitioning !== "monolithic") return [this.part("all moves", this.changing, TRUE, common)];
    const written = this.layout.stateVariables;
    const changing = new Set(this.changing);
    const frame = this.layout.frame(written.filter((variable) => !changing.has(variable)));
    const whole = bdd.andAll([frame, ...common.map((conjunct) => conjunct.bdd)]);
    return [{ label: "all moves", written, turn: TRUE, conjuncts: [{ label: "the relation", bdd: whole }] }];
  }

  private part(label: string, written: readonly Variable[], turn: Bdd, conjuncts: readonly Conjunct[]): Part {
    const { layout } = this;
    const special = conjuncts.map(({ label, bdd }) => {
      layout.bdd.budget.countWork();
      const mark = layout.bdd.mark();
      const f = specialize(layout, bdd, { written, turn });
      layout.bdd.release(mark, [f]);
      return { label, bdd: f };
    });
    return { label, written, turn, conjuncts: special.filter(({ bdd }) => bdd !== TRUE) };
  }

  /** The transition conditions, and the domains of the inputs. */
  private conditions(except?: Constraint): Conjunct[] {
    const { encoder, layout } = this;
    return [
      ...layout.inputVariables.map((input) => ({
        label: `the domain of ${input.name}`,
        bdd: layout.valid(input),
      })),
      ...this.constraints
        .filter((constraint) => constraint !== except && !framedBy(constraint.expression))
        .map(({ label, expression }) => ({ label, bdd: encoder.sweep(() => encoder.holds(expression)) })),
    ];
  }

  private encode(assignment: Assignment): Bdd {
    return this.encoder.sweep(() => this.encoder.assigns(assignment, "next"));
  }

  /** A word gets a conjunct for each bit, since the relation of a whole product or rotation can be huge. */
  private update(assignment: Assignment): Conjunct[] {
    const { encoder, layout } = this;
    const { target, value } = assignment;
    if (target.domain.kind !== "word" || value.isSet) {
      return [{ label: `next(${target.name})`, bdd: this.encode(assignment) }];
    }
    const term = encoder.term(value);
    return layout.code(target, "next").bits.map((bit, position) => ({
      label: `next(${target.name}.${position})`,
      bdd: layout.bdd.iff(bit, bitOf(term, position)),
    }));
  }

  /** Each variable's `next`, whichever process runs. */
  private allUpdates(): Conjunct[] {
    const { layout } = this;
    const { bdd } = layout;
    const { scheduler } = this.model;
    return [...this.updates].flatMap(([target, assignments]) => {
      if (!scheduler || assignments.length === 0) return assignments.flatMap((one) => this.update(one));
      const turns = assignments.map(({ process }) =>
        process === undefined ? TRUE : layout.is(scheduler, process),
      );
      const moves = assignments.map((one, place) => bdd.implies(turns[place], this.encode(one)));
      const stays = bdd.or(bdd.orAll(turns), layout.frame([target]));
      return [{ label: `next(${target.name})`, bdd: bdd.andAll([...moves, stays]) }];
    });
  }

  private process(scheduler: Variable, name: string, common: readonly Conjunct[]): Part {
    const own = [...this.updates.values()].flat().filter(({ process }) => (process ?? name) === name);
    this.layout.bdd.budget.countWork(this.model.assignments.length + this.changing.length);
    const targets = new Set(own.map(({ target }) => target));
    const written = this.changing.filter((variable) => targets.has(variable) || !this.updates.has(variable));
    const conjuncts = [...own.flatMap((assignment) => this.update(assignment)), ...common];
    return this.part(name, written, this.layout.is(scheduler, name), conjuncts);
  }

  /**
   * The disjunction whose disjuncts frame the most variables. Every other conjunct is repeated in each
   * part, so unasked it is split only if it speaks of most of the state.
   */
  private bestDisjunction(isAsked: boolean): Constraint | undefined {
    let best: Constraint | undefined;
    let most = isAsked ? -1 : this.changing.length / 2;
    for (const constraint of this.constraints) {
      if (constraint.actions.length < 2 || !constraint.expression.readsNext) continue;
      const framed = new Set(constraint.actions.flatMap(({ kept }) => kept)).size;
      if (framed > most) [best, most] = [constraint, framed];
    }
    return best;
  }

  private disjuncts({ label, actions }: Constraint, common: readonly Conjunct[], isAsked: boolean): Part[] {
    const { encoder } = this;
    const { bdd } = encoder;
    const groups = new Map<string, { place: number; written: Variable[]; members: Action[] }>();
    for (const [place, action] of actions.entries()) {
      bdd.budget.countWork(this.changing.length);
      const kept = new Set(action.kept);
      const written = this.changing.filter((variable) => !kept.has(variable));
      const standsAlone = isAsked && actions.length <= MAX_SEPARATE_DISJUNCTS;
      const key = standsAlone ? `${place}` : written.map(({ index }) => index).join();
      if (!groups.get(key)?.members.push(action)) groups.set(key, { place, written, members: [action] });
    }
    const encode = (conjuncts: Action["conjuncts"]): Bdd =>
      encoder.sweep(() => bdd.andAll(conjuncts.map((conjunct) => encoder.holds(conjunct))));
    return [...groups.values()].map(({ place, written, members }) => {
      const name = `${label}, disjunct ${place + 1}`;
      if (members.length === 1) {
        const own = members[0].conjuncts.map((one, at) => ({
          label: `${name}.${at + 1}`,
          bdd: encode([one]),
        }));
        return this.part(name, written, TRUE, [...own, ...common]);
      }
      const mark = bdd.mark();
      const union = bdd.orAll(members.map(({ conjuncts }) => encode(conjuncts)));
      bdd.release(mark, [union]);
      const names = `${name} and ${members.length - 1} more`;
      return this.part(names, written, TRUE, [{ label: names, bdd: union }, ...common]);
    });
  }
}
