import type { PropertyKind } from "../../../model/model";
import type { Token } from "../../../../../engine/syntax/scanner";
import type { TokenStream } from "../../../../../engine/syntax/tokenStream";
import { bindVariables, markFixpoints } from "./fixpoints";
import { FORMULA_OPERATORS, MU_OPERATORS, PSL_OPERATORS, STAR_OPERATORS } from "./operators";
import { term, type Term } from "./syntax";
import { TermParser } from "./terms";

/** By the keyword of the section. */
export const PROPERTY_KINDS: ReadonlyMap<string, PropertyKind> = new Map([
  ["SPEC", "CTL"],
  ["CTLSPEC", "CTL"],
  ["LTLSPEC", "LTL"],
  ["INVARSPEC", "INVAR"],
  ["PSLSPEC", "PSL"],
  ["CTLSTARSPEC", "CTLSTAR"],
  ["MUSPEC", "MU"],
  ["COMPUTE", "COMPUTE"],
]);

/** Reads the formula of a property, with the operators of its kind. */
export function parseFormula(tokens: TokenStream, kind: PropertyKind): Term {
  switch (kind) {
    case "PSL":
      return new TermParser(tokens, PSL_OPERATORS).read();
    case "CTLSTAR":
      return new TermParser(tokens, STAR_OPERATORS).read();
    case "MU":
      markFixpoints(tokens.tokens as Token[], tokens.position, tokens.reporter);
      return bindVariables(new TermParser(tokens, MU_OPERATORS).read());
    case "COMPUTE": {
      const extreme = tokens.at("MIN") || tokens.at("MAX") ? tokens.advance() : tokens.fail("`MIN` or `MAX`");
      const operands = parsePair(tokens, "[", "]");
      return term("call", extreme, tokens.spanFrom(extreme), operands);
    }
    default:
      return new TermParser(tokens, FORMULA_OPERATORS).read();
  }
}

export function parsePair(tokens: TokenStream, open: string, close: string): Term[] {
  const { read } = new TermParser(tokens, FORMULA_OPERATORS);
  const opening = tokens.expect(open);
  const first = read();
  tokens.expect(",");
  const second = read();
  tokens.close(opening, close);
  return [first, second];
}
