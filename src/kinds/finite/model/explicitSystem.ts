/**
 * A small finite model, state by state. Another system of the same model finds the edges, so inputs
 * are never enumerated; conditions on states are read by the plain evaluator.
 */
import type { Steps } from "../../../engine/base/steps";
import { evaluate } from "./evaluate";
import type { Expression } from "./expression";
import type { FiniteModel, Valuation } from "./model";
import { byValue } from "./model";
import type { FiniteSystem } from "./system";
import type { Guard } from "../../../engine/systems/stateSpace";
import { bitSetOf, hasMember, membersOf, type BitSet } from "../../../engine/systems/explicit/bitSet";
import type { Adjacency, EdgeGuard } from "../../../engine/systems/explicit/graph";
import { ExplicitSpace } from "../../../engine/systems/explicit/space";

export interface ListingLimits {
  readonly states: number;
  readonly edges: number;
}

const LISTING_LIMITS: ListingLimits = { states: 10_000, edges: 100_000 };

/**
 * Numbers the states breadth first from the initial ones, and then, with `withUnreachable`, the rest.
 * Null as soon as it is clear that the graph passes a limit.
 */
export function* listSystem<S>(
  source: FiniteSystem<S>,
  withUnreachable = false,
  limits: ListingLimits = LISTING_LIMITS,
): Steps<ExplicitSystem<S> | null, undefined> {
  const { space } = source;
  const numbering = new Numbering();
  const successors: number[][] = [];
  let edges = 0;
  const admit = (set: S): number[] | null => {
    if (source.count(set) > limits.states) return null;
    const states = source.states(set, 0n, limits.states).sort(byValue);
    const numbers = states.map((state) => numbering.add(state)).sort((a, b) => a - b);
    return numbering.valuations.length > limits.states ? null : numbers;
  };
  const initial = admit(space.initial);
  if (!initial || (withUnreachable && source.count(space.all) > limits.states)) return null;
  for (let from = 0; ; from++, yield) {
    if (from === numbering.valuations.length && withUnreachable) admit(space.all);
    if (from === numbering.valuations.length)
      return new ExplicitSystem(source, numbering, successors, initial);
    const mark = space.mark();
    const targets = admit(space.post(source.singleton(numbering.valuations[from])));
    space.release(mark);
    if (!targets || (edges += targets.length) > limits.edges) return null;
    successors.push(targets);
    space.budget.countIteration();
  }
}

export class ExplicitSystem<S = unknown> implements FiniteSystem<BitSet> {
  readonly model: FiniteModel;
  readonly space: ExplicitSpace;
  /** By state number. */
  readonly valuations: readonly Valuation[];
  private readonly sourceGuards = new Map<Guard<BitSet>, Guard<S>>();

  constructor(
    private readonly source: FiniteSystem<S>,
    private readonly numbering: Numbering,
    private readonly successors: Adjacency,
    initial: readonly number[],
  ) {
    this.model = source.model;
    this.valuations = numbering.valuations;
    const justice = this.model.justice.map(({ expression, text }) => this.guard(expression, text));
    this.space = new ExplicitSpace({ successors, initial, justice }, source.space.budget);
  }

  satisfying(condition: Expression): BitSet {
    return this.where((current) => evaluate(condition, { current }) === true);
  }

  guard(condition: Expression, label: string): EdgeGuard {
    const original = this.source.guard(condition, label);
    const guard: EdgeGuard =
      original.states === null
        ? {
            label,
            states: null,
            edges: this.successors.map((_, from) => this.targetsThrough(from, original)),
          }
        : { label, states: this.satisfying(condition) };
    this.sourceGuards.set(guard, original);
    return guard;
  }

  /** The listed states among a set of the system that this one was made from. */
  fromSource(set: S): BitSet {
    return this.where((state) => this.source.contains(set, state));
  }

  count(set: BitSet): bigint {
    return BigInt(membersOf(set).length);
  }

  states(set: BitSet, offset: bigint, limit: number): Valuation[] {
    const page = membersOf(set).slice(Number(offset), Number(offset) + limit);
    return page.map((state) => this.valuations[state]);
  }

  singleton(state: Valuation): BitSet {
    const number = this.numbering.find(state);
    return this.space.setOf(number === undefined ? [] : [number]);
  }

  contains(set: BitSet, state: Valuation): boolean {
    const number = this.numbering.find(state);
    return number !== undefined && hasMember(set, number);
  }

  inputsBetween(from: Valuation, to: Valuation, through?: Guard<BitSet>): Valuation | null {
    return this.source.inputsBetween(from, to, through && this.sourceGuards.get(through));
  }

  private where(test: (state: Valuation) => boolean): BitSet {
    const { valuations } = this;
    return bitSetOf(
      valuations.length,
      [...valuations.keys()].filter((state) => test(valuations[state])),
    );
  }

  private targetsThrough(from: number, guard: Guard<S>): number[] {
    const { source, valuations } = this;
    const mark = source.space.mark();
    const targets = source.space.post(source.singleton(valuations[from]), guard);
    const met = this.successors[from].filter((to) => source.contains(targets, valuations[to]));
    source.space.release(mark);
    return met;
  }
}

class Numbering {
  readonly valuations: Valuation[] = [];
  private readonly numbers = new Map<string, number>();

  find(state: Valuation): number | undefined {
    return this.numbers.get(state.join("\n"));
  }

  add(state: Valuation): number {
    const number = this.find(state) ?? this.valuations.push(state) - 1;
    this.numbers.set(state.join("\n"), number);
    return number;
  }
}
