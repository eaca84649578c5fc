/** The part of a product that is drawn, and what its sets look like in that picture. */
import { drain } from "../../../engine/base/steps";
import { abbreviated } from "../../../engine/base/wording";
import { FALSE } from "../../../engine/bdd/manager";
import { TooManyStates, type ExploredGraph } from "../../../engine/checking/ltl/exploredGraph";
import { nestedSearch } from "../../../engine/checking/ltl/nestedSearch";
import { sccSearch } from "../../../engine/checking/ltl/sccSearch";
import { printFormula } from "../../../engine/logic/print";
import type { Product } from "../product/product";
import type { Blocks, ProductSpace } from "../product/space";
import { pictureOf } from "../../../engine/automata/picture";
import type { ValueTexts } from "../../../engine/runtime/reportTypes";
import { stateTexts } from "../checking/traces";
import { valuesText } from "../stepper/stateNames";
import { exploredGraphOf } from "./emptiness";
import type { LassoPicture, ProductPart, ProductScene, ProductState, ProductSummary } from "./ltlTypes";
import { substitutionNotes } from "./methods";
import { obstacleToWeak, type Plan } from "./plan";
import { modelStateNamer } from "./stateNames";

const MAX_DRAWN = 48;
/** Of a product that cannot be drawn whole, a few states say as much as many. */
const MAX_DRAWN_IN_PART = 24;
/** Of a lasso too long to draw whole: the states kept after its start, on each side of its loop's start, and before its end. */
const MAX_STRETCH = 4;
const MAX_LASSO_DRAWN = 32;
const MAX_SHARES = 64;
const MAX_BITS_NAMED = 8;

/** It keeps its sets on the manager's stack. */
export class ProductDrawing {
  readonly drawn: readonly Blocks[];
  private readonly modelNameOf: (values: ValueTexts) => string;

  /** `space` is the reachable part of the product's. */
  constructor(
    private readonly plan: Plan,
    private readonly product: Product,
    private readonly space: ProductSpace,
    /** If not, the model's states go by their values. */
    isDrawn: boolean,
  ) {
    const isWhole = space.count(space.all) <= MAX_DRAWN;
    const graph = exploredGraphOf(space, isWhole ? MAX_DRAWN : MAX_DRAWN_IN_PART);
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
    this.modelNameOf = !isDrawn
      ? valuesText
      : modelStateNamer(
          product.monitor.system,
          this.drawn.map((state) => this.valuesOf(state)),
        );
  }

  scene(): ProductScene {
    const { plan, space, drawn } = this;
    const { automaton, strength } = plan;
    return {
      method: plan.method,
      notes: substitutionNotes(plan.obstacles, plan.method),
      obstacleToWeak: obstacleToWeak(this.product.monitor.system.model, strength),
      formula: printFormula(plan.formula),
      automaton: automaton && strength ? { ...pictureOf(automaton), strength } : null,
      bits: this.product.ownBits.map(({ meaning }) => meaning),
      marks: space.justice.map(({ label }) => label),
      count: String(space.count(space.all)),
      ...this.partOf(drawn),
    };
  }

  lassoPicture(lasso: readonly Blocks[], loopStart: number): LassoPicture {
    const isKept = (at: number): boolean =>
      lasso.length <= MAX_LASSO_DRAWN ||
      [0, loopStart, lasso.length].some((end) => at >= end - MAX_STRETCH && at < end + MAX_STRETCH);
    const positions = [...lasso.keys()].filter(isKept);
    // A loop may pass a state twice, on its way to different marks.
    const distinct = new Map(positions.map((at) => [lasso[at].join(), lasso[at]]));
    const keys = [...distinct.keys()];
    const path = positions.map((at) => keys.indexOf(lasso[at].join()));
    const { states, edges } = this.partOf([...distinct.values()]);
    const skips = positions.slice(1).flatMap((at, before) => {
      const steps = at - positions[before];
      return steps > 1 ? { from: path[before], to: path[before + 1], marks: [], steps } : [];
    });
    return {
      states,
      edges: [...edges, ...skips],
      path: { states: path, loopStart: positions.indexOf(loopStart) },
    };
  }

  summarise(set: Blocks): Omit<ProductSummary, "handle"> {
    const { product, space, plan } = this;
    const hasShares = plan.automaton && plan.automaton.states.length <= MAX_SHARES;
    const mark = space.mark();
    const shares = hasShares ? product.sharesOf(set).map(String) : [];
    space.release(mark);
    const nodes = product.monitor.bdd.nodeCount(set);
    return { count: String(space.count(set)), nodes, members: this.membersOf(set), shares };
  }

  membersOf(set: Blocks, among = this.drawn): number[] {
    return [...among.keys()].filter((id) => this.space.subset(among[id], set));
  }

  private partOf(states: readonly Blocks[]): ProductPart {
    const { space } = this;
    const edges = states.flatMap((source, from) => {
      const marked = space.justice.map((guard) => this.membersOf(space.post(source, guard), states));
      return this.membersOf(space.post(source), states).map((to) => ({
        from,
        to,
        marks: [...marked.keys()].filter((mark) => marked[mark].includes(to)),
      }));
    });
    return { states: states.map((state) => this.describe(state)), edges };
  }

  private valuesOf(state: Blocks): ValueTexts {
    const { system } = this.product.monitor;
    return stateTexts(system.model, system.states(this.product.project(state), 0n, 1)[0]);
  }

  private describe(state: Blocks): ProductState {
    const { product, space } = this;
    const { bdd } = product.monitor;
    const block = state.find((each) => each !== FALSE) ?? FALSE;
    const values = this.valuesOf(state);
    const automatonState = this.plan.automaton ? product.automatonStateOf(state) : null;
    const bits = product.ownBits.map(({ now }) => bdd.entails(block, bdd.variable(now)));
    const code = abbreviated(bits.map(Number).join(""), MAX_BITS_NAMED);
    const name = [this.modelNameOf(values), String(automatonState ?? ""), code].filter(Boolean).join(", ");
    return { name, values, automatonState, bits, initial: space.subset(state, space.initial) };
  }
}

function listBreadthFirst(graph: ExploredGraph<Blocks>): void {
  for (let from = -1; from < graph.states.length; from++) {
    for (let rank = 0; graph.edge(from < 0 ? null : from, rank);) rank++;
  }
}
