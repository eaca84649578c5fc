/** `jugs 3 5` are two empty jugs. `never 4` claims that neither ever holds 4 litres; `fewest 4` asks in how many moves one can. */
import type { Diagnostic } from "../../../src/engine/base/diagnostic";
import type { Compiled } from "../../../src/engine/runtime/kind";
import type { PropertySummary } from "../../../src/engine/runtime/reportTypes";

export type State = readonly number[];
export type Property = PropertySummary & { readonly sizes: State; readonly litres: number };
export type Model = { readonly sizes: State; readonly properties: readonly Property[] };

export const EMPTY: State = [0, 0];

export function movesFrom([a, b]: State, [sizeA, sizeB]: State): [label: string, next: State][] {
  const [right, left] = [Math.min(a, sizeB - b), Math.min(b, sizeA - a)];
  const fills = { "fill a": [sizeA, b], "fill b": [a, sizeB], "empty a": [0, b], "empty b": [a, 0] };
  const pours = { "pour a": [a - right, b + right], "pour b": [a + left, b - left] };
  return Object.entries({ ...fills, ...pours }).filter(([, [c, d]]) => c !== a || d !== b);
}

export function compile(text: string): Compiled<Model> {
  const sizes: number[] = [];
  const properties: Property[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const { 0: line, index } of text.matchAll(/^[^#\s].*/gm)) {
    const span = { start: index, end: index + line.length };
    const [logic, ...numbers] = line.trim().split(/\s+/);
    if (sizes.length === 0 && /^jugs \d+ \d+\s*$/.test(line)) sizes.push(...numbers.map(Number));
    else if (sizes.length > 0 && /^(never|fewest) \d+\s*$/.test(line)) {
      const kind = logic === "never" ? "INVAR" : "COMPUTE";
      properties.push({ kind, logic, text: line, instance: "", span, sizes, litres: Number(numbers[0]) });
    } else {
      const message = `Expected ${sizes.length > 0 ? "`never N` or `fewest N`" : "`jugs A B`"}.`;
      diagnostics.push({ severity: "error", code: "syntax", message, span });
    }
  }
  return { model: diagnostics.length > 0 ? null : { sizes, properties }, diagnostics };
}
