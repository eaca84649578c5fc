/**
 * Pugh's Omega test (1991) as a projection: ∃ names. polyhedron, exactly, over the integers. Equations are solved first.
 * Then a variable goes by its shadow. Where the real shadow is too large and the dark one too small, the solutions in
 * between lie on a few planes, the splinters, and each is projected in turn. At every step, the projection is the result
 * so far, together with the projections of the polyhedra that are still waiting.
 */
import type { Budget } from "../../base/budget";
import { listing } from "../../base/listing";
import { counted } from "../../base/numbers";
import { isZero } from "../formula";
import { printName, shortText } from "../print";
import { formulaOfBound } from "./bounds";
import { Targets } from "./equalities";
import { isInside } from "./inclusion";
import { termOf } from "./linear";
import { isSplit, makeMove, type PlainMove, withoutBooleans } from "./makeMove";
import { casesOf, charge, nextMove, type Split } from "./moves";
import { findPoint, sampleOf } from "./omegaTest";
import { namesOf, type Polyhedron, polyhedronOf, type Union } from "./polyhedron";
import { planeCount, shadowOf } from "./shadows";
import { absorb, tidy } from "./simplification";
import type { Eliminating } from "./stepTypes";
import { unionText } from "./unionText";

export interface Setting {
  readonly budget: Budget;
  /** Whether to yield steps, and not only pauses. */
  readonly watched: boolean;
}

const MAX_NAMES_TOLD = 5;

interface Told {
  readonly names: readonly string[];
  readonly outcome: string;
}
type Using = Told & { readonly condition: string };
type Case = Using & { readonly isEmpty: boolean };
type Dark = Told & { readonly splinters: bigint; readonly isEmpty: boolean; readonly isRealEmpty: boolean };

const v = ({ names }: Told): string =>
  names.length > MAX_NAMES_TOLD ? counted(names.length, "variable") : names.map(printName).join(", ");
const points = ({ isEmpty }: Case): string => (isEmpty ? "no integer point" : "integer points");

function darkText(now: Dark): string {
  if (now.isRealEmpty) return "The dark shadow lies within the real one, so it is empty too.";
  const splinters = counted(now.splinters, "splinter");
  if (now.isEmpty)
    return `The dark shadow is empty: the bounds on ${v(now)} are nowhere far enough apart. Any solution is on one of ${splinters}.`;
  const rest =
    now.splinters === 0n ? "It is all of the real shadow." : `Any other solution is on one of ${splinters}.`;
  return `The dark shadow is ${now.outcome}: there the bounds are so far apart that an integer ${v(now)} must fit. ${rest}`;
}

const step = listing("omega-projection", {
  start: ["for each polyhedron under an ∃", (now: Told) => `Eliminate ${v(now)} from ${now.outcome}.`],
  variables: ["  while it has a bound variable v"],
  quotient: [
    "    m | t: write t = m·σ",
    (now: Using) => `${now.condition} is restated with its quotient ${v(now)}, which is then eliminated too.`,
  ],
  change: [
    "    large factors: change variable",
    (now: Using) =>
      `The change of variable ${now.condition} replaces ${v(now)}. It keeps the integer points, and makes the factors smaller.`,
  ],
  substitute: [
    "    a·v = t: substitute",
    (now: Using) =>
      `The equation ${now.condition} gives ${v(now)}, which must be whole. Substituting leaves ${now.outcome}.`,
  ],
  unbounded: [
    "    v is open-ended: drop its bounds",
    (now: Told) =>
      `Nothing bounds ${v(now)} on one side, so a value always fits. Dropping the bounds leaves ${now.outcome}.`,
  ],
  exact: [
    "    the shadow is exact: take it",
    (now: Told) =>
      `Wherever a real ${v(now)} fits between its bounds, so does an integer. The shadow ${now.outcome} is exact.`,
  ],
  case: [
    "    few cases: try each",
    (now: Case) => `There are few cases, so each is tried. ${now.condition} has ${points(now)}.`,
  ],
  real: [
    "    else cast the real shadow",
    (now: Told) =>
      `The real shadow is ${now.outcome}: there a real ${v(now)} fits between the bounds, but perhaps no integer.`,
  ],
  dark: ["      go on with the dark shadow", darkText],
  splinter: [
    "      go on with each splinter",
    (now: Case) =>
      `The splinter ${now.condition} runs close along a bound on ${v(now)}. It has ${points(now)}.`,
  ],
  keep: [
    "  add what is left to the result",
    (now: Told) => `Nothing is left to eliminate: ${now.outcome} joins the result.`,
  ],
  done: ["  return the result", (now: Told) => `The projection is exactly ${now.outcome}.`],
});

/** A polyhedron with no point is projected too, move by move, so that a student can see why it has none. */
export function* projection(
  whole: Polyhedron,
  names: readonly string[],
  setting: Setting,
): Eliminating<Union> {
  const { budget, watched } = setting;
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
      if (before) yield* tell(move, before, after);
      else yield;
      if (!after) return;
      draft = after;
    }
    if (!sampleOf(draft, budget)) return;
    const piece = tidy(draft, budget);
    result = absorb(result, [piece], budget);
    if (watched) yield step.keep({ names, outcome: unionText([piece]), sets: { source: [piece], result } });
  }

  function* split(polyhedron: Polyhedron, move: Split): Eliminating<void> {
    charge(polyhedron, move, budget);
    const source = [polyhedron];
    const names = move.kind === "shadows" ? [move.name] : [];
    // Only a watched run has them, without their redundant bounds.
    let shadows: { real: Union; dark: Union } | null = null;
    if (move.kind === "shadows") {
      const real = inhabited(shadowOf(polyhedron, move.name, "real"));
      const dark = inhabited(shadowOf(polyhedron, move.name, "dark"));
      const agree = real.length === 0 || (dark.length > 0 && isInside(real[0], dark[0], budget));
      if (watched) {
        shadows = {
          real: real.map((each) => tidy(each, budget)),
          dark: dark.map((each) => tidy(each, budget)),
        };
        const splinters = agree ? 0n : planeCount(move.slabs);
        yield step.real({ names, outcome: unionText(shadows.real), sets: { source, result: shadows.real } });
        yield step.dark({
          names,
          splinters,
          isEmpty: dark.length === 0,
          isRealEmpty: real.length === 0,
          outcome: unionText(shadows.dark),
          sets: { source, result: shadows.dark },
        });
      }
      if (dark.length > 0) yield* eliminate(dark[0]);
      if (agree) return;
    }
    for (const bound of casesOf(move)) {
      budget.tick();
      const part = polyhedronOf([bound], polyhedron);
      const parts = part && (yield* findPoint(part, budget)) ? [part] : [];
      if (watched) {
        const condition = shortText(formulaOfBound(bound));
        const tried = { names, condition, outcome: unionText(parts), isEmpty: parts.length === 0 };
        const sets = { source, result: parts };
        if (shadows)
          yield step.splinter({ ...tried, sets: { ...sets, ...shadows, plane: part ? [part] : [] } });
        else yield step.case({ ...tried, sets });
      } else yield;
      if (parts.length > 0) yield* eliminate(parts[0]);
    }
  }

  if (watched)
    yield step.start({ nest: "enter", names, outcome: unionText([whole]), sets: { source: [whole] } });
  yield* eliminate(whole);
  if (watched)
    yield step.done({ nest: "leave", names, outcome: unionText(result), sets: { source: [whole], result } });
  return result;
}

function* tell(move: PlainMove, before: Polyhedron, after: Polyhedron | null): Eliminating<void> {
  const result = after ? [new Map(after)] : [];
  const made = { outcome: unionText(result), sets: { source: [before], result } };
  if (move.kind === "unbounded") yield step.unbounded({ ...made, names: move.names });
  else if (move.kind === "exact") yield step.exact({ ...made, names: [move.name] });
  else if (move.kind === "quotient")
    yield step.quotient({ ...made, names: [move.fresh], condition: shortText(formulaOfBound(move.bound)) });
  else {
    const solved = { ...made, names: [move.name], condition: shortText(isZero(termOf(move.equation))) };
    if (move.kind === "change") yield step.change(solved);
    else yield step.substitute(solved);
  }
}
