/** Graphs for models too large to draw whole: the states around chosen ones, and a projection onto chosen variables. */
import { subscripted } from "../../../engine/base/numbers";
import { type Bdd, FALSE } from "../../../engine/bdd/manager";
import type { Valuation } from "../model/model";
import type { StateSpace } from "../../../engine/systems/stateSpace";
import type { SymbolicSystem } from "../symbolic/system";
import { namingOf } from "./stateGraph";
import { stateTexts } from "../checking/traces";
import type { StateNames } from "./stateNames";
import type { NamedState, StateBits } from "./stepperTypes";
import type { GraphState } from "../../../engine/runtime/stateGraph";
import type { GraphEdge } from "../../../engine/runtime/stateGraph";

const MAX_SUCCESSORS = 10;
const MAX_PREDECESSORS = 4;
const MAX_NODES = 100;

export interface Drawing {
  readonly states: readonly GraphState[];
  readonly edges: readonly GraphEdge[];
  readonly nodes: readonly NamedState[];
  readonly complete: boolean;
}

export interface Setting {
  readonly system: SymbolicSystem;
  /** The run's universe. */
  readonly space: StateSpace<Bdd>;
  /** All states, if the reachable ones are not known. */
  readonly reachable: Bdd;
}

/** The states of a node: those of the universe that give the `decided` bits its values. */
export function statesOfNode({ system, space }: Setting, decided: readonly number[], bits: StateBits): Bdd {
  const set = new Set(bits);
  return system.bdd.and(space.all, system.bdd.literals(decided.map((bit) => [bit, set.has(bit)])));
}

/** An edge joins two nodes when some state of one steps to some state of the other. */
function connect(
  setting: Setting,
  nodes: readonly NamedState[],
  decided: readonly number[],
): Pick<Drawing, "states" | "edges"> {
  const { system, space, reachable } = setting;
  const { bdd } = system;
  const sets = nodes.map(({ bits }) => statesOfNode(setting, decided, bits));
  const edges: GraphEdge[] = [];
  const states = nodes.map(({ values, name }, id) => {
    const mark = bdd.mark();
    const successors = space.post(sets[id]);
    for (const [to, set] of sets.entries())
      if (bdd.intersects(successors, set)) edges.push({ from: id, to, movers: [] });
    bdd.release(mark);
    return {
      id,
      name,
      values,
      initial: bdd.intersects(sets[id], space.initial),
      reachable: bdd.intersects(sets[id], reachable),
      deadlock: successors === FALSE,
    };
  });
  return { states, edges };
}

export function around(setting: Setting, names: StateNames, centres: readonly StateBits[]): Drawing {
  const { system, space } = setting;
  const found = new Map<string, NamedState>();
  for (const bits of centres) {
    const centre = system.singleton(names.valuationOf(bits));
    const near = [
      ...names.page(centre, 0n, 1),
      ...names.page(space.post(centre), 0n, MAX_SUCCESSORS),
      ...names.page(space.pre(centre), 0n, MAX_PREDECESSORS),
    ];
    for (const state of near) if (found.size < MAX_NODES) found.set(state.name, state);
  }
  const nodes = [...found.values()];
  const { states, edges } = connect(setting, nodes, system.layout.stateBits);
  const labelled = states.map((state) => ({
    ...state,
    ...namingOf(system.model, names.valuationOf(nodes[state.id].bits)),
  }));
  return { states: labelled, edges, nodes, complete: false };
}

export function projection(setting: Setting, chosen: readonly string[]): Drawing & { decided: number[] } {
  const { bdd, layout, model } = setting.system;
  const variables = layout.stateVariables.filter(({ name }) => chosen.includes(name));
  const hidden = layout.bitsOfAll(layout.stateVariables.filter(({ name }) => !chosen.includes(name)));
  const decided = layout.bitsOfAll(variables);
  const rows = bdd.assignments(bdd.exists(setting.space.all, bdd.cube(hidden)), decided, 0n, MAX_NODES + 1);
  const valuesOf = (state: Valuation): NamedState["values"] =>
    Object.fromEntries(Object.entries(stateTexts(model, state)).filter(([name]) => chosen.includes(name)));
  const nodes = rows.slice(0, MAX_NODES).map((row, id) => {
    const bits = decided.filter((_, place) => row[place]);
    const values = valuesOf(layout.decode(variables, (bit) => bits.includes(bit)));
    return { bits, name: subscripted("B", id), values };
  });
  return { ...connect(setting, nodes, decided), nodes, decided, complete: rows.length <= MAX_NODES };
}
