import type { Diagnostic } from "../base/diagnostic";
import { bitsOf, labelOf } from "../systems/symbolic/codes";
import type { FiniteModel } from "../systems/finite/model";

/** The names in one of NuSMV's `.ord` files, top first: one a line, with `--` comments. */
export function parseOrderFile(text: string): string[] {
  return text.replace(/--.*/g, "").match(/"[^"\r\n]*"|\S+/g) ?? [];
}

/** A warning for each name in an order that is unknown or repeated. The order is still used without it. */
export function orderProblems(model: FiniteModel, order: readonly string[]): Diagnostic[] {
  if (order.length === 0) return [];
  const known = new Set(
    model.variables.flatMap((variable) => [variable.name, ...bitsOf(variable).map(labelOf)]),
  );
  const seen = new Set<string>();
  return order.flatMap((name) => {
    const fault = !known.has(name)
      ? ", which is not a variable or a bit of the model"
      : seen.has(name)
        ? " twice"
        : null;
    seen.add(name);
    if (fault === null) return [];
    const message = `The variable order names \`${name}\`${fault}.`;
    return { severity: "warning", code: "bad-order", message, span: { start: 0, end: 0 } } as const;
  });
}
