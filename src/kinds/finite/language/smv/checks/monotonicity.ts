import type { Span } from "../../../../../engine/base/source";
import { misusesIn, type Misuse } from "../../../../../engine/logic/mu";
import type { Expression } from "../../../model/expression";
import { replacement } from "../../../../../engine/syntax/reporter";
import type { Context } from "../context";
import type { SmvFormula } from "../properties/formulas";

const CONSEQUENCE = "so the iteration could swing to and fro, and the fixpoint need not exist.";

/** Refuses a formula of the μ-calculus unless every variable is bound, and its body grows with it. */
export function checkMonotonicity(context: Context, formula: SmvFormula, whole: Span): void {
  for (const misuse of misusesIn(formula)) {
    const { name, span = whole } = misuse.use;
    if (misuse.kind === "unbound") {
      const start = { start: whole.start, end: whole.start };
      const fixes = ["mu", "nu"].flatMap((binder) => replacement(start, `${binder} ${name} . `).fixes ?? []);
      const message = `\`${name}\` is a fixpoint variable, but no \`mu ${name} .\` or \`nu ${name} .\` around it binds it.`;
      context.reporter.error("unbound-variable", message, span, { fixes });
      continue;
    }
    const related = misuse.through.map((node) => ({ span: node.span ?? whole, message: roleOf(node) }));
    context.reporter.error("non-monotone", `${reasonOf(misuse)}, ${CONSEQUENCE}`, span, { related });
  }
}

function reasonOf({ kind, use, binder, through }: Exclude<Misuse<Expression>, { kind: "unbound" }>): string {
  const where = `within \`${binder.kind} ${use.name}\``;
  if (kind === "both-signs") {
    const operator = through[0].kind === "xor" ? "xor" : "<->";
    return `\`${use.name}\` stands under \`${operator}\` ${where}, which reads it both plain and negated. A larger \`${use.name}\` may give a smaller set`;
  }
  const count = through.length === 1 ? "1 negation" : `${through.length} negations`;
  const hidden = through.some((node) => node.kind === "implies") ? " (the left of `->` is one)" : "";
  return `\`${use.name}\` stands under ${count} ${where}${hidden}, and the number must be even. A larger \`${use.name}\` may give a smaller set`;
}

function roleOf({ kind }: SmvFormula): string {
  if (kind === "not") return "Negated here";
  return kind === "implies" ? "`p -> q` is `!p | q`" : "Each side is read both plain and negated";
}
