/** ∃ names. polyhedron, exactly: the dark shadow and the splinters, each projected in turn. */
import type { Budget } from "../../base/budget";
import { isZero } from "../formula";
import { floorDiv } from "../integers";
import type { Valuation } from "../term";
import { formulaOfBound, holdsAt, withRange, withResidue } from "./bounds";
import { nameQuotient, substitute, Targets } from "./equalities";
import { isInside } from "./inclusion";
import { solveFor, termOf, valueAt } from "./linear";
import { casesOf, charge, type Move, nextMove, type Split } from "./moves";
import { findPoint, sampleOf } from "./omegaTest";
import {
  type Draft,
  includes,
  namesOf,
  type Polyhedron,
  polyhedronOf,
  takeBounds,
  type Union,
} from "./polyhedron";
import { castShadow, planeCount, shadowOf } from "./shadows";
import { absorb, tidy } from "./simplification";
import type { Eliminating, OmegaStep } from "./stepTypes";

export interface Setting {
  readonly budget: Budget;
  /** Whether to yield steps, and not only pauses. */
  readonly watched: boolean;
}

type PlainMove = Exclude<Move, Split>;

function isSplit(move: Move): move is Split {
  return move.kind === "shadows" || move.kind === "planes" || move.kind === "residues";
}

/** Null if the move shows that there is no point. */
function makeMove(draft: Draft, move: PlainMove, budget: Budget): Draft | null {
  charge(draft, move, budget);
  switch (move.kind) {
    case "quotient":
      return nameQuotient(draft, move.bound, move.fresh) ? draft : null;
    case "unbounded":
      for (const name of move.names) takeBounds(draft, name);
      return draft;
    case "exact":
      if (!castShadow(draft, takeBounds(draft, move.name), move.name, false)) return null;
      return move.growth > 2 ? new Map(tidy(draft, budget)) : draft;
    default:
      return substitute(draft, move) ? draft : null;
  }
}

function withoutBooleans(polyhedron: Polyhedron, targets: Targets): Draft {
  return new Map([...polyhedron].filter(([, bound]) => bound.kind !== "truth" || !targets.occurIn(bound)));
}

function stepOf(move: PlainMove, before: Polyhedron, after: Polyhedron | null): OmegaStep {
  const common = {
    algorithm: "omega",
    sets: { source: [before], result: after ? [new Map(after)] : [] },
  } as const;
  switch (move.kind) {
    case "unbounded":
      return { ...common, line: move.kind, names: move.names };
    case "exact":
      return { ...common, line: move.kind, names: [move.name] };
    case "quotient":
      return { ...common, line: move.kind, names: [move.fresh], condition: formulaOfBound(move.bound) };
    default:
      return { ...common, line: move.kind, names: [move.name], condition: isZero(termOf(move.equation)) };
  }
}

/** A polyhedron with no point is projected too, move by move, so that a student can see why it has none. */
export function* projection(
  whole: Polyhedron,
  names: readonly string[],
  setting: Setting,
): Eliminating<Union> {
  const { budget, watched } = setting;
  const algorithm = "omega";
  const present = namesOf(whole);
  names = names.filter((name) => present.has(name));

  const targets = new Targets(names, present);
  const inhabited = (part: Polyhedron | null): Union => (part && sampleOf(part, budget) ? [part] : []);
  if (names.length === 0) return inhabited(whole);
  let result: Union = [];

  function* eliminate(polyhedron: Polyhedron): Eliminating<void> {
    let draft = withoutBooleans(polyhedron, targets);
    for (let move = nextMove(draft, targets); move; move = nextMove(draft, targets)) {
      if (isSplit(move)) {
        // A redundant bound would only add splinters.
        const lean = tidy(draft, budget);
        const again = nextMove(lean, targets);
        if (again && isSplit(again)) return yield* split(lean, again);
        draft = new Map(lean);
        if (!again) break;
        move = again;
      }
      const before = watched ? new Map(draft) : null;
      const after = makeMove(draft, move, budget);
      yield before ? stepOf(move, before, after) : undefined;
      if (!after) return;
      draft = after;
    }
    if (!sampleOf(draft, budget)) return;
    const piece = tidy(draft, budget);
    result = absorb(result, [piece], budget);
    if (watched) yield { algorithm, line: "keep", names, sets: { source: [piece], result } };
  }

  function* split(polyhedron: Polyhedron, move: Split): Eliminating<void> {
    charge(polyhedron, move, budget);
    const source = [polyhedron];
    const names = move.kind === "shadows" ? [move.name] : [];
    let shadows: { real: Union; dark: Union } | null = null;
    if (move.kind === "shadows") {
      const real = inhabited(shadowOf(polyhedron, move.name, "real"));
      const dark = inhabited(shadowOf(polyhedron, move.name, "dark"));
      const agree = real.length === 0 || (dark.length > 0 && isInside(real[0], dark[0], budget));
      shadows = { real, dark };
      if (watched) {
        const splinters = agree ? 0n : planeCount(move.slabs);
        yield { algorithm, line: "real", names, sets: { source, result: real } };
        yield { algorithm, line: "dark", names, splinters, sets: { source, real, result: dark } };
      }
      if (dark.length > 0) yield* eliminate(dark[0]);
      if (agree) return;
    }
    for (const bound of casesOf(move)) {
      budget.tick();
      const part = polyhedronOf([bound], polyhedron);
      const parts = part && (yield* findPoint(part, budget)) ? [part] : [];
      if (watched) {
        const common = { algorithm, names, condition: formulaOfBound(bound) } as const;
        const sets = { source, result: parts };
        yield shadows
          ? { ...common, line: "splinter", sets: { ...sets, ...shadows, plane: part ? [part] : [] } }
          : { ...common, line: "case", sets };
      } else yield;
      if (parts.length > 0) yield* eliminate(parts[0]);
    }
  }

  if (watched) yield { algorithm, line: "start", nest: "enter", names, sets: { source: [whole] } };
  yield* eliminate(whole);
  if (watched) yield { algorithm, line: "done", nest: "leave", names, sets: { source: [whole], result } };
  return result;
}

/** One polyhedron of the projection: that into which `member` falls. No other splinter is made. */
export function projectionAround(
  whole: Polyhedron,
  names: readonly string[],
  member: Valuation,
  budget: Budget,
): Polyhedron {
  const targets = new Targets(names, namesOf(whole));
  const point = new Map(member);
  let draft = withoutBooleans(whole, targets);
  for (let move = nextMove(draft, targets); move; move = nextMove(draft, targets)) {
    if (move.kind === "change") point.set(move.fresh, solveFor(move.equation, move.fresh, point));
    if (move.kind === "quotient")
      point.set(
        move.fresh,
        floorDiv(valueAt(move.bound.form, point) - move.bound.residue, move.bound.modulus),
      );
    const next = isSplit(move) ? caseAround(draft, move, point) : makeMove(draft, move, budget);
    if (!next) throw new Error("a point lies in neither the dark shadow nor a splinter");
    draft = next;
  }
  return draft;
}

function caseAround(polyhedron: Polyhedron, split: Split, point: Valuation): Draft | null {
  if (split.kind === "residues") {
    const { bound } = split;
    return polyhedronOf([withResidue(bound, bound.modulus, valueAt(bound.form, point), true)], polyhedron);
  }
  const dark = split.kind === "shadows" ? shadowOf(polyhedron, split.name, "dark") : null;
  if (dark && includes(dark, point)) return dark;
  const slab = split.slabs.find((slab) => holdsAt(slab, point));
  if (!slab) return null;
  const value = valueAt(slab.form, point);
  return polyhedronOf([withRange(slab, value, value)], polyhedron);
}
