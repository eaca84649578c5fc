import { leadingCount } from "../../../engine/base/bisection";
import { type Bdd, FALSE } from "../../../engine/bdd/manager";
import type { Direction } from "../symbolic/relation";
import type { LoadedModel } from "../checking/loadedModel";
import type { ModelRun } from "./modelRun";
import { stateGraphOf } from "./stateGraph";
import { around, projection, type Setting, statesOfNode } from "./scenes";
import { formulaOfSet } from "./setFormula";
import type { StateNames } from "./stateNames";
import type { Fate, Lens, Picture, LensGraph, StateBits, TablePage } from "./stepperTypes";

/** In so small a model every bit keeps its row, used or not, so that rows stay put from step to step. */
const MAX_STEADY_ROWS = 8;
const MAX_NODES = 300;
/** The most states that are written by their names. */
const MAX_NAMED = 40;

/** The views of one watched run. What they make is left on the manager's stack, for the caller to release. */
export class Stage {
  private whole?: LensGraph;
  private last?: { readonly key: string; readonly scene: LensGraph };

  constructor(
    readonly loaded: LoadedModel,
    readonly plan: ModelRun,
  ) {}

  /** The states among which the run's sets lie, as far as they are known. */
  get setting(): Setting {
    const { system, explored } = this.loaded;
    const space = (this.plan.universe === "reachable" && explored) || system.space;
    return { system, space, reachable: (explored ?? system.space).all };
  }

  get names(): StateNames {
    return this.plan.names();
  }

  scene(lens: Lens): LensGraph {
    const { names } = this;
    const scene = (this.whole ??= this.sceneOfStates());
    if (lens.kind === "states") return scene;
    const key = JSON.stringify(lens);
    if (this.last?.key === key) return this.last.scene;
    const { nodes, decided, ...drawn } =
      lens.kind === "around"
        ? { ...around(this.setting, names, lens.states), decided: scene.decided }
        : projection(this.setting, lens.variables);
    this.last = { key, scene: { ...scene, lens, nodes, decided, graph: { ...scene.graph, ...drawn } } };
    return this.last.scene;
  }

  /** The ids of the nodes that have a state in `set`. */
  members(lens: Lens, set: Bdd): number[] {
    const { nodes, decided } = this.scene(lens);
    const { bdd } = this.loaded.system;
    const meets = (bits: StateBits): boolean =>
      lens.kind === "projection"
        ? bdd.intersects(set, statesOfNode(this.setting, decided, bits))
        : this.contains(set, bits);
    return [...nodes.keys()].filter((id) => meets(nodes[id].bits));
  }

  picture(lens: Lens, current: Bdd, previous: Bdd, drawn: Bdd): Picture {
    const { bdd, layout } = this.loaded.system;
    const variables = layout.stateBits.length <= MAX_STEADY_ROWS ? layout.stateBits : [];
    const diagram = bdd.diagram([{ label: "", node: drawn }], { nodeLimit: MAX_NODES, variables });
    const lit = this.members(lens, current);
    const outside = lens.kind === "projection" ? this.members(lens, bdd.not(current)) : [];
    return {
      lit,
      partly: outside.filter((id) => lit.includes(id)),
      added: this.members(lens, bdd.difference(current, previous)),
      dropped: this.members(lens, bdd.difference(previous, current)),
      diagram,
    };
  }

  formula(set: Bdd): { text: string | null; dontCares: boolean } {
    const { system, space } = this.setting;
    if (system.model.namedStates) {
      const members = new Set(this.names.page(set, 0n, MAX_NAMED + 1).map(({ name }) => name));
      const states = [...system.model.namedStates.keys()].filter((name) => members.has(name));
      const text = states.length === 0 ? "∅" : `{${states.join(", ")}}`;
      return { text: states.length > MAX_NAMED ? null : text, dontCares: false };
    }
    // While reachability is what is being found out, no state is a don't-care.
    const care = this.plan.needsReachable ? space.all : system.space.all;
    return { text: formulaOfSet(system, set, care), dontCares: care !== system.space.all };
  }

  table(current: Bdd, previous: Bdd, offset: bigint, limit: number): TablePage {
    const { system } = this.loaded;
    const { bdd } = system;
    const sections = [
      { set: bdd.difference(current, previous), change: "added" },
      { set: bdd.difference(previous, current), change: "dropped" },
      { set: bdd.and(current, previous), change: undefined },
    ] as const;
    const rows: TablePage["rows"][number][] = [];
    let count = 0n;
    for (const { set, change } of sections) {
      const [skipped, size] = [offset > count ? offset - count : 0n, system.count(set)];
      if (skipped < size && rows.length < limit)
        rows.push(
          ...this.names.page(set, skipped, limit - rows.length).map((state) => ({ ...state, change })),
        );
      count += size;
    }
    return { count: String(count), rows };
  }

  contains(set: Bdd, state: StateBits): boolean {
    return this.loaded.system.bdd.evaluate(set, (bit) => state.includes(bit));
  }

  /** The chain only grows or only shrinks, so the round is found by bisection. */
  fate(state: StateBits, iterates: readonly Bdd[], direction: Direction): Fate {
    const { system, space } = this.setting;
    const startsInside = this.contains(iterates[0], state);
    const after = leadingCount(iterates, (set) => this.contains(set, state) === startsInside);
    const own = system.singleton(this.names.valuationOf(state));
    const neighbours = own === FALSE ? FALSE : direction === "backward" ? space.post(own) : space.pre(own);
    return {
      startsInside,
      round: after < iterates.length ? after : null,
      neighbours: this.names.sample(neighbours),
      support: this.names.sample(space.intersect(neighbours, iterates[after - 1])),
    };
  }

  private sceneOfStates(): LensGraph {
    const { names, loaded, plan } = this;
    const nodes = names.graph.valuations.map((state) => names.describe(state));
    return {
      lens: { kind: "states" },
      graph: stateGraphOf(loaded, names.graph, plan.universe),
      nodes,
      origin: nodes.at(0),
      decided: loaded.system.layout.stateBits,
    };
  }
}
