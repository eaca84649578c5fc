/** The part of a product that is drawn, and what its sets look like in that picture. */
import { drain } from "../../base/steps";
import { FALSE } from "../../bdd/manager";
import { TooManyStates, type ExploredGraph } from "../../checking/ltl/exploredGraph";
import { nestedSearch } from "../../checking/ltl/nestedSearch";
import { sccSearch } from "../../checking/ltl/sccSearch";
import { printFormula } from "../../logic/print";
import type { Product } from "../../systems/product/product";
import type { Blocks, ProductSpace } from "../../systems/product/space";
import { pictureOf } from "../automata/picture";
import { stateTexts } from "../traces";
import { exploredGraphOf } from "./emptiness";
import type { ProductScene, ProductState, ProductSummary } from "./ltlTypes";
import { substitutionNotes } from "./methods";
import { obstacleToWeak, type Plan } from "./plan";

const MOST_DRAWN = 48;
/** Of a product that cannot be drawn whole, a few states say as much as many. */
const MOST_DRAWN_IN_PART = 24;
const MOST_SHARES = 64;

/** It keeps its sets on the manager's stack. */
export class ProductDrawing {
  readonly drawn: readonly Blocks[];

  /** `space` is the reachable part of the product's. */
  constructor(
    private readonly plan: Plan,
    private readonly product: Product,
    private readonly space: ProductSpace,
  ) {
    const isWhole = space.count(space.all) <= MOST_DRAWN;
    const graph = exploredGraphOf(space, isWhole ? MOST_DRAWN : MOST_DRAWN_IN_PART);
    const { emptiness } = plan.method;
    try {
      if (!isWhole && emptiness === "scc") drain(sccSearch(graph));
      if (!isWhole && emptiness === "nested-dfs") drain(nestedSearch(graph));
      listBreadthFirst(graph);
    } catch (error) {
      if (!(error instanceof TooManyStates)) throw error;
    } finally {
      this.drawn = [...graph.states];
      space.release(space.mark(), this.drawn);
      graph.dispose();
    }
  }

  scene(): ProductScene {
    const { plan, space, drawn } = this;
    const { automaton, strength } = plan;
    const edges = drawn.flatMap((source, from) => {
      const marked = space.justice.map((guard) => this.membersOf(space.post(source, guard)));
      return this.membersOf(space.post(source)).map((to) => ({
        from,
        to,
        marks: [...marked.keys()].filter((mark) => marked[mark].includes(to)),
      }));
    });
    return {
      method: plan.method,
      notes: substitutionNotes(plan.obstacles, plan.method),
      obstacleToWeak: obstacleToWeak(this.product.monitor.system.model, strength),
      formula: printFormula(plan.formula),
      automaton: automaton && strength ? { ...pictureOf(automaton), strength } : null,
      bits: this.product.ownBits.map(({ meaning }) => meaning),
      marks: space.justice.map(({ label }) => label),
      count: String(space.count(space.all)),
      states: drawn.map((state) => this.describe(state)),
      edges,
    };
  }

  summarise(set: Blocks): Omit<ProductSummary, "handle"> {
    const { product, space, plan } = this;
    const hasShares = plan.automaton && plan.automaton.states.length <= MOST_SHARES;
    const mark = space.mark();
    const shares = hasShares ? product.sharesOf(set).map(String) : [];
    space.release(mark);
    const nodes = product.monitor.bdd.nodeCount(set);
    return { count: String(space.count(set)), nodes, members: this.membersOf(set), shares };
  }

  membersOf(set: Blocks): number[] {
    return [...this.drawn.keys()].filter((id) => this.space.subset(this.drawn[id], set));
  }

  private describe(state: Blocks): ProductState {
    const { product, space } = this;
    const { system, bdd } = product.monitor;
    const block = state.find((each) => each !== FALSE) ?? FALSE;
    return {
      values: stateTexts(system.model, system.states(product.project(state), 0n, 1)[0]),
      automatonState: this.plan.automaton ? product.automatonStateOf(state) : null,
      bits: product.ownBits.map(({ now }) => bdd.entails(block, bdd.variable(now))),
      initial: space.subset(state, space.initial),
    };
  }
}

function listBreadthFirst(graph: ExploredGraph<Blocks>): void {
  for (let from = -1; from < graph.states.length; from++) {
    for (let rank = 0; graph.edge(from < 0 ? null : from, rank);) rank++;
  }
}
