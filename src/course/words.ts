/** LTL formulas and lasso words, as questions and answers give them. */
import { type Passage, SheetError } from "./language/sheet";
import { type NamedWord, readLtl } from "../calculators/automata/language/ltl/read";
import { labelOf, type Written } from "../calculators/automata/language/ltl/written";
import { atomsOf, type Formula, subformulasOf } from "../engine/logic/formula";
import { evaluateOnLasso, type LassoShape } from "../engine/logic/ltlEvaluation";
import { printFormula } from "../engine/logic/print";
import type { TruthTimeline } from "./courseTypes";
import { refuseErrors } from "./kind";

const MAX_ROWS = 24;

export function writtenIn(passage: Passage): Written {
  const { statements, diagnostics } = readLtl(passage.text, { keepComparisons: true });
  refuseErrors(diagnostics, passage);
  if (statements.length !== 1) throw new SheetError("Expected one formula.", passage.span);
  return statements[0].written;
}

export function atomNames({ formula }: Written): string[] {
  return [...new Set(atomsOf(formula).map(({ atom }) => atom))];
}

export function refuseOtherAtoms(used: readonly string[], atoms: readonly string[], { span }: Passage): void {
  const other = used.find((atom) => !atoms.includes(atom));
  if (other !== undefined)
    throw new SheetError(`\`${other.slice(0, 40)}\` is not among the atoms, \`${atoms.join(", ")}\`.`, span);
}

export function wordText({ items, loopStart }: NamedWord): string {
  return items.map((atoms, at) => `${at === loopStart ? "loop " : ""}{${atoms.join(", ")}}`).join(" ");
}

function truthIn({ items }: NamedWord): (atom: string, position: number) => boolean {
  return (atom, position) => items[position].includes(atom);
}

/** A row for the formula and for each of its parts. The first value of all is the formula's truth on the lasso. */
export function timelineOf<A>(
  formula: Formula<A>,
  shape: LassoShape,
  truthOf: (atom: A, position: number) => boolean,
): TruthTimeline {
  const truth = evaluateOnLasso(formula, shape, truthOf);
  const positions = [...Array(truth.unrolled.length).keys()];
  const rows: TruthTimeline["rows"][number][] = [];
  const add = (part: Formula<A>, depth: number): void => {
    if (rows.length === MAX_ROWS) return;
    rows.push({ label: printFormula(part), depth, values: positions.map((at) => truth.at(part, at)) });
    for (const operand of subformulasOf(part)) add(operand, depth + 1);
  };
  add(formula, 0);
  return { rows, ...truth.unrolled };
}

export function timelineOnWord(written: Written, word: NamedWord): TruthTimeline {
  const shape = { length: word.items.length, loopStart: word.loopStart };
  const { rows, ...rest } = timelineOf(written.formula, shape, truthIn(word));
  return { ...rest, rows: rows.with(0, { ...rows[0], label: labelOf(written) }) };
}
