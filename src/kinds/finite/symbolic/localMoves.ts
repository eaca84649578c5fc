/**
 * Reachability by saturation, on moves that are as local as the model allows. The moves need not be
 * all of the relation, since a saturated fixpoint still ends by an image under the whole of it.
 *
 * Interleaved processes and disjuncts are moves as they stand. A conjunctive part is cut up further if its
 * variables are all free to keep their values, as the gates of an asynchronous circuit are: each variable
 * changing alone is then a move.
 */
import { type Bdd, FALSE, TRUE } from "../../../engine/bdd/manager";
import type { Move } from "../../../engine/bdd/saturation";
import type { Variable } from "../model/model";
import type { Saturation } from "../../../engine/systems/stateSpace";
import type { Layout } from "./layout";
import { type Part, specialize } from "./parts";
import { type Direction, type Disjunct, Relation } from "./relation";

const CLUSTER_NODES = 2500;
/** Fewer variables than this gain nothing from moving one at a time. */
const MIN_TO_SPLIT = 6;
/** The steps that a first round of saturation may take. Each that is cut short doubles it for the next. */
const FIRST_EFFORT = 1 << 18;

export class LocalMoves {
  private readonly moves: Record<Direction, Move[]>;
  /** The states in which every part that was cut up can stand still. The moves are right only there. */
  private readonly resting: Bdd;
  /** Whether the moves are all of the relation. */
  private readonly isWhole: boolean;

  constructor(
    private readonly layout: Layout,
    parts: readonly Part[],
  ) {
    const { bdd } = layout;
    const mark = bdd.mark();
    const moving = parts.filter(({ written }) => written.length > 0);
    const splits = moving.map((part) => splitByVariable(layout, part) ?? { parts: [part], resting: TRUE });
    const local = splits.flatMap((split) => split.parts);
    this.isWhole = splits.every(({ parts }) => parts.length === 1);
    const granularity = { clusterNodes: CLUSTER_NODES, unionNodes: 0 };
    const { disjuncts } = new Relation(layout, local.length > 1 ? local : [], granularity);
    this.resting = bdd.retain(bdd.andAll(splits.map(({ resting }) => resting)));
    this.moves = {
      forward: disjuncts.map((disjunct) => this.moveOf(disjunct, "forward")),
      backward: disjuncts.map((disjunct) => this.moveOf(disjunct, "backward")),
    };
    bdd.release(mark);
  }

  /** Null if the relation has no local moves. `within` must outlive the saturation. */
  saturation(direction: Direction, within: Bdd): Saturation<Bdd> | null {
    const { bdd } = this.layout;
    const moves = this.moves[direction];
    if (moves.length < 2) return null;
    let effort = FIRST_EFFORT;
    return (set) => {
      const mark = bdd.mark();
      const care = bdd.and(bdd.or(within, set), this.resting);
      const outcome = bdd.saturate(bdd.and(set, care), care, moves, effort);
      const reached = bdd.or(set, outcome.reached);
      bdd.release(mark, [reached]);
      if (!outcome.complete) effort *= 2;
      return { reached, closure: !outcome.complete ? "partial" : this.isWhole ? "whole" : "local" };
    };
  }

  private moveOf(disjunct: Disjunct, direction: Direction): Move {
    const { layout } = this;
    const { bdd } = layout;
    const read = bdd.support(disjunct.clusters.map((cluster) => cluster.bdd));
    const written = [...layout.bitsOfAll(disjunct.written), ...layout.bitsOfAll(disjunct.written, "next")];
    return {
      ...(direction === "forward" ? { after: disjunct.toCurrent } : { before: disjunct.toNext }),
      stages: disjunct[direction].map(({ cluster, cube }) => ({ relation: cluster.bdd, cube })),
      variables: [...read, ...written],
    };
  }
}

/** Null unless the part can stand still whatever the inputs, in any state but for what couples two variables. */
function splitByVariable(layout: Layout, part: Part): { parts: Part[]; resting: Bdd } | null {
  const { bdd } = layout;
  if (part.written.length < MIN_TO_SPLIT) return null;
  const conjunctsOf = new Map(
    part.written.map((variable): [Variable, Part["conjuncts"][number][]] => [variable, []]),
  );
  const rests: Bdd[] = [];
  for (const conjunct of part.conjuncts) {
    const owners = bdd.support(conjunct.bdd).flatMap((bit) => layout.ownerOf(bit) ?? []);
    if (owners.some(({ variable }) => variable.role === "input")) return null;
    const targets = new Set(owners.filter(({ time }) => time === "next").map(({ variable }) => variable));
    const rest = specialize(layout, conjunct.bdd, { written: [], turn: TRUE });
    const valid = bdd.andAll([...new Set(owners.map(({ variable }) => layout.valid(variable)))]);
    if (targets.size < 2 && !bdd.entails(valid, rest)) return null;
    rests.push(rest);
    for (const target of targets) conjunctsOf.get(target)?.push(conjunct);
  }
  const resting = bdd.andAll(rests);
  if (resting === FALSE) return null;
  const parts = [...conjunctsOf].map(([variable, conjuncts]): Part => {
    const alone = { written: [variable], turn: TRUE };
    const own = conjuncts.map(({ label, bdd: f }) => ({ label, bdd: specialize(layout, f, alone) }));
    return { ...alone, label: variable.name, conjuncts: own };
  });
  return { parts, resting };
}
