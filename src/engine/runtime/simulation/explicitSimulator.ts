/** The simulator of a kind that lists its moves one by one. */
import type { Budget } from "../../base/budget";
import type { Steps } from "../../base/steps";
import type { ValueTexts } from "../reportTypes";
import {
  chance,
  type LabelledMove,
  MAX_RANDOM_STEPS,
  type Simulator,
  type TransitionSystem,
  type WalkMove,
} from "./simulator";

/** A random step is one of this many first moves. */
const MAX_DRAWN = 1000;

function walkMoveOf({ label, state }: LabelledMove): WalkMove {
  return { state, inputs: label ? { transition: label } : {}, mover: null };
}

function hasValues({ label, state }: LabelledMove, fixed: ValueTexts): boolean {
  const values = new Map(Object.entries({ ...(label && { transition: label }), ...state }));
  return Object.entries(fixed).every(([name, value]) => (values.get(name) ?? value) === value);
}

function isSameState(first: ValueTexts, second: ValueTexts): boolean {
  return Object.keys({ ...first, ...second }).every((name) => first[name] === second[name]);
}

export function explicitSimulator(system: TransitionSystem, budget: Budget): Simulator {
  function* movesFrom(from: ValueTexts | null, fixed: ValueTexts): Iterable<LabelledMove> {
    if (from) yield* system.moves(from, fixed);
    else for (const state of system.initial(fixed)) yield { label: "", state };
  }

  /** Typed integers, written as states have them. One that cannot be read is left out. */
  function readFixed(
    from: ValueTexts | null,
    typed: ValueTexts,
  ): { fixed: ValueTexts; problem: string | null } {
    const fixed = new Map(Object.entries(typed));
    let problem = null;
    for (const { name, values } of fixed.size > 0 ? (system.choices?.(from) ?? []) : []) {
      const text = fixed.get(name)?.trim().replace("−", "-");
      if (values || text === undefined) continue;
      if (/^[-+]?\d+$/.test(text)) fixed.set(name, String(BigInt(text)));
      else {
        fixed.delete(name);
        problem = `The value of \`${name}\` must be a whole number.`;
      }
    }
    return { fixed: Object.fromEntries(fixed), problem };
  }

  function* first(
    count: number,
    moves: Iterable<LabelledMove>,
    isWanted: (move: LabelledMove) => boolean,
  ): Steps<LabelledMove[], undefined> {
    const found: LabelledMove[] = [];
    for (const move of moves) {
      if (isWanted(move)) found.push(move);
      if (found.length === count) break;
      budget.tick();
      yield;
    }
    return found;
  }

  /** A move with no label stands for any transition. */
  function* isMove(from: ValueTexts | null, move: LabelledMove): Steps<boolean, undefined> {
    if (system.hasMove) return system.hasMove(from, move);
    const isIt = ({ label, state }: LabelledMove): boolean =>
      isSameState(state, move.state) && (move.label === "" || move.label === label);
    return (yield* first(1, movesFrom(from, move.state), isIt)).length > 0;
  }

  return {
    *options(from, narrowing, offset, limit) {
      if (from && system.isState?.(from) === false) return null;
      const { fixed, problem } = readFixed(from, narrowing.fixed);
      const end = Number(offset) + limit;
      // One more than is shown tells whether there is another page.
      const all = yield* first(end + 1, movesFrom(from, {}), () => true);
      const isNarrowed = Object.keys(fixed).length > 0;
      const matching = isNarrowed
        ? yield* first(end + 1, movesFrom(from, fixed), (move) => hasValues(move, fixed))
        : all;
      const lists = { total: all, matching };
      return {
        total: String(Math.min(all.length, end)),
        matching: String(Math.min(matching.length, end)),
        uncounted: (["total", "matching"] as const).filter((count) => lists[count].length > end),
        moves: matching.slice(Number(offset), end).map(walkMoveOf),
        problem,
        inputs: system.choices?.(from) ?? [],
      };
    },

    /** A transition is drawn first, so that one with many successors does not crowd out the others. */
    *walkAtRandom({ from, fixed: typed, position, steps, seed }) {
      const walked: WalkMove[] = [];
      if (from && system.isState?.(from) === false) return walked;
      while (walked.length < Math.min(steps, MAX_RANDOM_STEPS)) {
        const state = walked.at(-1)?.state ?? from;
        const { fixed } = readFixed(state, walked.length === 0 ? typed : {});
        const listed = system.sample?.(state, fixed) ?? movesFrom(state, fixed);
        const moves = yield* first(MAX_DRAWN, listed, (move) => hasValues(move, fixed));
        if (moves.length === 0) break;
        const random = chance(seed, position + walked.length);
        const draw = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
        const label = draw([...new Set(moves.map((move) => move.label))]);
        walked.push(walkMoveOf(draw(moves.filter((move) => move.label === label))));
      }
      return walked;
    },

    *review({ states, inputs }) {
      if (states.length === 0) return { valid: 0, startsInitially: true, watched: [] };
      const startsInitially = yield* isMove(null, { label: "", state: states[0] });
      let valid = startsInitially || system.isState?.(states[0]) ? 1 : 0;
      for (; valid > 0 && valid < states.length; valid++) {
        const label = inputs.at(valid - 1)?.transition ?? "";
        const follows = yield* isMove(states[valid - 1], { label, state: states[valid] });
        if (!follows) break;
        yield;
      }
      return { valid, startsInitially: valid === 0 || startsInitially, watched: [] };
    },
  };
}
