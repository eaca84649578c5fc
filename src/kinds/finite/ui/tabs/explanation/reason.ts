/** The marked atoms of an explained lasso, in words. Steps count from 0, as in the table of the trace. */
import type { ExplainedLasso } from "../../../ltl/ltlTypes";

const MAX_RANGES = 4;

export interface Cause {
  readonly atom: string;
  readonly value: boolean;
  readonly when: string;
}

/** In order of time. */
export function causesIn({ rows, steps, loopStart }: ExplainedLasso): Cause[] {
  const found = new Map<string, { atom: string; value: boolean; positions: Set<number> }>();
  for (const { text, values, causes } of rows.filter(({ isAtom }) => isAtom)) {
    const atom = text.replace(/^¬(?=[\w.]+$)/, "");
    for (const position of causes) {
      const value = values[position] === (atom === text);
      const key = `${value} ${atom}`;
      const cause = found.get(key) ?? { atom, value, positions: new Set() };
      found.set(key, cause);
      cause.positions.add(position);
    }
  }
  return [...found.values()]
    .map((cause) => ({ ...cause, positions: [...cause.positions].sort((a, b) => a - b) }))
    .sort((a, b) => a.positions[0] - b.positions[0] || a.positions.length - b.positions.length)
    .map(({ atom, value, positions }) => ({
      atom,
      value,
      when: timeText(positions, steps.length, loopStart),
    }));
}

function timeText(positions: readonly number[], length: number, loopStart: number): string {
  const ranges: [number, number][] = [];
  for (const position of positions) {
    const last = ranges.at(-1);
    if (last?.[1] === position - 1) last[1] = position;
    else ranges.push([position, position]);
  }
  const [low, high] = ranges[ranges.length - 1];
  const isEndless = low <= loopStart && high === length - 1;
  if (isEndless && low === 0) return "at every step";
  const finite = isEndless ? ranges.slice(0, -1) : ranges;
  const listed = finite.slice(0, MAX_RANGES).map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`));
  const isOne = finite.length === 1 && finite[0][0] === finite[0][1];
  const parts =
    finite.length > 0
      ? [`at step${isOne ? "" : "s"} ${listed.join(", ")}${finite.length > MAX_RANGES ? ", …" : ""}`]
      : [];
  if (isEndless) parts.push(`from step ${low} on`);
  else if (positions[0] >= loopStart) return `${parts[0]}, in each round of the loop`;
  return parts.join(" and ");
}
