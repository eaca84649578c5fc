/**
 * Flat acceleration: the procedure REACH3 of Bardin, Finkel, Leroux and Schnoebelen. It applies the
 * closures of all cycles up to some length, and a watchdog starts it again with longer ones.
 */
import type { Polyhedron, Union } from "../../../../engine/arithmetic/polyhedra/polyhedron";
import type { Valuation } from "../../../../engine/arithmetic/term";
import type { Budget } from "../../../../engine/base/budget";
import { equations, fixedValues, specialised, translationOf } from "../../model/affine";
import type { CounterProperty } from "../../model/model";
import { type Move, Pieces } from "../../model/pieces";
import { runThrough, stepAction } from "../iteration";
import { type CounterStep, type Method, ONLY_INVARIANTS, type Outcome, type Searching } from "../method";
import { type Action, type Found, Reached, regionOf } from "../reached";
import { type Closure, closureOf, isAffine } from "./closure";
import { Cycles } from "./cycles";

/** The watchdog allows so many rounds, and so many pieces, times the square of the cycles' length. */
const ROUNDS = 6;
const PIECES = 60;

/** A transition or a loop, as the search tries it on one piece after another. */
interface Choice {
  readonly move: Move;
  readonly line: "accelerate" | "step";
  actionOn(piece: Polyhedron): Searching<{ action: Action; remark?: string } | null>;
}

function namesOf({ transitions }: Move): string[] {
  return transitions.map(({ name }) => name);
}

function gainText(amounts: Valuation): string {
  return Array.from(amounts, ([name, amount]) => `${String(amount).replace("-", "−")} to ${name}`).join(", ");
}

function glideOf(move: Move, closure: Closure, condition = ""): { action: Action; remark: string } | null {
  if (closure.kind !== "glide") return null;
  const passes = closure.action.transitions.length / move.transitions.length;
  const each = passes === 1 ? "each pass adds" : `every ${passes} passes add`;
  const remark = `Any number of passes of ${namesOf(move).join(" ")} at once: ${condition}${each} ${gainText(closure.amounts)}.`;
  return { action: closure.action, remark };
}

/** x′ = x + d has no closure, but it has one on each piece that fixes d, if the loop leaves d alone. */
function onConstants(pieces: Pieces, move: Move): Choice["actionOn"] {
  const closures = new Map<string, Closure>();
  return function* (piece) {
    if (!isAffine(move)) return null;
    const isFactor = (name: string): boolean =>
      !move.updates.has(name) &&
      [...move.updates.values()].some(({ coefficients }) => coefficients.has(name));
    const values = new Map([...fixedValues(piece)].filter(([name]) => isFactor(name)));
    if (values.size === 0) return null;
    const key = Array.from(values, ([name, value]) => `${name} = ${value}`)
      .sort()
      .join(" and ");
    const special = (): Move => ({
      ...move,
      guard: pieces.cut(move.guard, equations(values)),
      updates: specialised(move.updates, values),
    });
    const closure = closures.get(key) ?? (yield* closureOf(pieces, special()));
    closures.set(key, closure);
    return glideOf(move, closure, `where ${key.replaceAll("-", "−")}, `);
  };
}

function always(choice: { action: Action; remark?: string } | null): Choice["actionOn"] {
  return function* () {
    yield;
    return choice;
  };
}

/** Null if the watchdog ends it. */
function* flattable(
  pieces: Pieces,
  bad: Union,
  choices: readonly Choice[],
  length: number,
): Searching<Outcome | null> {
  const reached = new Reached(pieces.budget);
  let round = 0;
  const step = (line: string, added: readonly Found[], more?: Partial<CounterStep>): CounterStep => ({
    algorithm: "acceleration",
    line,
    round,
    sets: { reached: regionOf(reached.members), added: regionOf(added) },
    ...more,
  });
  function* failure(added: readonly Found[]): Searching<Outcome | null> {
    for (const found of added) {
      const state = pieces.common(found.piece, bad);
      if (!state) continue;
      yield step("hit", added);
      return { verdict: false, run: runThrough(found, state, "forward") };
    }
    return null;
  }

  const given = pieces.initial.flatMap((piece) => reached.add(piece, { kind: "given" }) ?? []);
  yield step("start", given);
  let outcome = yield* failure(given);
  const tried = choices.map(() => new WeakSet<Found>());
  while (!outcome && ++round <= ROUNDS * length ** 2) {
    const before = reached.members;
    for (const [index, choice] of choices.entries()) {
      const added: Found[] = [];
      let remark: string | undefined;
      for (const parent of reached.members.filter((member) => !tried[index].has(member))) {
        tried[index].add(parent);
        const chosen = yield* choice.actionOn(parent.piece);
        if (!chosen) continue;
        for (const piece of chosen.action.apply(parent.piece)) {
          const found = reached.add(piece, { kind: "action", parent, action: chosen.action });
          if (found && added.push(found)) remark = chosen.remark;
        }
      }
      if (added.length === 0) continue;
      yield step(choice.line, added, { transitions: namesOf(choice.move), remark });
      if ((outcome = yield* failure(added))) return outcome;
      if (reached.members.length > PIECES * length ** 2) return null;
    }
    pieces.budget.countIteration();
    if (reached.members !== before) continue;
    yield step("stable", []);
    const because = `the reachable states were computed exactly, with cycles of length ${length > 1 ? `up to ${length}` : 1}`;
    return { verdict: true, invariant: regionOf(reached.members)(), because };
  }
  return outcome;
}

function* search({ system, claim }: CounterProperty, budget: Budget): Searching {
  if (claim.kind !== "invariant") return ONLY_INVARIANTS;
  const pieces = yield* Pieces.of(system, budget);
  const bad = yield* pieces.statesWhere(claim.bad);
  const steps = pieces.moves.map((move): Choice => ({
    move,
    line: "step",
    actionOn: always({ action: stepAction(pieces, move, "forward") }),
  }));
  const loops: Choice[] = [];
  const longer = new Cycles(pieces);
  let cycles: readonly Move[] = pieces.moves;
  for (let length = 1; ; length++) {
    for (const move of cycles) {
      const closure = yield* closureOf(pieces, move);
      if (closure.kind === "glide")
        loops.push({ move, line: "accelerate", actionOn: always(glideOf(move, closure)) });
      if (closure.kind === "refused")
        loops.push({ move, line: "accelerate", actionOn: onConstants(pieces, move) });
      if (closure.kind !== "refused" || length > 1) yield;
      else {
        const remark = `${namesOf(move).join(" ")} cannot be accelerated as it stands: ${closure.reason}.`;
        yield {
          algorithm: "acceleration",
          line: "refuse",
          round: 0,
          transitions: namesOf(move),
          remark,
          obstacle: remark,
        };
      }
    }
    // The closure of a translation has its single step in it.
    const needed = steps.filter(
      ({ move }) =>
        !(move.updates && translationOf(move.updates) && loops.some((loop) => loop.move === move)),
    );
    const outcome = yield* flattable(pieces, bad, [...loops, ...needed], length);
    if (outcome) return outcome;
    const next = yield* longer.longer();
    cycles = next.cycles;
    const remark = `No fixpoint yet, so the search starts again with cycles of length ${length + 1}. The reductions keep ${cycles.length} and spare ${next.spared}.`;
    yield { algorithm: "acceleration", line: "lengthen", round: 0, remark };
  }
}

export const ACCELERATION: Method = {
  name: "acceleration",
  title: "Acceleration",
  direction: "forward",
  mayNotEnd: true,
  share: 2,
  code: [
    ["lengthen", "for k := 1, 2, …"],
    ["refuse", "  C := the cycles up to length k that have a closure"],
    ["start", "  X := Init"],
    ["", "  repeat, until the watchdog barks"],
    ["accelerate", "    for w in C: X := X ∨ post(w*, X)"],
    ["step", "    for each transition t: X := X ∨ post(t, X)"],
    ["hit", "    if X ∧ Bad ≠ ∅ then return unsafe"],
    ["stable", "    if X is unchanged then return safe"],
  ],
  search,
};
