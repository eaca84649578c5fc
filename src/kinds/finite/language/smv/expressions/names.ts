import { spanOf } from "../../../../../engine/base/source";
import { SYMBOLIC } from "../../../model/expression";
import { replacement } from "../../../../../engine/syntax/reporter";
import type { Token } from "../../../../../engine/syntax/scanner";
import { nearestWord } from "../../../../../engine/syntax/spelling";
import type { Context } from "../context";
import { reportClash } from "../flattening/declare";
import type { Binding, Meaning, Scope } from "../flattening/scope";
import type { Term } from "../parsing/syntax";
import { reportMisreading } from "./misreadings";
import { constant } from "./nodes";
import { asIntegerConstant, mismatch, type Operand } from "./typing";

export function lookUp(scope: Scope, name: string): Binding | undefined {
  return scope.members.get(name) ?? (scope.outer && lookUp(scope.outer, name));
}

export function resolveName(context: Context, { token, span }: Term, scope: Scope): Binding | Meaning {
  const binding = lookUp(scope, token.text);
  const declaration = context.constants.get(token.text);
  if (!binding && !declaration) return reportUndefined(context, token, scope, false);
  if (declaration && binding?.role === "instance" && binding.meaning) {
    // As in NuSMV, an instance has no value, so `alice` may be a constant while `alice.busy` is a variable.
    const { meaning } = binding;
    return meaning.kind === "scope" ? { ...meaning, homonym: { binding, name: token.text, span } } : meaning;
  }
  context.onReference?.(span, binding ?? token.text);
  if (!binding) return constant(token.text, SYMBOLIC, span);
  if (!declaration) return binding;
  reportClash(context, token.text, binding, declaration);
  return context.reporter.abandon();
}

/** The names inside what `meaning` is, if it has any. */
export function scopeOf(context: Context, meaning: Meaning): Scope | undefined {
  if (meaning.kind === "variable") return context.prefixes.get(meaning.variable.name);
  if (meaning.kind !== "scope") return undefined;
  if (meaning.homonym) context.onReference?.(meaning.homonym.span, meaning.homonym.binding);
  return meaning;
}

export function resolveMember(context: Context, { token }: Term, operand: Operand): Binding {
  const owner = scopeOf(context, operand.meaning);
  if (!owner) return mismatch(context, operand, "Only a module instance has names inside it");
  const binding = owner.members.get(token.text) ?? reportUndefined(context, token, owner, true);
  context.onReference?.(spanOf(token), binding);
  return binding;
}

/** An element of names that were declared one by one, as `cell[1]` and `cell[2]`. */
export function resolveElement(context: Context, term: Term, owner: Scope, index: Operand): Binding {
  const member = `[${asIntegerConstant(context, index, "An index into names declared one by one")}]`;
  const binding = owner.members.get(member);
  return (
    binding ??
    context.reporter.fail("undefined-name", `\`${owner.path}${member}\` is not declared.`, term.span)
  );
}

function reportUndefined(context: Context, token: Token, scope: Scope, isMember: boolean): never {
  const { reporter, constants, syntax } = context;
  const name = token.text;
  if (syntax.skippedNames.has(name) || scope.isIncomplete) reporter.abandon();
  if (!isMember && /^(true|false)$/i.test(name)) {
    const meant = name.toUpperCase();
    reporter.fail("boolean-case", `SMV writes \`${meant}\` in capitals.`, token, replacement(token, meant));
  }
  const isKnown = (part: string): boolean =>
    /^\d+$/.test(part) || !!lookUp(scope, part) || constants.has(part);
  if (!isMember) reportMisreading(context, token, isKnown);
  const [code] = name.split("--");
  if (code !== name && (isKnown(code) || /^(TRUE|FALSE)$/.test(code))) {
    const message = `Put a space before the comment. A name may hold \`-\`, so \`${name}\` is read as one name.`;
    reporter.fail(
      "glued-operator",
      message,
      token,
      replacement(token, name.replace("--", " --"), "Add a space"),
    );
  }
  const parts = name.split("-");
  if (parts.length > 1 && parts.every((part, index) => isKnown(part) || (index > 0 && part === ""))) {
    const message = `Put spaces around \`-\` to subtract. A name may hold \`-\`, so \`${name}\` is read as one name.`;
    reporter.fail("glued-operator", message, token, replacement(token, parts.join(" - ").trim()));
  }
  if (name === "running") {
    reporter.fail(
      "undefined-name",
      "`running` exists only in `main` and in instances declared with `process`, once there is one.",
      token,
    );
  }
  const candidates = [...scope.members.keys(), ...(isMember ? [] : constants.keys())];
  reporter.budget.countWork(candidates.length);
  const meant = nearestWord(name, candidates);
  const isMain = !isMember && scope.path === "";
  const place = isMain
    ? ""
    : scope.module
      ? ` in module \`${scope.module.name.text}\``
      : ` in \`${scope.path}\``;
  const advice = meant ? ` Did you mean \`${meant}\`?` : "";
  const fix = meant ? replacement(token, meant) : undefined;
  return reporter.fail("undefined-name", `\`${name}\` is not declared${place}.${advice}`, token, fix);
}
