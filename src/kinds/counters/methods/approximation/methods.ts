/** The methods of the portfolio that work on composite sets. */
import { and, not } from "../../../../engine/arithmetic/formula";
import { drain, unwatched } from "../../../../engine/base/steps";
import { asAutomata, automataFor } from "../../composite/asAutomata";
import { asBoundedBdds } from "../../composite/asBoundedBdds";
import { asPolyhedra } from "../../composite/asPolyhedra";
import { type CompositeSpace, compositeSpace, DEFAULT_HEURISTICS } from "../../composite/space";
import type { CounterProperty } from "../../model/model";
import type { Direction } from "../../../../engine/systems/stateSpace";
import type { Method, Searching } from "../method";
import { BoundedCtl } from "./boundedCtl";
import { effortsFor } from "./effort";
import { type Certifier, checkInvariant, upperBound } from "./invariants";
import { Iterates } from "./iterates";
import { type Narrator, withRegions, withSizes } from "./narration";

function codeOf(start: string, image: string, target: string, widening: string): Method["code"] {
  return [
    ["start", `Z := ${start}`],
    ["step", `repeat Z′ := Z ∪ ${image}(Z)`],
    ["hit", `  if Z′ is exact and meets ${target}: fails`],
    ["widen", `  Z := Z ∇ Z′, ${widening}`],
    ["narrow", `once stable, Z := ${start} ∪ ${image}(Z)`],
    ["stable", `if Z misses ${target}: holds`],
    ["retry", "else widen later, and try again"],
  ];
}

const CTL_CODE: Method["code"] = [
  ["start", "for each EU, Z := ∅; for each EG, Z := all"],
  ["step", "  repeat Z′ := goal ∪ (hold ∩ pre(Z))"],
  ["widen", "    to bound EU above or EG below, widen"],
  ["retry", "    to bound EU below or EG above, stop early"],
  ["stable", "  until Z is stable"],
];

function* check<I>(
  space: CompositeSpace<I>,
  direction: Direction,
  property: CounterProperty,
  narrate: Narrator<I>,
  certify: Certifier<I>,
): Searching {
  const { claim } = property;
  const efforts = effortsFor(property);
  if (claim.kind === "invariant")
    return yield* checkInvariant(space, direction, claim.bad, efforts, narrate, certify);
  const checker = new BoundedCtl(space, efforts[0], narrate);
  for (const effort of efforts) {
    const outcome = yield* checker.check(claim.formula, effort);
    if (outcome) return outcome;
  }
  const because =
    "of the states that violate it, every upper bound has an initial state and no lower bound has one";
  return { verdict: "unknown", because };
}

export const widening: Method = {
  name: "widening",
  title: "Widening",
  direction: "forward",
  mayNotEnd: true,
  code: codeOf("initial", "post", "bad", "dropping what moved"),
  ctlCode: CTL_CODE,
  *search(property, budget) {
    const space = compositeSpace(property.system, () => asPolyhedra(budget), budget);
    return yield* check(space, "forward", property, withRegions("widening", space), (set) => ({
      invariant: space.sets.toFormula(set),
    }));
  },
};

/** With all the heuristics: within an upper bound of the reachable states, and with loop closures. */
export const backwardWidening: Method = {
  name: "widening-backward",
  title: "Backward widening",
  direction: "backward",
  mayNotEnd: true,
  code: codeOf("bad", "pre", "initial", "dropping what moved"),
  ctlCode: CTL_CODE,
  *search(property, budget) {
    const heuristics = { ...DEFAULT_HEURISTICS, loopClosures: true };
    const whole = compositeSpace(property.system, () => asPolyhedra(budget), budget, heuristics);
    const narrate = withRegions("widening-backward", whole);
    budget.enter("an upper bound of the reachable states");
    const start = { last: whole.initial, round: 0 };
    const reachable = yield* unwatched(upperBound(whole, "forward", start, effortsFor(property)[1], narrate));
    const space = reachable ? whole.withinInvariant(reachable.set) : whole;
    return yield* check(space, "backward", property, narrate, (set) => {
      const [within, doomed] = [space.all, set].map((part) => space.sets.toFormula(part));
      return { invariant: within && doomed && and([within, not(doomed)]) };
    });
  },
};

export const automataWidening: Method = {
  name: "widening-automata",
  title: "Widening of automata",
  direction: "forward",
  mayNotEnd: true,
  code: codeOf("initial", "post", "bad", "merging states"),
  ctlCode: CTL_CODE,
  *search(property, budget) {
    const engine = automataFor(property.system, budget);
    const space = compositeSpace(property.system, (names) => asAutomata(names, engine), budget);
    const { sets } = space;
    const narrate = withSizes("widening-automata", space, "States of automata");
    return yield* check(space, "forward", property, narrate, (reached) => {
      const invariant = sets.toFormula(reached);
      if (invariant) return { invariant };
      const parts = reached.map(({ control, integers }) =>
        engine.intersect(drain(engine.fromFormula(sets.control.toFormula(control))), integers),
      );
      return { invariant, automaton: { engine, set: parts.reduce((a, b) => engine.union(a, b)) } };
    });
  },
};

const WIDTHS = [4, 6, 8, 12, 16];
const MAX_ROUNDS = 4096;

export const boundedBdds: Method = {
  name: "bounded-bdd",
  title: "BDDs of bounded width",
  direction: "forward",
  mayNotEnd: true,
  code: [
    ["start", "for ever wider integers: Z := initial"],
    ["step", "  repeat Z := Z ∪ post(Z)"],
    ["hit", "    if Z meets bad: fails"],
    ["stable", "  until Z is stable, which proves nothing"],
    ["retry", "  or the rounds are used up"],
  ],
  *search(property, budget) {
    const { system, claim } = property;
    for (const width of WIDTHS) {
      const space = compositeSpace(system, (names, bdd) => asBoundedBdds(names, width, bdd), budget);
      const narrate = withSizes("bounded-bdd", space, "BDD nodes");
      const rounds = Math.min(MAX_ROUNDS, 4 << width);
      const because = `it fails already with integers of ${width} bits`;
      budget.enter(`the states with integers of ${width} bits`);
      yield narrate({
        line: "start",
        round: 0,
        reached: space.initial,
        remark: `Integers have ${width} bits.`,
      });
      if (claim.kind === "ctl") {
        const effort = { delay: rounds, rounds, width: 1, thresholds: [] };
        const outcome = yield* new BoundedCtl(space, effort, narrate).check(claim.formula, effort);
        if (outcome) return { ...outcome, because };
      } else {
        const run = yield* new Iterates(
          space,
          "forward",
          space.initial,
          space.sets.of(claim.bad),
          narrate,
        ).extend(rounds);
        if (typeof run !== "string") return { verdict: false, run, because };
      }
    }
    return {
      verdict: "unknown",
      because: `no violation was found with integers of up to ${WIDTHS.at(-1)} bits, which proves nothing`,
    };
  },
};
