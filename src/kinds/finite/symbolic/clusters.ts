/**
 * Fewer, larger pieces make an image cheaper, up to a size. Neighbours in the variable order are
 * merged in pairs, round after round, so that n pieces cost n log n operations and not n².
 */
import { type Bdd, type BddManager, FALSE, TRUE } from "../../../engine/bdd/manager";
import type { Variable } from "../model/model";
import type { Layout } from "./layout";
import type { Conjunct, Part } from "./parts";

export interface Cluster {
  /** The labels of the conjuncts that it joins. */
  readonly labels: readonly string[];
  readonly bdd: Bdd;
}

/** A part, or a union of small ones, in clusters. Inputs that only one cluster read are quantified away. */
export interface ClusteredPart {
  readonly labels: readonly string[];
  readonly written: readonly Variable[];
  readonly clusters: readonly Cluster[];
}

/** Merges neighbours for as long as any will. `merge` gives null for a pair that is too large. */
function mergeNeighbours<T>(
  bdd: BddManager,
  pieces: readonly T[],
  rootsOf: (piece: T) => Bdd[],
  merge: (a: T, b: T) => T | null,
): T[] {
  const mark = bdd.mark();
  // A piece that would not merge with its right neighbour will not once either has grown.
  let row = pieces.map((piece) => ({ piece, isClosed: false }));
  for (let before = Infinity; row.length < before;) {
    before = row.length;
    const merged: typeof row = [];
    for (let place = 0; place < row.length; place++) {
      const [{ piece, isClosed }, right] = [row[place], row[place + 1]];
      const both = right && !isClosed ? merge(piece, right.piece) : null;
      merged.push(both ? { piece: both, isClosed: right.isClosed } : { piece, isClosed: true });
      if (both) place++;
    }
    row = merged;
    bdd.release(
      mark,
      row.flatMap(({ piece }) => rootsOf(piece)),
    );
  }
  return row.map(({ piece }) => piece);
}

/** The result of `body`, unless it has more than `limit` nodes. */
function ifSmall(bdd: BddManager, limit: number, body: () => Bdd): Bdd | null {
  const mark = bdd.mark();
  const result = bdd.bounded(8 * limit, body);
  const isSmall = result !== null && bdd.size(result) <= limit;
  bdd.release(mark, isSmall ? [result] : []);
  return isSmall ? result : null;
}

const meanLevel = (bdd: BddManager, bits: readonly number[]): number =>
  bits.reduce((sum, bit) => sum + bdd.levelOf(bit), 0) / Math.max(bits.length, 1);

export function clusterPart(
  layout: Layout,
  { label, written, conjuncts }: Part,
  limit: number,
): ClusteredPart | null {
  const { bdd } = layout;
  if (conjuncts.some((conjunct) => conjunct.bdd === FALSE)) return null;
  const readers = new Map<number, number>();
  const describe = ({
    label,
    bdd: f,
  }: Conjunct): Cluster & { place: number; inputs: Map<number, number> } => {
    const support = bdd.support(f);
    const inputs = support.filter((bit) => layout.ownerOf(bit)?.variable.role === "input");
    for (const bit of inputs) readers.set(bit, (readers.get(bit) ?? 0) + 1);
    const targets = support.filter((bit) => layout.ownerOf(bit)?.time === "next");
    const place = meanLevel(bdd, targets.length > 0 ? targets : support);
    return { labels: [label], bdd: f, place, inputs: new Map(inputs.map((bit) => [bit, 1])) };
  };
  const localCube = (inputs: ReadonlyMap<number, number>): Bdd =>
    bdd.cube([...inputs.keys()].filter((bit) => inputs.get(bit) === readers.get(bit)));
  const pieces = conjuncts
    .map(describe)
    .map((piece) => ({ ...piece, bdd: bdd.exists(piece.bdd, localCube(piece.inputs)) }))
    .sort((a, b) => a.place - b.place);
  const clusters = mergeNeighbours(
    bdd,
    pieces,
    (piece) => [piece.bdd],
    (a, b) => {
      const inputs = new Map(a.inputs);
      for (const [bit, count] of b.inputs) inputs.set(bit, (inputs.get(bit) ?? 0) + count);
      const both = ifSmall(bdd, limit, () => bdd.andExists(a.bdd, b.bdd, localCube(inputs)));
      return both === null ? null : { labels: a.labels.concat(b.labels), bdd: both, place: a.place, inputs };
    },
  );
  if (clusters.some((cluster) => cluster.bdd === FALSE)) return null;
  return { labels: [label], written, clusters: clusters.map(({ labels, bdd }) => ({ labels, bdd })) };
}

/** Unites parts of one cluster each. Either must then say that it keeps what only the other writes. */
export function uniteParts(layout: Layout, parts: readonly ClusteredPart[], limit: number): ClusteredPart[] {
  const { bdd } = layout;
  const framed = (part: ClusteredPart, written: readonly Variable[]): Bdd => {
    const own = new Set(part.written);
    return bdd.and(
      part.clusters[0]?.bdd ?? TRUE,
      layout.frame(written.filter((variable) => !own.has(variable))),
    );
  };
  const simple = parts
    .filter((part) => part.clusters.length <= 1)
    .map((part) => ({ part, place: meanLevel(bdd, layout.bitsOfAll(part.written)) }))
    .sort((a, b) => a.place - b.place);
  const united = mergeNeighbours(
    bdd,
    simple.map(({ part }) => part),
    (part) => part.clusters.map((cluster) => cluster.bdd),
    (a, b) => {
      const written = [...new Set([...a.written, ...b.written])];
      const either = ifSmall(bdd, limit, () => bdd.or(framed(a, written), framed(b, written)));
      const labels = a.labels.concat(b.labels);
      return either === null ? null : { labels, written, clusters: [{ labels, bdd: either }] };
    },
  );
  return [...united, ...parts.filter((part) => part.clusters.length > 1)];
}
