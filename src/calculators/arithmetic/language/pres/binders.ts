/** The variables after a quantifier, and the parameters of a definition. */
import { spanOf } from "../../../../engine/base/source";
import type { TokenStream } from "../../../../engine/syntax/tokenStream";
import type { Binder, Name } from "../syntax";
import { nameText, NUMBER_SETS } from "./tokens";

export const SORTS = ["int", "nat", "bool"] as const;

export function readName(tokens: TokenStream): Name {
  const token = tokens.expectKind("name", "a name");
  return { text: nameText(token), span: spanOf(token) };
}

/** What follows `∈`. */
export function readNumberSet(tokens: TokenStream): Binder["sort"] {
  const { current, reporter } = tokens;
  const sort = NUMBER_SETS.get(current.text) ?? tokens.fail("`N` or `Z`");
  if (sort === "real") {
    const message = `\`${current.text}\` asks for fractions. Presburger arithmetic has only integers.`;
    return reporter.fail("unsupported-real", message, current);
  }
  tokens.advance();
  return sort;
}

export function atQuantifier(tokens: TokenStream): boolean {
  const { text } = tokens.at("not") ? tokens.peek() : tokens.current;
  return text === "exists" || text === "forall";
}

function readSort(tokens: TokenStream): Binder["sort"] | null {
  if (tokens.accept("∈")) return readNumberSet(tokens);
  if (!tokens.at(":")) return null;
  const { text } = tokens.peek();
  const sort = SORTS.find((word) => word === text.toLowerCase());
  // In `exists x: N > x` the colon ends the variables, and N is a variable.
  const isSet = NUMBER_SETS.has(text) && [".", ",", ")"].includes(tokens.peek(2).text);
  if (!sort && !isSet) return null;
  tokens.position += sort ? 2 : 1;
  return sort ?? readNumberSet(tokens);
}

/** `x, y` or `x y`, or in groups with sorts: `m, n: nat, p: bool` or `m, n in N, x in Z`. */
export function readBinders(tokens: TokenStream): Binder[] {
  const binders: Binder[] = [];
  let group: Name[] = [];
  const close = (sort: Binder["sort"]): void => {
    for (const name of group) binders.push({ name, sort });
    group = [];
  };
  for (let goesOn = true; goesOn;) {
    group.push(readName(tokens));
    const sort = readSort(tokens);
    if (sort) close(sort);
    const hasComma = tokens.accept(",");
    goesOn = hasComma ? !atQuantifier(tokens) : tokens.current.kind === "name" && !tokens.atLineStart();
  }
  close("int");
  return binders;
}
