/** Constraints that bind more, or less, than they seem to. */
import type { Diagnostic } from "../../../../../engine/base/diagnostic";
import { foldDag } from "../../../../../engine/base/traverse";
import { operandsOf, type Expression } from "../../../model/expression";
import type { Condition, FiniteModel, Variable } from "../../../model/model";
import type { Token } from "../../../../../engine/syntax/scanner";
import type { Context } from "../context";
import type { Scope } from "../flattening/scope";

/** A `TRANS` in a process that does not ask who runs. */
export function checkProcessTransition(
  context: Context,
  section: Token,
  { expression, span }: Condition,
  scope: Scope,
  scheduler: Variable,
): void {
  const readsScheduler = foldDag<Expression, boolean>(
    expression,
    (node) => (node.readsInput ? operandsOf(node) : []),
    (node, operands) => (node.kind === "variable" ? node.variable === scheduler : operands.includes(true)),
    context.readsScheduler,
  );
  if (readsScheduler) return;
  const edits = [
    { span: { start: span.start, end: span.start }, text: "running -> (" },
    { span: { start: span.end, end: span.end }, text: ")" },
  ];
  context.reporter.add({
    severity: "warning",
    code: "trans-in-process",
    message:
      "`TRANS` binds every step, not only those of this process. Unlike `next(x) := …`, it is not guarded by `running`.",
    span: section,
    fixes: scope.path === scope.process ? [{ title: "Guard it with `running`", edits }] : [],
  });
}

export const COMPASSION_IGNORED = "compassion-ignored";

export function compassionHints({
  compassion,
  properties,
}: Pick<FiniteModel, "compassion" | "properties">): Diagnostic[] {
  const blind = compassion.length > 0 && properties.find(({ query }) => query.kind === "ctl");
  if (!blind) return [];
  const message = "Only LTL properties use `COMPASSION`. As in NuSMV, CTL properties are checked without it.";
  const related = [{ span: blind.span, message: "A CTL property" }];
  return [{ severity: "hint", code: COMPASSION_IGNORED, message, span: compassion[0].trigger.span, related }];
}
