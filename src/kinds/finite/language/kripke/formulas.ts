/**
 * Formulas are SMV's, read by SMV's own parser and checker. In their scope each proposition and each
 * state is a definition, over the one variable whose values are the states.
 */
import type { Span } from "../../../../engine/base/source";
import { BOOLEAN, expression, SYMBOLIC, type Expression } from "../../model/expression";
import type { Variable } from "../../model/model";
import { binary, constant } from "../smv/expressions/nodes";
import type { Binding, Scope } from "../smv/flattening/scope";
import { FUNCTIONS } from "../smv/parsing/lexicon";
import type { Token } from "../../../../engine/syntax/scanner";
import { FORMULA_WORDS } from "./lexicon";
import type { Structure } from "./structure";

export function oneOf(names: readonly string[], span: Span): Expression {
  const operands = names.map((name) => constant(name, SYMBOLIC, span));
  return operands.length === 1 ? operands[0] : expression({ kind: "union", operands }, SYMBOLIC, span);
}

export function isAmong(variable: Variable, names: readonly string[], span: Span): Expression {
  if (names.length === 0) return constant(false, BOOLEAN, span);
  const state = expression({ kind: "variable", variable }, SYMBOLIC, span);
  return binary(names.length === 1 ? "equal" : "in", state, oneOf(names, span), BOOLEAN, span);
}

/** By proposition, the states in which it holds. */
export function extensions({ states, propositions }: Structure): Map<string, string[]> {
  const holders = new Map([...propositions.keys()].map((name) => [name, [] as string[]]));
  for (const { name, labels } of states.values()) for (const label of labels) holders.get(label)?.push(name);
  return holders;
}

/** What a word of a formula names. A proposition hides a state of the same name. */
export function roleInFormula(
  { states, propositions }: Structure,
  word: string,
): "proposition" | "state" | null {
  if (FORMULA_WORDS.has(word) || /^\d/.test(word)) return null;
  return propositions.has(word) ? "proposition" : states.has(word) ? "state" : null;
}

/** The tokens as SMV's parser should see them: the structure's names are names, and `true` is `TRUE`. */
export function asSmvTokens(structure: Structure, tokens: readonly Token[]): Token[] {
  return tokens.map((token, index): Token => {
    const isUncalled = FUNCTIONS.has(token.text) && tokens[index + 1]?.text !== "(";
    if (isUncalled || roleInFormula(structure, token.text)) return { ...token, kind: "name" };
    const isConstant = /^(true|false)$/i.test(token.text);
    return isConstant ? { ...token, kind: "keyword", text: token.text.toUpperCase() } : token;
  });
}

export function scopeOf(structure: Structure, variable: Variable): Scope {
  const members = new Map<string, Binding>();
  const define = (name: string, holders: readonly string[], { start, end }: Span): void => {
    const span = { start, end };
    members.set(name, {
      kind: "binding",
      role: "definition",
      name,
      span,
      meaning: isAmong(variable, holders, span),
    });
  };
  for (const { name, mentions } of structure.states.values())
    if (roleInFormula(structure, name)) define(name, [name], mentions[0].name);
  const holders = extensions(structure);
  for (const [name, [first]] of structure.propositions) define(name, holders.get(name) ?? [], first);
  return { kind: "scope", path: "", module: null, process: "main", members };
}
