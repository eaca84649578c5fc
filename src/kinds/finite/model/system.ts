import type { Guard, StateSpace } from "../../../engine/systems/stateSpace";
import type { Expression } from "./expression";
import type { FiniteModel, Valuation } from "./model";

/** A finite model as sets of states, with the way between those sets and concrete values. */
export interface FiniteSystem<S> {
  readonly model: FiniteModel;
  /** Its `all` is the valuations within the domains that meet the state conditions and `x := e`. */
  readonly space: StateSpace<S>;

  /** The states in which a boolean expression without inputs or `next` is true. */
  satisfying(condition: Expression): S;
  /** The transitions on which a boolean expression is true. It lives as long as the system. */
  guard(condition: Expression, label: string): Guard<S>;

  count(set: S): bigint;
  /** A page of a set's states, in an order that stays the same while the variable order does. */
  states(set: S, offset: bigint, limit: number): Valuation[];
  singleton(state: Valuation): S;
  contains(set: S, state: Valuation): boolean;
  /** Inputs under which `from` steps to `to` (meeting `through`, if given), or null if none does. */
  inputsBetween(from: Valuation, to: Valuation, through?: Guard<S>): Valuation | null;
}
