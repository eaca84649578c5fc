import type { Diagnostic } from "../../../engine/base/diagnostic";
import { bitsOf, labelOf } from "../symbolic/codes";
import type { FiniteModel } from "../model/model";

const OPEN_COMMENT = "/--";
/** A block comment with its closing, if it has one; a line comment; or a name, which ends where a comment starts. */
const PIECE = /\/--[^]*?(--\/|$)|--.*|("[^"\r\n]*"|(?:(?!\/?--)\S)+)/g;

/**
 * The names in one of NuSMV's `.ord` files, top first: one a line, with SMV's two kinds of comment.
 * A block comment that is never closed leaves its opening in the list, for `orderProblems` to report.
 */
export function parseOrderFile(text: string): string[] {
  return [...text.matchAll(PIECE)].flatMap(([, closing, name]) =>
    closing === "" ? OPEN_COMMENT : (name ?? []),
  );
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
    const message =
      name === OPEN_COMMENT
        ? "A comment in the variable order is never closed with `--/`, so the rest of that file is ignored."
        : `The variable order names \`${name}\`${fault}.`;
    return { severity: "warning", code: "bad-order", message, span: { start: 0, end: 0 } } as const;
  });
}
