import { operatorTable, type Level, type OperatorTable } from "../../../../../engine/syntax/pratt";
import type { TokenStream } from "../../../../../engine/syntax/tokenStream";
import { words } from "./lexicon";
import { leaf, term, type Term } from "./syntax";

/** Other languages' operators, with SMV's. PSL has the first three as its own. */
export const FOREIGN_OPERATORS: ReadonlyMap<string, string> = new Map([
  ["&&", "&"],
  ["||", "|"],
  ["==", "="],
  ["<>", "!="],
  ["=>", "->"],
  ["<=>", "<->"],
  ["~", "!"],
  ["%", "mod"],
  ["^", "xor"],
]);

const PSL_UNTIL = "until until! until_ until!_";
const PSL_BEFORE = "before before! before_ before!_";
const PSL_NEXT = "next next! X X!";
const PSL_WINDOW = "next_a next_a! next_e next_e!";

export const TEMPORAL_OPERATORS = words(
  "μ ν A E EX AX EF AF EG AG EBF ABF EBG ABG X G F Y Z H O U V S T R W always never eventually! forall forany " +
    [PSL_UNTIL, PSL_BEFORE, PSL_NEXT, PSL_WINDOW].join(" "),
);

function integer(tokens: TokenStream): Term {
  return leaf("number", tokens.expectKind("number", "a whole number"));
}

function pair(tokens: TokenStream, separator: string): Term[] {
  const low = integer(tokens);
  tokens.expect(separator);
  return [low, integer(tokens)];
}

/** `1..3` */
export function rangeBounds(tokens: TokenStream): Term[] {
  return pair(tokens, "..");
}

function inSquareBrackets(read: (tokens: TokenStream) => Term[]): (tokens: TokenStream) => Term[] {
  return (tokens) => {
    if (!tokens.at("[") || tokens.peek().kind !== "number") return [];
    const opening = tokens.advance();
    const bounds = read(tokens);
    tokens.close(opening, "]");
    return bounds;
  };
}

const intervalBounds = inSquareBrackets((tokens) => pair(tokens, ","));

/** `[2]` or `[2:4]` */
export const eventCounts = inSquareBrackets((tokens) =>
  tokens.peek().text === ":" ? pair(tokens, ":") : [integer(tokens)],
);

/** `i in {0, 2:4} :` or `i in boolean :`, as the variable and then its values and ranges. */
function replicator(tokens: TokenStream): Term[] {
  const variable = leaf("name", tokens.expectKind("name", "a name"));
  tokens.expect("in");
  const value = (): Term => {
    if (tokens.current.kind === "name") return leaf("name", tokens.advance());
    if (tokens.at("TRUE") || tokens.at("FALSE")) return leaf("boolean", tokens.advance());
    const low = integer(tokens);
    if (!tokens.at(":")) return low;
    const operator = { ...tokens.advance(), text: ".." };
    const high = integer(tokens);
    return term("operator", operator, tokens.spanFrom(low.span), [low, high]);
  };
  const values = tokens.accept("boolean")
    ? ["FALSE", "TRUE"].map((text) => leaf("boolean", { ...tokens.previous, text }))
    : tokens.list(tokens.expect("{"), "}", value);
  tokens.expect(":");
  return [variable, ...values];
}

const CONDITIONAL: Level<Term> = [{ infix: "?", separator: ":", rightAssociative: true }];
const ARITHMETIC: Level<Term>[] = [
  [{ infix: "<< >>" }],
  [{ infix: "+ -" }],
  [{ infix: "* / mod %" }],
  [{ infix: "::" }],
  [{ prefix: "! - ~" }],
];

const BRANCHING_PREFIXES: Level<Term> = [
  { prefix: "EX AX EF AF EG AG" },
  { prefix: "EBF ABF EBG ABG", parameters: rangeBounds },
];
const LINEAR_PREFIXES: Level<Term> = [{ prefix: "G F H O", parameters: intervalBounds }];
/** SMV has no `R` and no `W`; they are read so that the error can offer what it has. */
const LINEAR_INFIXES: Level<Term> = [{ infix: "U S", parameters: intervalBounds }, { infix: "V T R W" }];

/** `Z .`, after `mu` or `nu`. */
function boundVariable(tokens: TokenStream): Term[] {
  const variable = leaf("name", tokens.expectKind("name", "the name of a fixpoint variable, such as `Z`"));
  tokens.expect(".");
  return [variable];
}

function smvTable(binaryTemporal: Level<Term>, morePrefixes = "X Y Z"): OperatorTable<Term> {
  return operatorTable<Term>([
    [{ prefix: "μ ν", parameters: boundVariable }],
    [{ infix: "-> =>", rightAssociative: true }],
    [{ infix: "<-> <=>" }],
    CONDITIONAL,
    [{ infix: "| xor xnor || ^" }],
    [{ infix: "& &&" }],
    binaryTemporal,
    [...BRANCHING_PREFIXES, ...LINEAR_PREFIXES, ...(morePrefixes ? [{ prefix: morePrefixes }] : [])],
    [{ infix: "= != < > <= >= == <>" }],
    [{ infix: "in" }],
    [{ infix: "union" }],
    [{ infix: ".." }],
    ...ARITHMETIC,
  ]);
}

export const FORMULA_OPERATORS = smvTable(LINEAR_INFIXES);

/** In CTL* a path quantifier may stand before any formula. */
export const STAR_OPERATORS = smvTable(LINEAR_INFIXES, "X Y Z A E");

/** In the μ-calculus `X`, `Y` and `Z` are variables. */
export const MU_OPERATORS = smvTable(LINEAR_INFIXES, "");

/** For the rest of a model. */
export const EXPRESSION_OPERATORS = smvTable([]);

function pslTable(until: Level<Term>): OperatorTable<Term> {
  return operatorTable<Term>([
    [{ prefix: "forall forany", parameters: replicator }],
    [{ prefix: "always never G" }],
    [{ infix: "-> <->" }],
    [{ prefix: "eventually!" }],
    [{ infix: PSL_BEFORE }],
    [{ infix: PSL_UNTIL }],
    [
      { prefix: "F EX AX EF AF EG AG" },
      { prefix: PSL_NEXT, parameters: inSquareBrackets((tokens) => [integer(tokens)]) },
      { prefix: PSL_WINDOW, parameters: inSquareBrackets((tokens) => pair(tokens, ":")) },
      ...until,
    ],
    [{ infix: "in union" }],
    CONDITIONAL,
    [{ infix: "||" }],
    [{ infix: "&&" }],
    [{ infix: "|" }],
    [{ infix: "xor xnor ^" }],
    [{ infix: "&" }],
    [{ infix: "= != ==" }],
    [{ infix: "< > <= >=" }],
    ...ARITHMETIC,
    [{ prefix: "+" }],
  ]);
}

export const PSL_OPERATORS = pslTable([{ infix: "U W" }]);
export const PSL_BRACKET_OPERATORS = pslTable([]);
