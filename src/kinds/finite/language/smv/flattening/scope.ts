import type { Span } from "../../../../../engine/base/source";
import type { Expression } from "../../../model/expression";
import type { Item, ModuleSyntax, Term } from "../parsing/syntax";

/** What a term stands for. `invalid` is the meaning of one whose error is already reported. */
export type Meaning = Expression | ArrayMeaning | Scope | { readonly kind: "invalid" };

export const INVALID: Meaning = { kind: "invalid" };

export interface ArrayMeaning {
  readonly kind: "array";
  readonly low: number;
  readonly elements: readonly Meaning[];
}

/** A declared name in one instance. A definition or parameter gets its meaning when it is first used. */
export interface Binding {
  readonly kind: "binding";
  readonly role: "variable" | "instance" | "definition" | "parameter" | "built-in";
  /** With the path of its instance. */
  readonly name: string;
  /** Of the name where it is declared. */
  readonly span: Span;
  /** A definition's body or a parameter's actual, with the scope to read it in. */
  readonly body?: { readonly term: Term; readonly scope: Scope };
  meaning?: Meaning;
}

/** A module instance, or the names that share a prefix, as `VAR a.x : …; a.y : …` makes them. */
export interface Scope {
  readonly kind: "scope";
  /** Empty for `main`. */
  readonly path: string;
  readonly module: ModuleSyntax | null;
  /** The process that it moves with: its own path, that of an enclosing instance, or `main`. */
  readonly process: string;
  /** A name declared with an index, `cell[2]`, is the member `[2]` of `cell`. */
  readonly members: Map<string, Binding>;
  /** Where the names that it lacks are looked up. Only the scope of a PSL `forall` has one. */
  readonly outer?: Scope;
  /** Whether an `ISA` failed, so that names may be missing. */
  isIncomplete?: boolean;
  /** Set where it is named by a word that is also a symbolic constant: its use then says which is meant. */
  readonly homonym?: { readonly binding: Binding; readonly name: string; readonly span: Span };
}

/** An item of a module, in one of that module's instances. */
export interface Placed<T extends Item = Item> {
  readonly item: T;
  readonly scope: Scope;
}

export function qualify(scope: Scope, member: string): string {
  return scope.path === "" || member.startsWith("[") ? scope.path + member : `${scope.path}.${member}`;
}

export function isExpression(meaning: Meaning): meaning is Expression {
  return meaning.kind !== "array" && meaning.kind !== "scope" && meaning.kind !== "invalid";
}

/** The scalars of a meaning, in order. */
export function scalarsOf(meaning: Meaning): Expression[] {
  if (meaning.kind === "array") return meaning.elements.flatMap(scalarsOf);
  return isExpression(meaning) ? [meaning] : [];
}
