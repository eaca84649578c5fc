/**
 * From an automaton back to a formula, by guessing and checking: a polyhedron grows from one member by
 * joins and widenings for as long as it stays inside the set. Not every automaton has a formula, and
 * not every formula is found, but one that is found defines exactly the automaton's set.
 */
import { drain } from "../base/steps";
import { type Dfa, tracksOf } from "./automata/dfa";
import type { NumberAutomata } from "./automata/numberAutomata";
import { and, divides, FALSE, type Formula, integers, TRUE } from "./formula";
import { gcd } from "./integers";
import { interval } from "./polyhedra/bounds";
import { join } from "./polyhedra/join";
import { single } from "./polyhedra/linear";
import {
  EVERYTHING,
  formulaOfUnion,
  type Polyhedron,
  polyhedronOf,
  sidesOfAll,
} from "./polyhedra/polyhedron";
import { widenPolyhedron } from "./polyhedra/widening";
import { shift, type Valuation, variable } from "./term";

const MAX_PIECES = 5;
const MAX_GUESSES = 16;
const MAX_MISSES = 4;

export function formulaOfAutomaton(engine: NumberAutomata, set: Dfa): Formula | null {
  const { budget } = engine;
  const names = tracksOf(set);
  const automatonOf = (formula: Formula): Dfa => drain(engine.fromFormula(formula));
  const without = (a: Dfa, b: Dfa): Dfa => engine.intersect(a, engine.complement(b));
  const sample = (of: Dfa): Valuation | null => engine.sample(of, integers(names));
  const first = sample(set);
  if (!first) return FALSE;

  const strides = and(
    names.map((name) => {
      const offset = shift(variable(name), -(first.get(name) ?? 0n));
      for (let modulus = 0n; ;) {
        const other = sample(without(set, automatonOf(divides(modulus, offset))));
        if (!other) return modulus === 0n ? TRUE : divides(modulus, offset);
        modulus = gcd(modulus, (other.get(name) ?? 0n) + offset.constant);
      }
    }),
  );
  const lattice = automatonOf(strides);
  const forbidden = without(lattice, set);
  const pointsOf = (piece: Polyhedron): Dfa => automatonOf(formulaOfUnion([piece]));
  const fits = (piece: Polyhedron): boolean => engine.isEmpty(engine.intersect(pointsOf(piece), forbidden));
  const around = (point: Valuation): Polyhedron =>
    polyhedronOf(Array.from(point, ([name, value]) => interval(single(name), value, value))) ?? EVERYTHING;

  function grown(seed: Valuation, uncovered: Dfa): Polyhedron {
    let piece = around(seed);
    let candidates = uncovered;
    for (let guesses = 0, misses = 0; guesses < MAX_GUESSES && misses < MAX_MISSES; guesses++) {
      candidates = without(candidates, pointsOf(piece));
      const point = sample(candidates);
      if (!point) break;
      const joint = join(piece, around(point), budget);
      if (fits(joint)) {
        const { set: wide } = widenPolyhedron(piece, joint, [], budget);
        piece = fits(wide) ? wide : joint;
      } else {
        misses++;
        candidates = without(candidates, pointsOf(around(point)));
      }
    }
    for (const side of sidesOfAll(piece)) {
      const others = sidesOfAll(piece).filter(
        (other) =>
          other.key !== side.key ||
          (other.kind === "interval" && side.kind === "interval" && other.low !== side.low),
      );
      const looser = polyhedronOf(others) ?? piece;
      if (fits(looser)) piece = looser;
    }
    return piece;
  }

  const pieces: Polyhedron[] = [];
  for (let uncovered = set; pieces.length <= MAX_PIECES;) {
    const seed = sample(uncovered);
    if (!seed) return and([strides, formulaOfUnion(pieces)]);
    pieces.push(grown(seed, uncovered));
    uncovered = without(uncovered, pointsOf(pieces[pieces.length - 1]));
  }
  return null;
}
