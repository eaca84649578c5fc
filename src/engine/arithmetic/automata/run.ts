/**
 * The run of an automaton on some numbers. They are written in binary, one under the other, and each letter is one
 * column of digits, lowest first. Integers are in two's complement, so the last letter holds their signs.
 */
import { type Listed, listing } from "../../base/listing";
import { drain, type Steps } from "../../base/steps";
import { bitLength } from "../integers";
import type { Valuation } from "../term";
import { type Dfa, successor } from "./dfa";

export interface Run {
  /** Lowest digits first. Each has a "0" or "1" for each of the tracks asked for. */
  readonly letters: readonly string[];
  /** One more than there are letters. */
  readonly states: readonly number[];
  readonly accepted: boolean;
}

interface Move {
  readonly letter: string;
  readonly isSign: boolean;
  readonly from: number;
  readonly to: number;
}

export interface RunStep {
  readonly algorithm: "number-run";
  readonly line: "start" | "read" | "answer";
}

function moveText({ letter, isSign, from, to }: Move): string {
  const what = isSign ? "sign" : "digit";
  return `The ${letter.length === 1 ? `${what} ${letter} leads` : `${what}s ${letter} lead`} from state ${from} to state ${to}`;
}

/** Its context is the numbers as they are written: "x = 4, y = 7". */
const step = listing("number-run", {
  start: ["q := 0", () => "The run starts in state 0, and reads the lowest digits first."],
  letters: ["for each letter b, lowest first"],
  read: ["  q := δ(q, b)", (move: Move) => `${moveText(move)}.`],
  answer: [
    "return whether q accepts",
    (last: Move & { accepted: boolean }, numbers: string) =>
      last.letter === ""
        ? `With no variable to read, the formula is simply ${last.accepted}.`
        : `${moveText(last)}, which ${last.accepted ? "accepts" : "rejects"}: ${numbers} is ${last.accepted ? "a" : "no"} solution.`,
  ],
});

/** Reads the shortest encoding of `point` that has a letter. Over the naturals no value may be negative. */
export function* readDigits(
  dfa: Dfa,
  point: Valuation,
  tracks: readonly string[],
): Steps<Run, Listed<RunStep, string>> {
  const { names, domain } = dfa.alphabet;
  const isSigned = domain === "integers";
  let length = 1;
  for (const value of point.values())
    length = Math.max(length, bitLength(value < 0n ? ~value : value) + Number(isSigned));

  const letters: string[] = [];
  const states = [0];
  yield step.start({});
  for (let place = 0; ; place++) {
    const digitOf = (name: string): number => Number(((point.get(name) ?? 0n) >> BigInt(place)) & 1n);
    const letter = tracks.map(digitOf).join("");
    const from = states[place];
    const to = successor(dfa, from, (level) => digitOf(names[level]));
    letters.push(letter);
    states.push(to);
    if (letters.length === length) {
      const accepted = dfa.accepting[to] === 1;
      yield step.answer({ letter, isSign: isSigned, from, to, accepted });
      return { letters, states, accepted };
    }
    yield step.read({ letter, isSign: false, from, to });
  }
}

export function runOf(dfa: Dfa, point: Valuation, tracks: readonly string[]): Run {
  return drain(readDigits(dfa, point, tracks));
}
