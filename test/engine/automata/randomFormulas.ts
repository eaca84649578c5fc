import fc from "fast-check";
import { readLtl } from "../../../src/calculators/automata/language/ltl/read";
import { holdsOnLasso } from "../../../src/engine/logic/ltlEvaluation";
import { runOn } from "../../../src/engine/automata/words";

export const ATOMS = ["p", "q", "r"];

const FUTURE = "not not X F G F G U U V and or and or implies iff xor".split(" ");
const PAST = "Y Z H O S T".split(" ");

/** Formulas of at most `size` operators. */
export function formulas(size, { past = false, bounded = false } = {}) {
  const operators = past ? [...FUTURE, ...PAST] : FUTURE;
  return fc.noBias(fc.infiniteStream(fc.nat(9999))).map((stream) => {
    const below = (bound) => stream.next().value % bound;
    const grow = (left) => {
      if (left === 0) {
        const name = ATOMS[below(ATOMS.length)];
        return below(16) === 0
          ? { kind: "constant", value: below(2) === 0 }
          : { kind: "atom", atom: name, text: name };
      }
      const kind = operators[below(operators.length)];
      const low = below(3);
      const bounds =
        bounded && /^[FGUVHOST]$/.test(kind) && below(3) === 0
          ? { bounds: { low, high: low + below(2) } }
          : {};
      if (/^(not|[XFGYZHO])$/.test(kind)) return { kind, operand: grow(left - 1), ...bounds };
      const share = below(left);
      const [first, second] = [grow(share), grow(left - 1 - share)];
      return kind === "and" || kind === "or"
        ? { kind, operands: [first, second] }
        : { kind, left: first, right: second, ...bounds };
    };
    return grow(1 + below(size));
  });
}

const letters = fc.subarray(ATOMS);

/** Each letter lists its true atoms. */
export const words = fc
  .tuple(fc.array(letters, { maxLength: 3 }), fc.array(letters, { minLength: 1, maxLength: 4 }))
  .map(([stem, loop]) => ({ items: [...stem, ...loop], loopStart: stem.length }));

export function satisfies({ items, loopStart }, formula) {
  return holdsOnLasso(formula, { length: items.length, loopStart }, (atom, position) =>
    items[position].includes(atom),
  );
}

export function accepts(automaton, { items, loopStart }) {
  const spelt = items.map((names) => automaton.alphabet.atoms.map(({ atom }) => names.includes(atom)));
  return runOn(automaton, { items: spelt, loopStart }).accepted;
}

export const formulaOf = (text) => readLtl(text).statements[0].written.formula;

export const RAW = { rewrite: false, prune: false, simulation: false, determinise: false };
