import type { Tone } from "../canvas/tone";

export type * from "../../../drawing/graph/graphTypes";

export interface NodeLook {
  readonly tone?: Tone;
  /** A letter or two, at the upper right. */
  readonly badge?: string;
  /** A warning sign, at the lower right. */
  readonly flag?: string;
  /** A dotted outline, whatever the tone. */
  readonly faint?: boolean;
  /** Its place is kept, for a graph that is still being built. */
  readonly hidden?: boolean;
  /** The look in words, for the tooltip and for screen readers. */
  readonly status?: string;
  /** Attributes for the node's element, such as `data-lit`. */
  readonly data?: Readonly<Record<`data-${string}`, string | number | boolean | undefined>>;
}

export interface EdgeLook {
  readonly tone?: Tone;
  readonly dashed?: boolean;
  readonly hidden?: boolean;
  /** For each row of its label. A `text` takes the place of the graph's, in the same room. */
  readonly rows?: readonly { readonly tone?: Tone; readonly hidden?: boolean; readonly text?: string }[];
  readonly badge?: string;
}
