import { type Span, spanOf } from "../../../../../engine/base/source";
import type { Token } from "../../../../../engine/syntax/scanner";
import type { Context } from "../context";
import { evaluate, integerConstant } from "../expressions/evaluate";
import type { Term } from "../parsing/syntax";
import { qualify, type Binding, type Scope } from "./scope";

const ROLE_NAMES: Readonly<Record<Binding["role"], string>> = {
  variable: "a variable",
  instance: "a module instance",
  definition: "a definition",
  parameter: "a parameter",
  "built-in": "a built-in name",
};

function describeRole(binding: Binding): string {
  return ROLE_NAMES[binding.role];
}

export function declareConstant(context: Context, name: Token): void {
  context.reporter.budget.countWork();
  if (!context.constants.has(name.text)) context.constants.set(name.text, spanOf(name));
  context.onReference?.(spanOf(name), name.text);
}

/** Declares a name, which may be a path into another instance. Null if that has an error. */
export function declare(
  context: Context,
  scope: Scope,
  name: Term,
  role: Binding["role"],
  body?: Binding["body"],
): Binding | null {
  return context.reporter.attempt(() => {
    const steps = [name];
    for (let step = name; step.operands.length > 0; step = step.operands[0]) steps.push(step.operands[0]);
    let owner = scope;
    for (const step of steps.slice(1).reverse()) {
      if (step.kind !== "self") owner = enter(context, owner, memberName(context, step, scope), step, scope);
    }
    const span = name.kind === "member" ? spanOf(name.token) : name.span;
    return declareMember(context, owner, memberName(context, name, scope), span, role, body);
  });
}

export function declareMember(
  context: Context,
  scope: Scope,
  member: string,
  span: Span,
  role: Binding["role"],
  body?: Binding["body"],
): Binding | null {
  context.reporter.budget.countWork();
  const earlier = scope.members.get(member);
  const binding: Binding = {
    kind: "binding",
    role,
    name: qualify(scope, member),
    span,
    body,
    meaning: undefined,
  };
  if (earlier) {
    const [first, second] = earlier.span.start <= span.start ? [earlier, binding] : [binding, earlier];
    const message = `\`${member}\` is already declared, as ${describeRole(first)}.`;
    context.reporter.error("duplicate-name", message, second.span, {
      related: [{ span: first.span, message: "First declared here" }],
    });
    return null;
  }
  const constant = role !== "parameter" && context.constants.get(member);
  if (constant) reportClash(context, member, binding, constant);
  scope.members.set(member, binding);
  context.onReference?.(span, binding);
  return binding;
}

/** Reports, at its declaration, a name that is also a symbolic constant. */
export function reportClash(context: Context, name: string, binding: Binding, constant: Span): void {
  const remedy =
    binding.role === "instance"
      ? "Rename one of them, or declare the instance first."
      : "Rename one of them.";
  const message = `\`${name}\` is both ${describeRole(binding)} and a value of an enumeration, and those are global. ${remedy}`;
  context.reporter.error("ambiguous-name", message, binding.span, {
    related: [{ span: constant, message: "The value is declared here" }],
  });
}

function memberName(context: Context, step: Term, scope: Scope): string {
  if (step.kind === "name" || step.kind === "member") return step.token.text;
  if (step.kind === "index") return `[${integerConstant(context, step.operands[1], scope, "This index")}]`;
  return context.reporter.fail("syntax", `${context.quote(step)} cannot be declared.`, step.span);
}

/** The scope that a prefix of a declared path names, made if nothing has that name yet. */
function enter(context: Context, owner: Scope, member: string, prefix: Term, scope: Scope): Scope {
  const known = owner.members.get(member);
  if (!known || known.role === "variable") {
    const name = qualify(owner, member);
    const meaning: Scope = context.prefixes.get(name) ?? {
      kind: "scope",
      path: name,
      module: null,
      process: owner.process,
      members: new Map(),
    };
    if (known) context.prefixes.set(name, meaning);
    else owner.members.set(member, { kind: "binding", role: "instance", name, span: prefix.span, meaning });
    return meaning;
  }
  const meaning = evaluate(context, prefix, scope);
  if (meaning.kind === "scope") {
    if (meaning.homonym) context.onReference?.(meaning.homonym.span, meaning.homonym.binding);
    return meaning;
  }
  if (meaning.kind === "invalid") context.reporter.abandon();
  const message = `${context.quote(prefix)} is not a module instance, so nothing can be declared inside it.`;
  return context.reporter.fail("not-an-instance", message, prefix.span);
}
