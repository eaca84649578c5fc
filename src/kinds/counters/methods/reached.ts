/** A growing union of pieces that remembers where each came from, so that a run can be read off it. */
import { isCovered, isInside } from "../../../engine/arithmetic/polyhedra/inclusion";
import {
  formulaOfUnion,
  includes,
  type Polyhedron,
  type Union,
} from "../../../engine/arithmetic/polyhedra/polyhedron";
import { areApart, envelope, tidy } from "../../../engine/arithmetic/polyhedra/simplification";
import type { Valuation } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import type { Direction } from "../../../engine/systems/stateSpace";
import type { Run } from "../model/execution";
import type { Transition } from "../model/model";
import type { Move, Pieces } from "../model/pieces";
import type { Region } from "./method";

/** A way from pieces to pieces, forward or backward. */
export interface Action {
  readonly transitions: readonly Transition[];
  apply(piece: Polyhedron): Union;
  /** A state of `piece` from which the action gives `state`, and how often it fires its transitions for that. */
  undo(piece: Polyhedron, state: Valuation): { readonly state: Valuation; readonly times: bigint } | null;
}

type Origin =
  | { readonly kind: "given" }
  | { readonly kind: "action"; readonly parent: Member; readonly action: Action }
  | { readonly kind: "merge"; readonly parts: readonly [Member, Member] };

export interface Member {
  readonly piece: Polyhedron;
  readonly origin: Origin;
}

interface Link {
  readonly transitions: readonly Transition[];
  readonly times: bigint;
  /** The end that is nearer to the given pieces. */
  readonly near: Valuation;
  readonly far: Valuation;
}

/** Merging is tried with so many of the latest pieces that lie close by. */
const MAX_MERGE_TRIES = 6;

export function regionOf(found: readonly Member[]): Region {
  return () => formulaOfUnion(found.map(({ piece }) => piece));
}

export class Reached {
  /** Replaced, never changed, so that a step can keep it. */
  members: readonly Member[] = [];

  constructor(private readonly budget: Budget) {}

  /** Null if the piece has nothing new. */
  private add(raw: Polyhedron, origin: Origin): Member | null {
    const { budget } = this;
    if (
      isCovered(
        raw,
        this.members.map(({ piece }) => piece),
        budget,
      )
    )
      return null;
    const added = { piece: tidy(raw, budget), origin };
    let grown: Member = added;
    for (let merged: Member | null = added; merged; merged = this.merge(grown)) {
      const { piece } = (grown = merged);
      this.members = this.members.filter((member) => !isInside(member.piece, piece, budget));
    }
    this.members = [...this.members, grown];
    budget.tick(this.members.length);
    if (this.members.length > budget.limits.nodes) throw budget.exceeded("nodes");
    return added;
  }

  /** The new members among the pieces that a search starts from. */
  addGiven(pieces: Union): Member[] {
    return pieces.flatMap((piece) => this.add(piece, { kind: "given" }) ?? []);
  }

  /** The new members among the results of an action on one member. */
  addImage(parent: Member, action: Action): Member[] {
    return action
      .apply(parent.piece)
      .flatMap((piece) => this.add(piece, { kind: "action", parent, action }) ?? []);
  }

  private merge(own: Member): Member | null {
    const { budget, members } = this;
    for (let at = members.length - 1, tries = 0; at >= 0 && tries < MAX_MERGE_TRIES; at--) {
      const other = members[at];
      if (areApart(own.piece, other.piece)) continue;
      tries++;
      const joint = envelope(own.piece, other.piece, budget);
      if (isCovered(joint, [own.piece, other.piece], budget))
        return { piece: tidy(joint, budget), origin: { kind: "merge", parts: [other, own] } };
    }
    return null;
  }
}

/** The way from a state of `found` back to a given piece. */
function linksFrom(found: Member, state: Valuation): Link[] {
  const links: Link[] = [];
  for (let { origin } = found; origin.kind !== "given";) {
    if (origin.kind === "merge") {
      origin = origin.parts[includes(origin.parts[0].piece, state) ? 0 : 1].origin;
      continue;
    }
    const { action, parent } = origin;
    const undone = action.undo(parent.piece, state);
    if (!undone) throw new Error("a state that was reached has no source");
    links.push({ transitions: action.transitions, times: undone.times, near: undone.state, far: state });
    state = undone.state;
    origin = parent.origin;
  }
  return links;
}

export function stepAction(pieces: Pieces, move: Move, direction: Direction): Action {
  const image = (piece: Polyhedron): Union => pieces.image(piece, move);
  const preimage = (piece: Polyhedron): Union => pieces.preimage(piece, move);
  const [apply, reverse] = direction === "forward" ? [image, preimage] : [preimage, image];
  return {
    transitions: move.transitions,
    apply,
    undo(piece, state) {
      const source = pieces.common(piece, reverse(pieces.single(state)));
      return source && { state: source, times: 1n };
    },
  };
}

function runThrough(found: Member, state: Valuation, direction: Direction): Run {
  const links = linksFrom(found, state);
  if (direction === "backward")
    return { start: state, segments: links.map((link) => ({ ...link, end: link.near })) };
  return {
    start: links.at(-1)?.near ?? state,
    segments: links.reverse().map((link) => ({ ...link, end: link.far })),
  };
}

/** A run from an initial state to a bad one, if one of the members has a state of `target`. */
export function runInto(
  pieces: Pieces,
  members: readonly Member[],
  target: Union,
  direction: Direction,
): Run | null {
  for (const member of members) {
    const state = pieces.common(member.piece, target);
    if (state) return runThrough(member, state, direction);
  }
  return null;
}
