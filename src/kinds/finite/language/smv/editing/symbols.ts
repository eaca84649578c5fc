import { type Span, spanOf } from "../../../../../engine/base/source";
import type { Fact, NamedSymbol } from "../../../../../engine/syntax/editing/description";
import type { SmvSyntax } from "../parsing/syntax";
import type { Declaration } from "./declarations";
import type { Names } from "./names";

/** One symbol a declaration. Those that one use may refer to are a single symbol, and are renamed together. */
export function symbolsOf(
  { text, tokens }: SmvSyntax,
  names: Names,
  factsOf: (declaration: Declaration) => Fact[],
): NamedSymbol[] {
  const merged = new Map<Declaration, Declaration>();
  const leaderOf = (declaration: Declaration): Declaration => {
    let leader = declaration;
    for (let next = merged.get(leader); next; next = merged.get(leader)) leader = next;
    return leader;
  };
  const targets = tokens.map((_, index) => names.resolve(index));
  for (const all of targets.filter(({ length }) => length > 1)) {
    const [leader, ...others] = new Set(all.map(leaderOf));
    for (const other of others) merged.set(other, leader);
  }
  const places = new Map<
    Declaration,
    { declarations: Span[]; references: Span[]; members: Set<Declaration> }
  >();
  tokens.forEach((token, index) => {
    if (targets[index].length === 0) return;
    const leader = leaderOf(targets[index][0]);
    const found = places.get(leader) ?? { declarations: [], references: [], members: new Set() };
    places.set(leader, found);
    const declares = names.declared.has(token.start) || targets[index][0].token.start === token.start;
    (declares ? found.declarations : found.references).push(spanOf(token));
    for (const target of targets[index]) found.members.add(target);
  });
  return [...places].map(([{ kind, token, owner }, { declarations, references, members }]) => ({
    name: text.slice(token.start, token.end),
    kind,
    declarations,
    references,
    scope: owner?.name,
    facts: () => [...members].slice(0, 3).flatMap(factsOf),
  }));
}
