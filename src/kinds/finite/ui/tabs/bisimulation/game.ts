/**
 * The game of a simulation or a bisimulation. Munu's moves follow from the rounds in which pairs drop
 * out, so the user's moves alone give the whole play.
 */
import type { Challenge, Pair } from "../../../../../engine";
import type { RelatedModels } from "../../../bisimulation/types";
import { across, pairAfter } from "./wording";

export type Role = "challenger" | "defender";

export interface Turn {
  readonly challenge: Challenge;
  readonly answer?: number;
}

export interface Play {
  readonly turns: readonly Turn[];
  /** Where the last whole turn ended; null before the initial states are chosen. */
  readonly pair: Pair | null;
  /** What the user may do now. */
  readonly options: readonly Challenge[];
  /** How many of the user's moves were legal, and made. */
  readonly made: number;
  readonly end: { readonly winner: Role; readonly reason: "labels" | "stuck" | "repeat" } | null;
}

export function play(related: RelatedModels, role: Role, moves: readonly Challenge[]): Play {
  const { models, rounds, challengers } = related;
  const turns: Turn[] = [];
  const met = new Set<string>();
  let pair: Pair | null = null;
  let made = 0;
  const movesOn = (side: Challenge["side"]): Challenge[] =>
    (pair ? models[side].successors[pair[side]] : models[side].initial).map((state) => ({ side, state }));
  const roundAfter = (challenge: Challenge, answer: Challenge): number => {
    const [s, t] = pairAfter(challenge, answer.state);
    return rounds[s][t];
  };
  const take = (options: readonly Challenge[]): Challenge | undefined => {
    const move = options.find(
      ({ side, state }) => side === moves.at(made)?.side && state === moves[made].state,
    );
    if (move) made++;
    return move;
  };
  /** The quickest win; where there is none, the move with the most wrong answers. */
  const danger = (challenge: Challenge): number => {
    const outcomes = movesOn(across(challenge.side)).map((answer) => roundAfter(challenge, answer));
    const last = Math.max(-1, ...outcomes);
    return last < Infinity ? 1 + 1 / (2 + last) : outcomes.filter(Number.isFinite).length / outcomes.length;
  };
  const stop = (options: readonly Challenge[], end: Play["end"] = null): Play => ({
    turns,
    pair,
    options,
    made,
    end,
  });

  for (;;) {
    const challenges = challengers.flatMap(movesOn);
    if (challenges.length === 0) return stop([], { winner: "defender", reason: "stuck" });
    const challenge = role === "challenger" ? take(challenges) : best(challenges, danger);
    if (!challenge) return stop(challenges);
    turns.push({ challenge });
    const answers = movesOn(across(challenge.side));
    if (answers.length === 0) return stop([], { winner: "challenger", reason: "stuck" });
    const answer = role === "defender" ? take(answers) : best(answers, (each) => roundAfter(challenge, each));
    if (!answer) return stop(answers);
    turns[turns.length - 1] = { challenge, answer: answer.state };
    pair = pairAfter(challenge, answer.state);
    if (rounds[pair[0]][pair[1]] === 0) return stop([], { winner: "challenger", reason: "labels" });
    if (met.has(pair.join())) return stop([], { winner: "defender", reason: "repeat" });
    met.add(pair.join());
  }
}

function best(moves: readonly Challenge[], worth: (move: Challenge) => number): Challenge {
  return moves.reduce((kept, move) => (worth(move) > worth(kept) ? move : kept));
}
