import type { FixpointContext } from "../narration";

/** What the listings of the emptiness checks know beside a step. */
export interface ProductContext extends FixpointContext {
  /** What each mark asks for. */
  readonly marks: readonly string[];
  /** False under the tableau, which has no accepting components to start from. */
  readonly hasAutomaton: boolean;
  /** Of a state that an `ExploredGraph` has numbered. */
  nameOf(state: number): string;
}
