/** How captions speak of the states of a graph, which algorithms know only by their numbers. */
import { counted, subscripted } from "./numbers";
import { listed } from "./wording";

export interface Naming {
  readonly name: (state: number) => string;
}

/** More names than this crowd the rest of a caption out of its two lines. */
const MAX_NAMED = 5;

/** A name that a user wrote, as the pictures have it: `s3` is s₃. */
export function withSubscript(name: string): string {
  const match = /^(\p{L})(0|[1-9]\d{0,5})$/u.exec(name);
  return match ? subscripted(match[1], Number(match[2])) : name;
}

/** "a, b and c" or, past `max` items, "a, b and 3 more". */
export function listedUpTo(items: readonly string[], max: number): string {
  return listed(items.length > max ? [...items.slice(0, max - 1), `${items.length - max + 1} more`] : items);
}

/** "no state", "s₁ and s₄", or "12 states". */
export function named(states: readonly number[], { name }: Naming): string {
  if (states.length === 0) return "no state";
  if (states.length > MAX_NAMED) return counted(states.length, "state");
  return listed(states.toSorted((a, b) => a - b).map(name));
}
