/**
 * Pratt's operator-precedence parsing, for every language. Waiting operators and open round brackets
 * are kept on an explicit stack, so no chain of operators or brackets, however it leans, recurses.
 */
import type { Span } from "../base/source";
import type { Token } from "./scanner";
import type { TokenStream } from "./tokenStream";

export interface Operator<Node> {
  /** The higher, the tighter it binds. At least 1. */
  readonly power: number;
  readonly rightAssociative?: boolean;
  /** Makes an infix operator ternary: the `:` of `?:`. */
  readonly separator?: string;
  /** Reads what belongs to the operator itself, such as the bounds of `F[1,3]`. */
  readonly parameters?: (tokens: TokenStream) => readonly Node[];
}

/** Operators by their token's text. */
export interface OperatorTable<Node> {
  readonly prefix: ReadonlyMap<string, Operator<Node>>;
  readonly infix: ReadonlyMap<string, Operator<Node>>;
}

export interface Grammar<Node> {
  /** Reads an operand that starts with neither a prefix operator nor `(`. */
  operand(): Node;
  /** Reads what binds tighter than any operator after an operand, such as `.name` or `[index]`. */
  suffixes?(operand: Node): Node;
  /** Whether the current token, an infix operator outside all round brackets, ends the expression. */
  stopsHere?(): boolean;
  group(inner: Node, opening: Token, span: Span): Node;
  /** There is one operand for a prefix operator, two for an infix one and three for a ternary one. */
  apply(operator: Token, operands: Node[], parameters: readonly Node[]): Node;
}

/** An operator that waits for its last operand, or a bracket (without operator) that waits for its end. */
interface Pending<Node> {
  readonly token: Token;
  readonly operator: Operator<Node> | null;
  readonly left: Node | undefined;
  /** Of a ternary operator, once its separator is read. */
  middle: Node | undefined;
  readonly parameters: readonly Node[];
  closer: string | undefined;
}

const NONE: readonly never[] = [];

/** Reads the longest expression that starts at the current token. */
export function parseExpression<Node>(
  tokens: TokenStream,
  table: OperatorTable<Node>,
  grammar: Grammar<Node>,
): Node {
  const stack: Pending<Node>[] = [];
  let brackets = 0;
  tokens.enter();
  for (;;) {
    const prefix = table.prefix.get(tokens.current.text);
    if (prefix || tokens.at("(")) {
      if (!prefix) brackets++;
      stack.push(begin(tokens, prefix ?? null, undefined));
      continue;
    }
    let node = grammar.operand();
    for (;;) {
      node = grammar.suffixes?.(node) ?? node;
      let infix = table.infix.get(tokens.current.text);
      if (infix && brackets === 0 && grammar.stopsHere?.()) infix = undefined;
      node = reduce(stack, node, infix ? infix.power + (infix.rightAssociative ? 1 : 0) : 0, grammar);
      if (infix) {
        stack.push(begin(tokens, infix, node));
        break;
      }
      const open = stack.length > 0 ? stack[stack.length - 1] : undefined;
      if (open?.closer === undefined) {
        tokens.leave();
        return node;
      }
      tokens.close(open.token, open.closer);
      if (open.operator) {
        open.middle = node;
        open.closer = undefined;
        break;
      }
      stack.pop();
      brackets--;
      node = grammar.group(node, open.token, tokens.spanFrom(open.token));
    }
  }
}

function begin<Node>(
  tokens: TokenStream,
  operator: Operator<Node> | null,
  left: Node | undefined,
): Pending<Node> {
  const token = tokens.advance();
  const parameters = operator?.parameters?.(tokens) ?? NONE;
  return {
    token,
    operator,
    left,
    middle: undefined,
    parameters,
    closer: operator ? operator.separator : ")",
  };
}

/** Gives `node` to the waiting operators that bind with at least `power`. */
function reduce<Node>(stack: Pending<Node>[], node: Node, power: number, grammar: Grammar<Node>): Node {
  while (stack.length > 0) {
    const { token, operator, left, middle, parameters, closer } = stack[stack.length - 1];
    if (!operator || closer !== undefined || operator.power < power) break;
    stack.pop();
    const operands = left === undefined ? [node] : middle === undefined ? [left, node] : [left, middle, node];
    node = grammar.apply(token, operands, parameters);
  }
  return node;
}

/** One level of a table: operators, with spaces between them, and what they share besides their power. */
export type Level<Node> = readonly (Omit<Operator<Node>, "power"> & {
  readonly prefix?: string;
  readonly infix?: string;
})[];

/** Makes a table from its levels, loosest first. */
export function operatorTable<Node>(levels: readonly Level<Node>[]): OperatorTable<Node> {
  const table = { prefix: new Map<string, Operator<Node>>(), infix: new Map<string, Operator<Node>>() };
  levels.forEach((level, index) => {
    for (const { prefix, infix, rightAssociative, separator, parameters } of level) {
      const operator = { power: index + 1, rightAssociative, separator, parameters };
      for (const text of prefix?.split(" ") ?? []) table.prefix.set(text, operator);
      for (const text of infix?.split(" ") ?? []) table.infix.set(text, operator);
    }
  });
  return table;
}
