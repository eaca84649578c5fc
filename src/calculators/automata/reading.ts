/** A word beside a formula and its automaton: each subformula's truth at each position, and the run. */
import type { Automaton } from "../../engine/automata/automaton";
import { runOn } from "../../engine/automata/words";
import type { NamedWord } from "./language/ltl/read";
import { labelOf, type Written } from "./language/ltl/written";
import { evaluateOnLasso, foldPosition } from "../../engine/logic/ltlEvaluation";
import type { WordReading } from "./labTypes";

const MAX_ROWS = 200;
/** Of the automaton, times the letters of the word. */
const MAX_EDGES = 500_000;

export function readWord(
  word: NamedWord,
  written: Written | null,
  automaton: Automaton<string> | null,
): WordReading {
  const { items } = word;
  const shape = { length: items.length, loopStart: word.loopStart };
  const truth =
    written && evaluateOnLasso(written.formula, shape, (atom, position) => items[position].includes(atom));
  const letters = items.map(
    (names) => automaton?.alphabet.atoms.map(({ atom }) => names.includes(atom)) ?? [],
  );
  const run =
    automaton && automaton.edges.length * items.length <= MAX_EDGES
      ? runOn(automaton, { ...word, items: letters })
      : null;

  // A run that repeats has gone round the word's loop a whole number of times.
  const looped =
    run && run.loopStart !== null ? { length: run.edges.length, loopStart: run.loopStart } : null;
  const period = shape.length - shape.loopStart;
  const settled = Math.max(truth?.unrolled.loopStart ?? shape.loopStart, looped?.loopStart ?? 0);
  const stem = looped || !run ? settled : Math.max(settled, run.edges.length + 1 - period);
  const length = stem + (looped ? looped.length - looped.loopStart : period);
  const positions = [...Array(length).keys()];
  return {
    accepted: written && truth ? truth.at(written.formula, 0) : (run?.accepted ?? null),
    length,
    loopStart: stem,
    rows:
      written && truth
        ? outline(written).map(({ part, ...row }) => ({
            ...row,
            values: positions.map((at) => truth.at(part.formula, at)),
          }))
        : [],
    run: run && {
      edges: looped ? positions.map((at) => run.edges[foldPosition(looped, at)]) : run.edges,
      stuck: !looped,
    },
  };
}

type Row = Omit<WordReading["rows"][number], "values"> & { readonly part: Written };

/** Depth first. A part that is written twice has one row. */
function outline(whole: Written): Row[] {
  const labels = new Map<Written, string>();
  const rows = new Map<string, Row>();
  const stack = [{ part: whole, depth: 0 }];
  for (let top = stack.pop(); top && rows.size < MAX_ROWS; top = stack.pop()) {
    const { part, depth } = top;
    const label = labelOf(part, labels);
    if (rows.has(label) || (depth > 0 && !part.operator)) continue;
    rows.set(label, { part, label, depth, span: { start: part.span.start, end: part.span.end } });
    for (const inner of part.parts.toReversed()) stack.push({ part: inner, depth: depth + 1 });
  }
  return [...rows.values()];
}
