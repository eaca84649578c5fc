import type { Universe } from "../../../engine/runtime/stateGraph";

export interface WatchRequest {
  readonly subject:
    | { readonly kind: "property"; readonly index: number }
    /** Typed beside the model, with the names of `main`. */
    | { readonly kind: "formula"; readonly text: string }
    | { readonly kind: "reachable" };
  /** Left out, it is `all` for a model of very few states and `reachable` for any other. */
  readonly universe?: Universe;
}
