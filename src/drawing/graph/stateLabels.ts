/** What is written in the states of a model's graph. The more states there are, the less each can say. */
import { valueText, wrap } from "../text";

type Values = Readonly<Record<string, string>>;

export interface StateLabels {
  /** By state. */
  readonly lines: readonly (readonly string[])[];
  /** The variables in the order of their values, where the lines do not name them. */
  readonly order: readonly string[] | null;
}

const MAX_LINES = 5;
const MAX_WORD_LETTERS = 24;
/** Letters in the whole picture. Past the first figure, values are tried without their names. */
const [FEW_LETTERS, MAX_LETTERS] = [180, 480];
const MAX_STATES = 32;

/** `p.pc` is `p`, if nothing else of `p` is shown. */
function shortNames(names: readonly string[]): string[] {
  const owners = names.map((name) => name.split(".")[0]);
  return names.map((name, at) =>
    owners.indexOf(owners[at]) === owners.lastIndexOf(owners[at]) ? owners[at] : name,
  );
}

/** Lines break at the same variables in every state, so that values can be compared by place. */
function inLines(
  words: readonly (readonly string[])[],
  lineLetters: number,
  maxLetters: number,
): string[][] | null {
  const widths = words[0].map((_, at) => Math.max(...words.map((list) => list[at].length)));
  const rows = wrap(
    widths.map((width) => "x".repeat(width)),
    lineLetters,
  ).map((row) => row.split(" ").length);
  const letters = words.length * widths.reduce((sum, width) => sum + width + 1, 0);
  if (rows.length > MAX_LINES || letters > maxLetters || widths.some((width) => width > MAX_WORD_LETTERS))
    return null;
  return words.map(([...list]) => rows.map((count) => list.splice(0, count).join(" ")));
}

/** Null when that many values would not be legible. */
export function labelStates(states: readonly Values[]): StateLabels | null {
  if (states.length === 0 || states.length > MAX_STATES) return null;
  const all = Object.keys(states[0]);
  const names =
    all.length > 3 ? all.filter((name) => states.some((state) => state[name] !== states[0][name])) : all;
  const short = shortNames(names);
  const named = states.map((state) => names.map((name, at) => valueText(short[at], state[name])));
  const inFull = inLines(named, 11, states.length <= 10 ? MAX_LETTERS : FEW_LETTERS);
  if (inFull) return { lines: inFull, order: null };

  const bits: Partial<Record<string, string>> = { TRUE: "1", FALSE: "0" };
  const areBits = names.every((name) => bits[states[0][name]]);
  const bare = states.map((state) => names.map((name) => bits[state[name]] ?? state[name]));
  const lines = inLines(
    areBits ? bare.map((list) => [list.join("")]) : bare,
    names.length > 3 ? 9 : 7,
    MAX_LETTERS,
  );
  return lines && { lines, order: names };
}
