/** The transitions and the accelerated cycles that the search tries on one piece after another. */
import type { Polyhedron } from "../../../../engine/arithmetic/polyhedra/polyhedron";
import type { Valuation } from "../../../../engine/arithmetic/term";
import type { Steps } from "../../../../engine/base/steps";
import { equations, fixedValues, specialised, translationOf } from "../../model/affine";
import type { Move, Pieces } from "../../model/pieces";
import { type Action, type Member, type Reached, stepAction } from "../reached";
import { type Closure, closureOf, isAffine } from "./closure";

/** What the closure of a cycle does: where some counters have these `values`, every so many `passes` add `amounts`. */
export interface Effect {
  readonly values: Valuation;
  readonly passes: number;
  readonly amounts: Valuation;
}

type ActionOn = (piece: Polyhedron) => Steps<{ action: Action; effect?: Effect } | null, undefined>;

export interface Choice {
  readonly move: Move;
  readonly actionOn: ActionOn;
}

function accelerated(
  move: Move,
  closure: Closure,
  values: Valuation,
): { action: Action; effect: Effect } | null {
  if (closure.kind !== "translation") return null;
  const { action, amounts } = closure;
  return { action, effect: { values, amounts, passes: action.transitions.length / move.transitions.length } };
}

/** x′ = x + d has no closure, but it has one on each piece that fixes d, if the loop leaves d alone. */
function onConstants(pieces: Pieces, move: Move): ActionOn {
  const closures = new Map<string, Closure>();
  return function* (piece) {
    if (!isAffine(move)) return null;
    const isFactor = (name: string): boolean =>
      !move.updates.has(name) &&
      [...move.updates.values()].some(({ coefficients }) => coefficients.has(name));
    const values = new Map([...fixedValues(piece)].filter(([name]) => isFactor(name)));
    if (values.size === 0) return null;
    const key = [...values].map(String).sort().join();
    const special = (): Move => ({
      ...move,
      guard: pieces.cut(move.guard, equations(values)),
      updates: specialised(move.updates, values),
    });
    const closure = closures.get(key) ?? (yield* closureOf(pieces, special()));
    closures.set(key, closure);
    return accelerated(move, closure, values);
  };
}

function always(chosen: { action: Action; effect?: Effect } | null): ActionOn {
  return function* () {
    yield;
    return chosen;
  };
}

/** None where a few ordinary passes give all that the cycle gives. */
export function cycleChoices(pieces: Pieces, move: Move, closure: Closure): Choice[] {
  if (closure.kind === "finite") return [];
  const isRefused = closure.kind === "refused";
  return [
    { move, actionOn: isRefused ? onConstants(pieces, move) : always(accelerated(move, closure, new Map())) },
  ];
}

/** The closure of a translation has its single step in it, so that is left out. */
export function stepChoices(pieces: Pieces, cycles: readonly Choice[]): Choice[] {
  return pieces.moves
    .filter(
      (move) => !(move.updates && translationOf(move.updates) && cycles.some((cycle) => cycle.move === move)),
    )
    .map((move) => ({ move, actionOn: always({ action: stepAction(pieces, move, "forward") }) }));
}

/** Applies a choice to the members that it was not `tried` on. `effect` is that of the last closure that added any. */
export function* applyChoice(
  { actionOn }: Choice,
  reached: Reached,
  tried: WeakSet<Member>,
): Steps<{ added: Member[]; effect?: Effect }, undefined> {
  const added: Member[] = [];
  let effect: Effect | undefined;
  for (const parent of reached.members.filter((member) => !tried.has(member))) {
    tried.add(parent);
    const chosen = yield* actionOn(parent.piece);
    if (!chosen) continue;
    const fresh = reached.addImage(parent, chosen.action);
    added.push(...fresh);
    if (fresh.length > 0) effect = chosen.effect;
  }
  return { added, effect };
}
