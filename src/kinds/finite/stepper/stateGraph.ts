/** The states of a model as a graph, for as many as can be drawn. */
import { BOOLEAN, expression, SYMBOLIC } from "../model/expression";
import type { FiniteModel, Valuation } from "../model/model";
import { byValue } from "../model/model";
import type { FiniteSystem } from "../model/system";
import type { Guard } from "../../../engine/systems/stateSpace";
import type { LoadedModel } from "../checking/loadedModel";
import { stateTexts } from "../checking/traces";
import type { Universe } from "../../../engine/runtime/stateGraph";
import type { GraphState } from "../../../engine/runtime/stateGraph";
import type { GraphEdge } from "../../../engine/runtime/stateGraph";
import type { StateGraph } from "../../../engine/runtime/stateGraph";

/** A graph of more states is drawn only in part. */
export const MAX_DRAWN_STATES = 200;

export interface ListedGraph {
  readonly valuations: readonly Valuation[];
  readonly states: readonly GraphState[];
  readonly edges: readonly GraphEdge[];
  /** Whether no state was left out. */
  readonly complete: boolean;
}

/**
 * Lists states breadth first from the initial ones, and then, with `withUnreachable`, the rest.
 * Successors are sorted by value, so that a state keeps its number under any variable order.
 */
export function listGraph<S>(system: FiniteSystem<S>, limit: number, withUnreachable: boolean): ListedGraph {
  const { space, model } = system;
  const outer = space.mark();
  const valuations: Valuation[] = [];
  const ids = new Map<string, number>();
  const edges: GraphEdge[] = [];
  const deadlocks = new Set<number>();
  let listed = space.empty;
  let complete = true;

  const admit = (set: S): void => {
    const fresh = space.difference(set, listed);
    const room = limit - valuations.length;
    const found = system.states(fresh, 0n, room + 1);
    if (found.length > room) complete = false;
    for (const state of found.slice(0, room).sort(byValue)) {
      ids.set(keyOf(state), valuations.push(state) - 1);
      listed = space.union(listed, system.singleton(state));
    }
  };
  const idsIn = (set: S): number[] =>
    system.states(space.intersect(set, listed), 0n, limit).map((state) => ids.get(keyOf(state)) as number);

  const processes = processGuards(system);
  let expanded = 0;
  const expandAll = (): void => {
    for (; expanded < valuations.length; expanded++) {
      const source = system.singleton(valuations[expanded]);
      const successors = space.post(source);
      if (space.isEmpty(successors)) deadlocks.add(expanded);
      admit(successors);
      const moves = processes.map((guard) => ({ guard, targets: new Set(idsIn(space.post(source, guard))) }));
      for (const to of idsIn(successors).sort((a, b) => a - b)) {
        const movers = moves.filter(({ targets }) => targets.has(to)).map(({ guard }) => guard.label);
        edges.push({ from: expanded, to, movers });
      }
      space.release(outer, [listed]);
    }
  };

  try {
    admit(space.initial);
    const initialCount = valuations.length;
    expandAll();
    const reachableCount = valuations.length;
    if (withUnreachable && complete) {
      admit(space.all);
      expandAll();
    }
    const states = valuations.map((state, id) => ({
      id,
      values: stateTexts(model, state),
      initial: id < initialCount,
      reachable: id < reachableCount,
      ...(deadlocks.has(id) && { deadlock: true }),
      ...namingOf(model, state),
    }));
    return { valuations, states, edges, complete };
  } finally {
    space.release(outer);
  }
}

/** A listed graph, with the size of the universe that it is part of. */
export function stateGraphOf(
  { system, explored }: LoadedModel,
  { states, edges, complete }: ListedGraph,
  universe: Universe,
): StateGraph {
  if (complete) return { universe, count: String(states.length), complete, states, edges };
  const known = universe === "reachable" ? explored : null;
  const count = String(system.count((known ?? system.space).all));
  return { universe: known ? "reachable" : "all", count, complete, states, edges };
}

/** Empty, unless the model is a Kripke structure. */
export function namingOf({ namedStates }: FiniteModel, state: Valuation): Pick<GraphState, "named"> {
  const name = String(state[0]);
  const named = namedStates?.get(name);
  return named ? { named: { name, ...named } } : {};
}

function processGuards<S>(system: FiniteSystem<S>): Guard<S>[] {
  const { scheduler } = system.model;
  if (scheduler?.domain.kind !== "enumeration") return [];
  const left = expression({ kind: "variable", variable: scheduler }, SYMBOLIC, scheduler.span);
  return scheduler.domain.values.map((value) => {
    const right = expression({ kind: "constant", value }, SYMBOLIC, scheduler.span);
    return system.guard(expression({ kind: "equal", left, right }, BOOLEAN, scheduler.span), String(value));
  });
}

function keyOf(state: Valuation): string {
  return state.join("\n");
}
