/** The functions of a `.bool` or `.cnf` document. */
import type { Budget, Limits } from "../../engine/base/budget";
import { applyEdits, type TextDocument } from "../../engine/base/source";
import type { Connective } from "../../engine/bdd/teaching/stepTypes";
import { buildTerms } from "./language/building";
import type { BooleanProgram, BooleanReading, Dialect } from "./language/program";
import { readFormula } from "./language/snippets";
import { FunctionSet, type Library, type Member } from "./functionSet";
import type { ObddCatalogue, ObddRefusal } from "./types";

const CONNECTIVES: Partial<Record<string, Connective>> = {
  "&": "∧",
  "|": "∨",
  xor: "⊕",
  "->": "→",
  "<->": "↔",
};

export const dialectOf = ({ name }: TextDocument): Dialect =>
  /\.(cnf|dimacs)$/i.test(name) ? "cnf" : "bool";

/** Two shown functions, or else the two sides of the last connective of the one. */
function suggestedOperands(
  text: string,
  { functions, shown, order }: BooleanProgram,
): ObddCatalogue["operands"] {
  const body = functions.find(({ name }) => name === shown[0])?.body;
  if (shown.length === 1 && body?.kind === "operation" && body.operands.length > 1) {
    const connective = CONNECTIVES[body.operator];
    const parts = body.operands.map(({ span }) => text.slice(span.start, span.end));
    const oneLine = (part: string): string => part.replace(/(--|#|\/\/).*/g, "").replace(/\s+/g, " ");
    const left = oneLine(parts.slice(0, -1).join(` ${body.operator} `));
    if (connective) return { left, connective, right: oneLine(parts[parts.length - 1]) };
  }
  const other = shown[1] ?? functions.find(({ name }) => name !== shown[0])?.name ?? order.at(-1);
  return { left: shown[0] ?? "0", connective: "∧", right: other ?? "1" };
}

export class DocumentLibrary implements Library {
  readonly identity: string;
  readonly catalogue: ObddCatalogue;

  constructor(
    text: string,
    private readonly reading: BooleanReading,
    private readonly program: BooleanProgram,
  ) {
    const { order, shown, pins, parameters, functions } = program;
    const arranging = reading.statements.filter(
      ({ kind }) => kind === "order" || kind === "pin" || kind === "show",
    );
    const rest = applyEdits(
      text,
      arranging.map(({ span }) => ({ span, text: "" })),
    );
    this.identity = `${order.toSorted().join()}\n${rest.trim()}`;
    this.catalogue = {
      identity: this.identity,
      order,
      shown,
      pins,
      parameters,
      functions: functions.map(({ name, span }) => ({ name, span })),
      operands: suggestedOperands(text, program),
      omitted: [],
    };
  }

  build(order: readonly string[], limits: Limits, only?: readonly string[], budget?: Budget): FunctionSet {
    const all = [...this.reading.names.variables.keys()];
    const rows = [...new Set([...order.filter((name) => all.includes(name)), ...this.program.order])];
    // A variable that is always bound has no row. While it lasts, it stands by the one used just before it.
    const working = [...rows];
    all.forEach((name, at) => {
      if (!working.includes(name)) working.splice(working.indexOf(all[at - 1]) + 1, 0, name);
    });
    const set = new FunctionSet(working, limits, budget);
    const chosen = only && new Set(only);
    const wanted = this.program.functions.filter(({ name }) => chosen?.has(name) ?? true);
    const mark = set.bdd.mark();
    const nodes = buildTerms(
      set.bdd,
      wanted.map(({ term }) => term),
      (name) => set.indexOf(name),
    );
    wanted.forEach(({ name }, at) => set.keep(name, { node: nodes[at], over: rows }));
    set.bdd.release(mark);
    set.arrange(rows);
    return set;
  }

  formula(text: string, set: FunctionSet): Member | ObddRefusal {
    const { value, diagnostics } = readFormula(text, this.reading.names);
    if (!value) return { refusal: diagnostics.find(({ severity }) => severity === "error")?.message ?? "" };
    const [node] = buildTerms(set.bdd, [value], (name) => set.indexOf(name));
    return {
      node,
      over: [...this.program.order, ...set.bdd.support(node).map((bit) => set.bdd.labelOf(bit))],
    };
  }
}
