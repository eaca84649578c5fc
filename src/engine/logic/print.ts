/** Formulas as a lecturer writes them: ∧ ∨ ¬, and no bracket that the reader does not need. */
import type { Bounds, Formula } from "./formula";

/** How loosely a text binds. An operand is bracketed when it binds more loosely than its place allows. */
const TIGHT = 0;
const COMPARISON = 1;
const CONJUNCTION = 2;
const LOOSE = 3;

interface Printed {
  readonly text: string;
  readonly binding: number;
}

const CONNECTIVES = { implies: "→", iff: "↔", xor: "⊕" } as const;
const SYMBOLS: Readonly<Record<string, string>> = {
  "<->": "↔",
  "->": "→",
  "!=": "≠",
  "<=": "≤",
  ">=": "≥",
  "!": "¬",
  "&": "∧",
  "|": "∨",
};

export function printFormula<A>(formula: Formula<A>): string {
  return print(formula).text;
}

function print<A>(formula: Formula<A>): Printed {
  switch (formula.kind) {
    case "constant":
      return { text: String(formula.value), binding: TIGHT };
    case "atom":
      return printAtom(formula.text);
    case "variable":
      return { text: formula.name, binding: TIGHT };
    case "mu":
    case "nu": {
      const binder = formula.kind === "mu" ? "μ" : "ν";
      return { text: `${binder}${formula.variable}. ${print(formula.operand).text}`, binding: LOOSE };
    }
    case "not":
      return negated(print(formula.operand));
    case "and":
    case "or": {
      const text = formula.operands.map((operand) => within(COMPARISON, operand));
      return formula.kind === "and"
        ? { text: text.join(" ∧ "), binding: CONJUNCTION }
        : { text: text.join(" ∨ "), binding: LOOSE };
    }
    case "implies":
    case "iff":
    case "xor": {
      const [left, right] = [formula.left, formula.right].map((operand) => within(CONJUNCTION, operand));
      return { text: `${left} ${CONNECTIVES[formula.kind]} ${right}`, binding: LOOSE };
    }
    case "E":
    case "A": {
      const { text } = print(formula.operand);
      if (/^[XFG]$/.test(formula.operand.kind)) return { text: formula.kind + text, binding: TIGHT };
      return { text: `${formula.kind}[${text}]`, binding: TIGHT };
    }
    case "U":
    case "V":
    case "S":
    case "T": {
      const [left, right] = [formula.left, formula.right].map((operand) => within(COMPARISON, operand));
      return { text: `${left} ${formula.kind}${printBounds(formula.bounds)} ${right}`, binding: LOOSE };
    }
    default: {
      const operator = formula.kind + printBounds(formula.bounds);
      return { text: `${operator} ${within(TIGHT, formula.operand)}`, binding: TIGHT };
    }
  }
}

function within<A>(loosest: number, formula: Formula<A>): string {
  const { text, binding } = print(formula);
  return binding > loosest ? `(${text})` : text;
}

function printBounds(bounds: Bounds | undefined): string {
  return bounds ? `[${bounds.low},${bounds.high}]` : "";
}

function negated({ text, binding }: Printed): Printed {
  if (binding > TIGHT) return { text: `¬(${text})`, binding: TIGHT };
  if (!text.startsWith("¬")) return { text: `¬${text}`, binding: TIGHT };
  if (!text.startsWith("¬(")) return { text: text.slice(1), binding: TIGHT };
  const inner = text.slice(2, -1);
  return { text: inner, binding: bindingOf(inner) };
}

function printAtom(source: string): Printed {
  const text = source.replace(/"[^"]*"|<->|->|!=|<=|>=|[!&|]/g, (symbol) => SYMBOLS[symbol] ?? symbol);
  return { text, binding: bindingOf(text) };
}

/** Judged by the operators that stand outside all brackets. */
function bindingOf(text: string): number {
  let depth = 0;
  let outside = "";
  for (const character of text) {
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if (depth === 0) outside += character;
  }
  if (/[∨→↔⊕?μν]|\b(xn?or|[UVST])\b/.test(outside)) return LOOSE;
  if (outside.includes("∧")) return CONJUNCTION;
  return /[\s=≠<>≤≥+*/]/.test(outside) ? COMPARISON : TIGHT;
}

const SPELLINGS = new Map(
  Object.entries({ ...SYMBOLS, xor: "⊕" }).map(([spelling, symbol]) => [symbol, spelling]),
);

/** A formula of CTL or LTL as SMV reads it. */
export function spellFormula<A>(formula: Formula<A>): string {
  const text = printFormula(formula)
    .replace(/[↔→≠≤≥¬∧∨⊕]/g, (symbol) => SPELLINGS.get(symbol) ?? symbol)
    .replace(/(?<![^\s(![])(true|false)(?![^\s)\]])/g, (constant) => constant.toUpperCase())
    .replace(/\b([EA])([FG])\[(\d+),(\d+)\]/g, "$1B$2 $3..$4");
  return text.replace(/ U\[(\d+),(\d+)\]/g, " BU $1..$2");
}
