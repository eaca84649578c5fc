/** How far a tree of evidence is unfolded, and the rows that this gives. */
import type { Piece, Support } from "../../../explaining/evidenceTypes";
import type { Refusal } from "../../../explaining/explicitRun";
import type { ValueTexts } from "../../../../../engine";
import { keyOfState } from "../../tracePath";
import type { Goal } from "../../../../../engine/runtime/reportTypes";

/** A row's address is the index of each support on the way to it: "0.1.0". */
export interface Unfolding {
  /** The row whose evidence is drawn. With null it is the counterexample, or else the first row. */
  readonly focus: string | null;
  readonly open: readonly string[];
  /** For a row that speaks of several states, the one that is explained. */
  readonly picks: Readonly<Partial<Record<string, ValueTexts>>>;
  /** The page of the focused row's set, in decimal. */
  readonly offset: string;
}

export const FOLDED: Unfolding = { focus: null, open: ["0"], picks: {}, offset: "0" };

export interface EvidenceRow {
  readonly address: string;
  readonly depth: number;
  readonly support: Support;
  readonly state: ValueTexts;
  readonly open: boolean;
  /** Only for a row that is open or has the focus. */
  readonly piece?: Piece | Refusal;
}

export type PieceSource = (goal: Goal, offset: string) => Promise<Piece | Refusal | null>;

export function isChildOf(address: string, parent: string): boolean {
  return address.slice(0, Math.max(0, address.lastIndexOf("."))) === parent;
}

export function offers({ states }: Support, state: ValueTexts): boolean {
  const key = keyOfState(state);
  return states.some((each) => keyOfState(each) === key);
}

/** The rows in sight, top down. Nothing is asked about the rest. */
export async function unfold(
  supports: readonly Support[],
  unfolding: Unfolding,
  pieceOf: PieceSource,
  above: readonly number[] = [],
): Promise<EvidenceRow[]> {
  const rows: EvidenceRow[] = [];
  for (const [index, support] of supports.entries()) {
    const address = [...above, index].join(".");
    const pick = unfolding.picks[address];
    const state = pick && offers(support, pick) ? pick : support.states[0];
    const open = support.temporal && unfolding.open.includes(address);
    const focused = address === (unfolding.focus ?? "0");
    const goal = { node: support.node, value: support.value, state };
    const piece = open || focused ? await pieceOf(goal, focused ? unfolding.offset : "0") : null;
    rows.push({ address, depth: above.length, support, state, open, piece: piece ?? undefined });
    if (open && piece && "supports" in piece)
      rows.push(...(await unfold(piece.supports, unfolding, pieceOf, [...above, index])));
  }
  return rows;
}

/** A counterexample may start in any of many initial states. The tree starts where it does. */
export function startingIn(roots: readonly Support[], start: ValueTexts | undefined): readonly Support[] {
  const [first, ...others] = roots;
  if (!first || !start) return roots;
  const rest = first.states.filter((state) => keyOfState(state) !== keyOfState(start));
  return [{ ...first, states: [start, ...rest] }, ...others];
}
