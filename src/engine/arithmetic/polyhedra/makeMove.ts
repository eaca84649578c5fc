/** The moves of a projection that need no case distinction. */
import type { Budget } from "../../base/budget";
import { nameQuotient, substitute, type Targets } from "./equalities";
import { charge, type Move, type Split } from "./moves";
import { type Draft, type Polyhedron, takeBounds } from "./polyhedron";
import { castShadow } from "./shadows";
import { tidy } from "./simplification";

export type PlainMove = Exclude<Move, Split>;

export function isSplit(move: Move): move is Split {
  return move.kind === "shadows" || move.kind === "planes" || move.kind === "residues";
}

/** Null if the move shows that there is no point. */
export function makeMove(draft: Draft, move: PlainMove, budget: Budget): Draft | null {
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

export function withoutBooleans(polyhedron: Polyhedron, targets: Targets): Draft {
  return new Map([...polyhedron].filter(([, bound]) => bound.kind !== "truth" || !targets.occurIn(bound)));
}
