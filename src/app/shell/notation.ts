/** Numbers and names as captions write them. */
import { subscript } from "../../drawing/text";

export { counted, formatCount } from "../../drawing/text";

/** `indexed("Z", 12)` is Z₁₂. */
export function indexed(name: string, index: number): string {
  return name + subscript(index);
}

const AND = new Intl.ListFormat("en-GB");

/** "a, b and c". */
export function listed(names: readonly string[]): string {
  return AND.format(names);
}

/** "40 ms", "2.5 s". */
export function formatDuration(seconds: number): string {
  return seconds < 1 ? `${Math.round(1000 * seconds)} ms` : `${seconds.toFixed(1)} s`;
}
