import { describe, expect, it } from "vitest";
import { drain } from "../../../src/engine/base/steps";
import { BddManager, FALSE, TRUE } from "../../../src/engine/bdd/manager";
import { fairGlobally } from "../../../src/engine/checking/fairGlobally";
import { reachableStates } from "../../../src/engine/checking/reachability";
import { existsUntil } from "../../../src/engine/checking/until";
import { Dice } from "../../dice";
import { systemOf } from "../../kinds/finite/symbolic/smvSystems";

const NAMES = ["a", "b", "c", "d", "e", "f", "g", "h"];
const heading = { title: "", operands: { hold: "" } };
const literal = (dice) => `${dice.below(2) ? "" : "!"}${dice.pick(NAMES)}`;
const gate = (dice) => `(${literal(dice)} ${dice.pick(["&", "|", "xor"])} ${literal(dice)})`;

function frame(dice, moves) {
  return `VAR ${NAMES.map((name) => `${name} : boolean;`).join(" ")} n : 0..2;
    ASSIGN init(n) := 0; ${NAMES.map((name) => `init(${name}) := FALSE;`).join(" ")}
    ${dice.below(3) ? "" : `INVAR !(${dice.pick(NAMES)} & ${gate(dice)})`}
    ${dice.below(2) ? "" : `FAIRNESS ${gate(dice)}`} ${moves}`;
}

const KINDS = {
  processes: (dice) =>
    frame(
      dice,
      `VAR ${NAMES.map((name) => `p${name} : process cell(${name}, ${gate(dice)});`).join(" ")}
      ASSIGN next(n) := a ? (n + 1) mod 3 : n;
      MODULE cell(out, value) ASSIGN next(out) := value; ${dice.below(3) ? "" : "FAIRNESS running"}`,
    ),
  disjuncts(dice) {
    const action = (name) => {
      const kept = [...NAMES, "n"].filter((other) => other !== name).map((v) => `next(${v}) = ${v}`);
      const move = name === "n" ? "next(n) = n + 1" : `next(${name}) = (i ? ${gate(dice)} : !${name})`;
      return `(${literal(dice)} & ${move} & ${kept.join(" & ")})`;
    };
    return frame(dice, `IVAR i : boolean; TRANS ${[...NAMES, ...NAMES, "n"].map(action).join(" | ")}`);
  },
  gates: (dice) =>
    frame(
      dice,
      `ASSIGN ${NAMES.map((name) => `next(${name}) := ${gate(dice)} union ${name};`).join(" ")}
      next(n) := (b ? 2 : 1) union n; TRANS !(next(a) & next(c)) TRANS next(d) -> next(${dice.pick(NAMES)})`,
    ),
};

describe.each(Object.entries(KINDS))("shortcuts on %s", (_, make) => {
  it("end at the textbook's fixpoints, and are really taken", () => {
    let saturating = 0;
    for (let seed = 0; seed < 25; seed++) {
      const dice = new Dice(seed);
      const { system } = systemOf(make(dice));
      const { bdd, layout, space, quickSpace } = system;
      if (quickSpace.shortcuts.saturation("forward", space.all)) saturating++;
      const bit = () => bdd.variable(dice.pick(layout.stateBits)) ^ dice.below(2);
      const reached = drain(reachableStates(space));
      expect(drain(reachableStates(quickSpace)), `seed ${seed}`).toBe(reached);
      expect(drain(reachableStates(quickSpace, space.initial, () => false, "wide"))).toBe(reached);
      for (const all of [space.all, reached]) {
        const [plain, quick] = [space.within(all), quickSpace.within(all)];
        const hold = bdd.and(all, bdd.orAll([bit(), bit(), bit()]));
        const goal = bdd.andAll([all, bit(), bit(), bit()]);
        expect(drain(existsUntil(quick, hold, goal, heading)), `seed ${seed}`).toBe(
          drain(existsUntil(plain, hold, goal, heading)),
        );
        expect(drain(fairGlobally(quick, hold, heading))).toBe(drain(fairGlobally(plain, hold, heading)));
        bdd.sift();
      }
    }
    expect(saturating).toBeGreaterThan(18);
  });
});

it("trims a long chain to the same iterates as EG's textbook form", () => {
  const { system } = systemOf(`VAR n : 0..63; x : array 0..5 of boolean; y : array 0..5 of boolean;
    TRANS next(n) = n + 1 | n = 9 & next(n) = 3`);
  const { bdd, layout, space, quickSpace } = system;
  const bits = layout.stateBits.slice(6).map((bit) => bdd.variable(bit));
  // A wide condition at the loop makes the iterate costly, and what drops out cheap.
  const wide = bdd.orAll(bits.slice(0, 6).map((bit, at) => bdd.and(bit, bits[at + 6])));
  bdd.autoReorder = false;
  bdd.setOrder(layout.stateBits);
  const hold = bdd.and(space.all, bdd.or(bdd.variable(layout.stateBits[0]), wide));
  const iterates = (one) =>
    Array.from(fairGlobally(one, hold, heading), ({ sets }) => bdd.retain(sets.current));
  expect(iterates(quickSpace)).toEqual(iterates(space));
  expect(iterates(space).length).toBeGreaterThan(50);
});

it("saturates in instalments, with the order changed between them", () => {
  const bdd = new BddManager();
  const cells = Array.from({ length: 12 }, (_, at) => [bdd.addVariable(`x${at}`), bdd.addVariable(`y${at}`)]);
  const isSet = (at) => bdd.variable(cells[at][0]);
  // Each cell may be switched on once the next one is on, so only the final segments are reached.
  const moves = cells.map(([now, next], at) => ({
    stages: [
      { relation: bdd.and(at < 11 ? isSet(at + 1) : TRUE, bdd.variable(next)), cube: bdd.cube([now]) },
    ],
    after: bdd.renaming([[next, now]]),
    variables: [now, next, ...(cells[at + 1] ?? [])],
  }));
  const dice = new Dice(1);
  let outcome = { reached: bdd.literals(cells.map(([now]) => [now, false])), complete: false };
  let instalments = 0;
  for (; !outcome.complete; instalments++) {
    outcome = bdd.saturate(outcome.reached, TRUE, moves, 3);
    bdd.setOrder(cells[dice.below(12)]);
  }
  expect(instalments).toBeGreaterThan(1);
  const gaps = bdd.orAll(cells.slice(1).map((_, at) => bdd.difference(isSet(at), isSet(at + 1))));
  expect(bdd.xor(outcome.reached, bdd.not(gaps))).toBe(FALSE);
});
