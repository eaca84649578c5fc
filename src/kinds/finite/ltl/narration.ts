import type { ProductContext } from "../../../engine/checking/ltl/context";
import { FixpointNarration } from "../../../engine/checking/narration";
import type { Placed } from "../../../engine/runtime/runTypes";
import type { LtlStep, ProductScene, ProductSummary } from "./ltlTypes";

const MAX_NAMED = 4;

/** Follows the run on a product, whose first step brings the states that are drawn and named. */
export class ProductNarration extends FixpointNarration<ProductSummary> implements ProductContext {
  private scene?: ProductScene;

  constructor() {
    super((a, b, count) => this.namesBetween(a, b, count));
  }

  after(step: LtlStep & Placed): this {
    if (step.line === "product") this.scene = step.scene;
    return this.follow(step, step.sets ?? {});
  }

  get marks(): readonly string[] {
    return this.scene?.marks ?? [];
  }

  get hasAutomaton(): boolean {
    return Boolean(this.scene?.automaton);
  }

  nameOf(state: number): string {
    const drawn = this.scene?.states.at(state);
    return drawn ? `(${drawn.name})` : `state #${state + 1}`;
  }

  private namesBetween(a: ProductSummary, b: ProductSummary, count: bigint): string[] | null {
    const drawn = [...a.members, ...b.members].filter(
      (id) => a.members.includes(id) !== b.members.includes(id),
    );
    return count <= MAX_NAMED && BigInt(drawn.length) === count ? drawn.map((id) => this.nameOf(id)) : null;
  }
}
