import { leavesOf } from "../../../../engine/base/traverse";
import { replacement, type Reporter } from "../../../../engine/syntax/reporter";
import { type Expression, isApplied } from "./syntax";

/** In an action, `x = x + 1` is a condition that is never true, and the action would silently never happen. */
export function warnOfMissingPrime(expression: Expression, reporter: Reporter): void {
  if (!isApplied(expression, "=")) return;
  const [left, right] = expression.operands;
  if (left.kind !== "name" || left.isPrimed || left.path.length > 0) return;
  const { text, span } = left.name;
  const names = leavesOf(right, (part) =>
    isApplied(part, "+", "-", "*", "!") ? part.operands : null,
  ).filter((part) => part.kind === "name");
  if (names.some(({ isPrimed }) => isPrimed)) return;
  if (!names.some(({ name, path }) => name.text === text && path.length === 0)) return;
  const message = `This is a condition on the present value of \`${text}\`, and does not change it. The next value is \`${text}'\`.`;
  reporter.add({
    severity: "warning",
    code: "missing-prime",
    message,
    span,
    ...replacement(span, `${text}'`),
  });
}
