/**
 * A temporal formula in plain English. The common patterns (response, recurrence, stability) get the
 * sentence that a lecturer would say; the rest is composed, with square brackets where "and", "or" or
 * "until" would leave the grouping open.
 */
import { sentence } from "../../base/wording";
import { subformulasOf, type Bounds, type Formula } from "../../logic/formula";
import { printFormula } from "../../logic/print";

type AnyFormula = Formula<unknown>;

/** The operators at the top of a formula, as one word, with how they read. Longer words come first. */
const IDIOMS: readonly (readonly [operators: string, say: (claim: string) => string])[] = [
  ["A G A F", (p) => `on every path, ${p} infinitely often`],
  ["A G E F", (p) => `whatever happens, it stays possible to reach a state where ${p}`],
  ["A F A G", (p) => `every path reaches a state from which, whatever happens, ${p} forever`],
  ["E F A G", (p) => `some path reaches a state from which, whatever happens, ${p} forever`],
  ["E F E G", (p) => `on some path, from some point on, ${p} forever`],
  ["A G not", (p) => `there is no reachable state where ${p}`],
  ["not E F", (p) => `there is no reachable state where ${p}`],
  ["A G", (p) => `in every reachable state, ${p}`],
  ["E F", (p) => `some path reaches a state where ${p}`],
  ["A F", (p) => `every path reaches a state where ${p}`],
  ["E G", (p) => `there is a path on which, at every step, ${p}`],
  ["A X", (p) => `in every next state, ${p}`],
  ["E X", (p) => `in some next state, ${p}`],
  ["G F", (p) => `${p} infinitely often`],
  ["F G", (p) => `from some point on, ${p} forever`],
  ["G not", (p) => `it never happens that ${p}`],
  ["not F", (p) => `it never happens that ${p}`],
  ["A", (p) => `on every path, ${p}`],
  ["E", (p) => `on some path, ${p}`],
  ["G", (p) => `from now on, at every step, ${p}`],
  ["F", (p) => `now or later, ${p}`],
  ["X", (p) => `at the next step, ${p}`],
  ["Y", (p) => `there was a previous step, at which ${p}`],
  ["Z", (p) => `at the previous step, if there was one, ${p}`],
  ["H", (p) => `at every step so far, ${p}`],
  ["O", (p) => `now or at some earlier step, ${p}`],
  ["not", (p) => `it is not the case that ${p}`],
];

const BINARY: Readonly<Record<string, (left: string, right: string) => string>> = {
  iff: (p, q) => `${p} exactly when ${q}`,
  xor: (p, q) => `either ${p} or ${q}, but not both`,
  U: (p, q) => `${p} until ${q}, which must happen`,
  V: (p, q) => `${q} up to and including the first step at which ${p}, or forever if there is none`,
  S: (p, q) => `${q} now or at some earlier step, and at every step since then ${p}`,
  T: (p, q) => `${q} ever since the last step at which ${p}, that one included, or always if there was none`,
};

/** One sentence, with the atoms between backticks. It recurses, so the formula must be of modest depth. */
export function inEnglish(formula: AnyFormula): string {
  return sentence(clause(formula));
}

function clause(formula: AnyFormula): string {
  if (formula.kind === "constant") return `\`${formula.value}\` holds`;
  if (formula.kind === "atom")
    return isName(formula.text) ? `\`${formula.text}\` holds` : `\`${formula.text}\``;
  const negated = under(formula, "not");
  if (negated?.kind === "atom") return `\`${negated.text}\` is false`;
  const parts = subformulasOf(formula);
  if (formula.kind === "and" || formula.kind === "or") return parts.map(grouped).join(` ${formula.kind} `);
  if (formula.kind === "implies") return `if ${condition(formula.left)}, then ${clause(formula.right)}`;
  const bounds = boundsOf(formula);
  if (bounds) return bounded(formula.kind, bounds, parts);
  if (formula.kind in BINARY) return BINARY[formula.kind](grouped(parts[0]), grouped(parts[1]));
  return response(formula) ?? idiom(formula) ?? `\`${printFormula(formula)}\` holds`;
}

function response(formula: AnyFormula): string | null {
  const body = under(formula, "A G") ?? under(formula, "G");
  if (body?.kind !== "implies") return null;
  const trigger = formula.kind === "A" ? "in every reachable state where" : "whenever";
  return `${trigger} ${condition(body.left)}, ${formula.kind === "A" ? "" : "then "}${clause(body.right)}`;
}

function idiom(formula: AnyFormula): string | null {
  for (const [operators, say] of IDIOMS) {
    const operand = under(formula, operators);
    if (!operand) continue;
    const claimEnds = say("\0").endsWith("\0") && operators !== "not";
    return say(claimEnds ? clause(operand) : grouped(operand));
  }
  return null;
}

function bounded(kind: string, { low, high }: Bounds, parts: readonly AnyFormula[]): string {
  const direction = kind === "H" || kind === "O" ? "ago" : "from now";
  const steps = `${low === high ? "" : `${low} to `}${high} ${high === 1 ? "step" : "steps"} ${direction}`;
  if (parts.length === 2)
    return `${grouped(parts[0])} until ${grouped(parts[1])}, which must happen ${steps}`;
  const when = low === high ? "exactly" : kind === "G" || kind === "H" ? "at every point" : "at some point";
  return `${when} ${steps}, ${clause(parts[0])}`;
}

/** What stands under these unbounded operators, if the formula starts with them. */
function under(formula: AnyFormula, operators: string): AnyFormula | null {
  let inner = formula;
  for (const operator of operators.split(" ")) {
    if (inner.kind !== operator || boundsOf(inner)) return null;
    [inner] = subformulasOf(inner);
  }
  return inner;
}

function boundsOf(formula: AnyFormula): Bounds | undefined {
  return "bounds" in formula ? formula.bounds : undefined;
}

/** Between "if" and "then" only another "if" or a comma can mislead. */
function condition(formula: AnyFormula): string {
  const text = clause(formula);
  return text.replace(/`[^`]*`/g, "").includes(",") ? `[${text}]` : text;
}

function grouped(formula: AnyFormula): string {
  const literal = under(formula, "not") ?? formula;
  return literal.kind === "atom" || literal.kind === "constant" ? clause(formula) : `[${clause(formula)}]`;
}

/** A comparison is a sentence by itself, and a name needs a verb. */
function isName(text: string): boolean {
  return !/[=<>≠≤≥]| in /.test(text) || /[&|]|->|^!/.test(text);
}
