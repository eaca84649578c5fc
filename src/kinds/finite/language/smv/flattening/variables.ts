import type { Span } from "../../../../../engine/base/source";
import {
  BOOLEAN,
  expression,
  INTEGER,
  SYMBOLIC,
  type Expression,
  type Type,
} from "../../../model/expression";
import type { Domain, Variable } from "../../../model/model";
import { bitCount } from "../../../symbolic/codes";
import type { Token } from "../../../../../engine/syntax/scanner";
import type { Context } from "../context";
import { integerConstant } from "../expressions/evaluate";
import { integerLiteral } from "../expressions/literals";
import { binary, constant, MIXED } from "../expressions/nodes";
import { checkRange, checkWidth } from "../expressions/sizes";
import { enforce } from "../limits";
import type { Term, TypeSyntax } from "../parsing/syntax";
import type { Hierarchy } from "./instantiate";
import { INVALID, qualify, type Meaning, type Scope } from "./scope";

const SELECTOR = "_process_selector_";

/** Makes the model's variables in order of declaration, and gives each declared name its meaning. */
export function createVariables(
  context: Context,
  hierarchy: Hierarchy,
): { variables: Variable[]; scheduler: Variable | null } {
  const variables: Variable[] = [];
  let bits = 0;
  const create = (name: string, role: Variable["role"], domain: Domain, span: Span): Expression => {
    const variable = { index: variables.length, name, role, domain, span };
    enforce("variables", variables.push(variable), span, context.reporter);
    context.reporter.budget.countWork();
    enforce("state-bits", (bits += bitCount(domain)), span, context.reporter);
    return expression({ kind: "variable", variable }, typeOf(domain), span);
  };

  const { root, processes } = hierarchy;
  if (processes.length > 0) {
    const scopes = [root, ...processes.map((process) => process.scope)];
    const values = scopes.map((scope) => scope.process);
    const { span } = processes[0].declaration;
    const selector = create(SELECTOR, "input", { kind: "enumeration", values }, span);
    addBuiltIn(context, root, SELECTOR, selector);
    if (!root.members.has("main") && !context.constants.has("main"))
      addBuiltIn(context, root, "main", constant("main", SYMBOLIC, span));
    scopes.forEach((scope, index) => {
      const place = index === 0 ? span : processes[index - 1].declaration.name.span;
      addBuiltIn(
        context,
        scope,
        "running",
        binary("equal", selector, constant(scope.process, SYMBOLIC, place), BOOLEAN, place),
      );
    });
  }

  for (const { item, scope, binding } of hierarchy.variables) {
    const role = item.section.text === "IVAR" ? "input" : item.section.text === "VAR" ? "state" : "frozen";
    const meaning = context.reporter.attempt(() => {
      const dimensions: { low: number; high: number }[] = [];
      let size = 1;
      let type = item.type;
      for (; type.kind === "array"; type = type.element) {
        const { low, high } = boundsOf(context, type.range, scope);
        dimensions.push({ low, high });
        enforce("array-size", (size *= high - low + 1), item.type.span, context.reporter);
      }
      const domain = domainOf(context, type, scope);
      const build = (name: string, depth: number): Meaning => {
        if (depth === dimensions.length) return create(name, role, domain, binding.span);
        const { low, high } = dimensions[depth];
        const elements = Array.from({ length: high - low + 1 }, (_, i) =>
          build(`${name}[${low + i}]`, depth + 1),
        );
        return { kind: "array", low, elements };
      };
      return build(binding.name, 0);
    });
    binding.meaning = meaning ?? INVALID;
  }
  return { variables, scheduler: processes.length > 0 ? variables[0] : null };
}

function addBuiltIn(context: Context, scope: Scope, member: string, meaning: Expression): void {
  const rival = scope.members.get(member)?.span ?? context.constants.get(member);
  if (rival) {
    const message = `In a model with processes, \`${member}\` says which of them moves, so it cannot be declared.`;
    return context.reporter.error("reserved-name", message, rival);
  }
  const name = qualify(scope, member);
  scope.members.set(member, { kind: "binding", role: "built-in", name, span: meaning.span, meaning });
}

function boundsOf(context: Context, range: Term, scope: Scope): { low: number; high: number } {
  const [low, high] = context.reporter.attemptEach(range.operands, (bound) =>
    integerConstant(context, bound, scope, "The bound of a range"),
  );
  return checkRange(context, low, high, range.span);
}

function domainOf(context: Context, type: TypeSyntax, scope: Scope): Domain {
  switch (type.kind) {
    case "boolean":
      return { kind: "boolean" };
    case "range": {
      const { low, high } = boundsOf(context, type.range, scope);
      enforce("range-size", high - low + 1, type.span, context.reporter);
      return { kind: "range", low, high };
    }
    case "word": {
      const width = integerConstant(context, type.width, scope, "The width of a word");
      return { kind: "word", width: checkWidth(context, width, type.width.span), signed: type.signed };
    }
    case "enumeration":
      return { kind: "enumeration", values: valuesOf(context, type.values) };
    default:
      return context.reporter.abandon();
  }
}

function valuesOf(context: Context, tokens: readonly Token[]): (string | number)[] {
  const values = new Set<string | number>();
  for (const token of tokens) {
    context.reporter.budget.countWork();
    const value = token.kind === "name" ? token.text : integerLiteral(context, token);
    if (values.has(value)) context.reporter.error("duplicate-value", `\`${value}\` is listed twice.`, token);
    values.add(value);
  }
  return [...values];
}

export function typeOf(domain: Domain): Type {
  if (domain.kind === "word") return domain;
  if (domain.kind !== "enumeration") return domain.kind === "boolean" ? BOOLEAN : INTEGER;
  const numbers = domain.values.filter((value) => typeof value === "number").length;
  return numbers === 0 ? SYMBOLIC : numbers === domain.values.length ? INTEGER : MIXED;
}
