/** The fixpoint of the finite checker, on unions of polyhedra. It is exact, and it need not end. */
import { not } from "../../../engine/arithmetic/formula";
import type { Polyhedron, Union } from "../../../engine/arithmetic/polyhedra/polyhedron";
import type { Valuation } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import type { Run } from "../model/execution";
import type { CounterProperty } from "../model/model";
import { type Move, Pieces } from "../model/pieces";
import { type CounterStep, type Method, ONLY_INVARIANTS, type Searching } from "./method";
import { type Action, type Found, linksFrom, Reached, regionOf } from "./reached";

type Direction = Method["direction"];

export function stepAction(pieces: Pieces, move: Move, direction: Direction): Action {
  const image = (piece: Polyhedron): Union => pieces.image(piece, move);
  const preimage = (piece: Polyhedron): Union => pieces.preimage(piece, move);
  const [apply, reverse] = direction === "forward" ? [image, preimage] : [preimage, image];
  return {
    transitions: move.transitions,
    apply,
    undo(piece, state) {
      const source = pieces.common(piece, reverse(pieces.single(state)));
      return source && { state: source, times: 1n };
    },
  };
}

export function runThrough(found: Found, state: Valuation, direction: Direction): Run {
  const links = linksFrom(found, state);
  if (direction === "backward")
    return { start: state, legs: links.map((link) => ({ ...link, end: link.near })) };
  return {
    start: links.at(-1)?.near ?? state,
    legs: links.reverse().map((link) => ({ ...link, end: link.far })),
  };
}

function* iterate({ system, claim }: CounterProperty, budget: Budget, direction: Direction): Searching {
  if (claim.kind !== "invariant") return ONLY_INVARIANTS;
  const pieces = yield* Pieces.of(system, budget);
  const bad = yield* pieces.statesWhere(claim.bad);
  const [start, goal] = direction === "forward" ? [pieces.initial, bad] : [bad, pieces.initial];
  const actions = pieces.moves.map((move) => stepAction(pieces, move, direction));
  const reached = new Reached(budget);
  let frontier = start.flatMap((piece) => reached.add(piece, { kind: "given" }) ?? []);
  for (let round = 0; ; round++) {
    const fired = frontier.flatMap(({ origin }) =>
      origin.kind === "action" ? origin.action.transitions : [],
    );
    const step = (line: string): CounterStep => ({
      algorithm: "iteration",
      line,
      round,
      sets: { reached: regionOf(reached.members), added: regionOf(frontier) },
      transitions: [...new Set(fired.map(({ name }) => name))],
    });
    if (frontier.length === 0) {
      yield step("stable");
      const region = regionOf(reached.members)();
      const invariant = direction === "forward" ? region : not(region);
      return { verdict: true, invariant, because: `the iterates stopped growing in round ${round}` };
    }
    yield step(round === 0 ? "start" : "step");
    for (const found of frontier) {
      const state = pieces.common(found.piece, goal);
      if (!state) continue;
      yield step("hit");
      return { verdict: false, run: runThrough(found, state, direction) };
    }
    const next: Found[] = [];
    for (const parent of frontier)
      for (const action of actions) {
        for (const piece of action.apply(parent.piece)) {
          const found = reached.add(piece, { kind: "action", parent, action });
          if (found) next.push(found);
        }
        yield;
      }
    frontier = next;
    budget.countIteration();
  }
}

export const ITERATION: Method = {
  name: "iteration",
  title: "Plain iteration",
  direction: "forward",
  mayNotEnd: true,
  code: [
    ["start", "X := Init"],
    ["", "repeat"],
    ["hit", "  if X ∧ Bad ≠ ∅ then return unsafe"],
    ["step", "  X := X ∨ post(X)"],
    ["stable", "until X is unchanged; return safe"],
  ],
  search: (property, budget) => iterate(property, budget, "forward"),
};

export const BACKWARD_ITERATION: Method = {
  name: "backward",
  title: "Backward iteration",
  direction: "backward",
  mayNotEnd: true,
  code: [
    ["start", "X := Bad"],
    ["", "repeat"],
    ["hit", "  if X ∧ Init ≠ ∅ then return unsafe"],
    ["step", "  X := X ∨ pre(X)"],
    ["stable", "until X is unchanged; return safe"],
  ],
  search: (property, budget) => iterate(property, budget, "backward"),
};
