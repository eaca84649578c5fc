/** What the listings of fixpoints know beside a step, and the wording that they have in common. */
import { counted, subscripted } from "../base/numbers";
import { listed } from "../base/wording";
import type { Equation, FixpointHeading } from "./stepTypes";

/** A set as a caption sees it. `count` is in decimal. */
export interface Sized {
  readonly count: string;
}

/** A step of a fixpoint, as a caption sees it. */
export interface Iterate {
  readonly round: number;
  readonly sets: { readonly current: Sized };
}

/** A fixpoint that is being computed. */
export interface OpenCall {
  readonly heading: FixpointHeading;
  readonly equation: Equation;
  /** The sets of its first step. */
  readonly operands: Readonly<Record<string, Sized>>;
  /** That of its latest iterate. */
  readonly round: number;
  readonly within?: OpenCall;
}

export interface FixpointContext {
  /** The innermost one. */
  readonly call: OpenCall;
  /** In how many states the step's `current` differs from its `previous`. */
  changeCount(): bigint;
  /** Those states: "s₁ and s₂" if they are few, and else "40 states". */
  changed(): string;
}

interface Followed extends Partial<Pick<OpenCall, "heading" | "equation" | "round">> {
  readonly index: number;
  readonly call: number;
  readonly sets?: Readonly<Record<string, Sized>>;
}

type Opened = Omit<OpenCall, "round" | "within"> & { round: number; index: number; within?: Opened };

/** Follows a run step by step, and is the context of the latest. */
export class FixpointNarration<S> implements FixpointContext {
  private open?: Opened;
  private sizes: Readonly<Record<string, Sized>> = {};
  private sets: Readonly<Record<string, S>> = {};

  /** `namesOf` gives the `count` states that are in just one of two sets, or null if it cannot name them all. */
  constructor(private readonly namesOf: (a: S, b: S, count: bigint) => readonly string[] | null) {}

  follow(
    { index, call, heading, equation, round, sets: sizes = {} }: Followed,
    sets: typeof this.sets,
  ): this {
    while (this.open && this.open.index !== call) this.open = this.open.within;
    if (heading && equation)
      this.open = { index, heading, equation, operands: sizes, round: 0, within: this.open };
    if (this.open && round !== undefined) this.open.round = round;
    this.sizes = sizes;
    this.sets = sets;
    return this;
  }

  get call(): OpenCall {
    if (!this.open) throw new Error("This step belongs to no fixpoint");
    return this.open;
  }

  changeCount(): bigint {
    const growth = BigInt(this.sizes.current.count) - BigInt(this.sizes.previous.count);
    return growth < 0n ? -growth : growth;
  }

  changed(): string {
    const count = this.changeCount();
    const names = count > 0n ? this.namesOf(this.sets.current, this.sets.previous, count) : null;
    return names ? listed(names) : counted(count, "state");
  }
}

/** "3 states". */
export function statesIn({ count }: Sized): string {
  return counted(BigInt(count), "state");
}

/** The name of a call's latest iterate, such as Z₃, or of the one `back` rounds before it. */
export function iterateOf({ equation, round }: OpenCall, back = 0): string {
  return subscripted(equation.variable, round - back);
}

/** An operand in brackets, if a binary operator stands outside all of its own. */
export function bracketed(text: string): string {
  let depth = 0;
  for (const character of text) {
    if ("([".includes(character)) depth++;
    else if (")]".includes(character)) depth--;
    else if (depth === 0 && "∧∨→↔⊕".includes(character)) return `(${text})`;
  }
  return text;
}

/** `hold ∧ rest`, where a missing `hold` is true. */
export function conjoined(hold: string | undefined, rest: string): string {
  return hold === undefined ? rest : `${bracketed(hold)} ∧ ${rest}`;
}

type Words = (step: unknown, context: FixpointContext) => string;

/** A line of pseudo-code in which Z stands for the running fixpoint's variable. */
export function withVariable(text: string): Words {
  return (_, { call }) => text.replaceAll("Z", () => call.equation.variable);
}

/** The first line of a fixpoint that may be of either kind. */
export const startLine: Words = (_, { call: { equation } }) =>
  `${equation.variable} := ${equation.isLeast ? "∅" : "all states"}`;

/** The line `Z := …`, with the running fixpoint's operands written in. */
export const assignment: Words = (_, { call: { equation } }) => `  ${equation.variable} := ${equation.body}`;

/** "Z₀ starts empty and can only grow". */
function startClause({ sets }: Iterate, call: OpenCall): string {
  const how = call.equation.isLeast
    ? "empty and can only grow"
    : `with all ${statesIn(sets.current)} and can only shrink`;
  return `${iterateOf(call)} starts ${how}`;
}

export function startCaption(step: Iterate, { call }: FixpointContext): string {
  const { heading, equation, within } = call;
  const starts = startClause(step, call);
  if (heading.words?.opening) return `${heading.words.opening} ${starts}.`;
  if (!within)
    return `For ${heading.title}, a ${equation.isLeast ? "least" : "greatest"} fixpoint, ${starts}.`;
  const { constraint } = heading.operands;
  return constraint
    ? `Round ${within.round + 1} asks which states can go on to meet ${constraint} in ${iterateOf(within)}: ${starts}.`
    : `With ${iterateOf(within)} for ${within.equation.variable}, the inner fixpoint begins afresh: ${starts}.`;
}

export function stableCaption({ sets }: Iterate, { call }: FixpointContext): string {
  const fixpoint = `${call.equation.isLeast ? "least" : "greatest"} fixpoint`;
  return `${iterateOf(call)} = ${iterateOf(call, 1)}: nothing changed, so this is the ${fixpoint}, with ${statesIn(sets.current)} for ${call.heading.title}.`;
}

/** For a space that gives up on a fixpoint. */
export function truncatedCaption({ sets }: Iterate, { call }: FixpointContext): string {
  return `The iteration for ${call.heading.title} is cut off at ${iterateOf(call)}, with ${statesIn(sets.current)}.`;
}
