/** What a file declares, module by module, before anything is instantiated. */
import type { SymbolKind } from "../../../../../engine/syntax/editing/description";
import type { Token } from "../../../../../engine/syntax/scanner";
import type { Item, ModuleSyntax, Term, TypeSyntax } from "../parsing/syntax";

export interface Declaration {
  readonly kind: SymbolKind;
  readonly token: Token;
  /** Null for a constant, which is global. */
  readonly owner: Namespace | null;
  readonly item?: Item;
  /** What a definition or a parameter stands for. */
  readonly values: Term[];
  /** The names after its dot. */
  inside?: Namespace;
}

/** The names of a module, or those that share a prefix. */
export interface Namespace {
  readonly name: string;
  readonly module?: ModuleSyntax;
  readonly members: Map<string, Declaration>;
  /** By `ISA`, which copies text: each side sees the other's names. */
  readonly includes: Namespace[];
  readonly includedBy: Namespace[];
}

export function namespace(name: string, module?: ModuleSyntax): Namespace {
  return { name, module, members: new Map(), includes: [], includedBy: [] };
}

export function closure(start: readonly Namespace[], relation: "includes" | "includedBy"): Namespace[] {
  const all = new Set(start);
  for (const each of all) for (const next of each[relation]) all.add(next);
  return [...all];
}

export function withoutIndexes(term: Term): Term {
  let inner = term;
  while (inner.kind === "index" || inner.kind === "slice") inner = inner.operands[0];
  return inner;
}

export function elementOf(type: TypeSyntax): TypeSyntax {
  return type.kind === "array" ? elementOf(type.element) : type;
}

export function termsOf(item: Item): readonly Term[] {
  if (item.kind === "property") return [item.formula];
  if (item.kind === "constraint") return item.conditions;
  if (item.kind === "abstraction") return item.operands;
  if (item.kind === "definition") return [item.body];
  if (item.kind === "assignment") return [item.value];
  return item.kind === "variable" && item.type.kind === "instance" ? item.type.actuals : [];
}
