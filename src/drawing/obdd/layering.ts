/**
 * The two middle phases of a Sugiyama layout, for layers that are already fixed. Order comes from barycentre
 * sweeps and adjacent swaps. Coordinates minimise the weighted squares of the links' horizontal spans, a layer at
 * a time, by pooling adjacent violators; that problem is convex, so a symmetric order gets a symmetric drawing.
 */
export interface Slot {
  readonly width: number;
  /** Whether it is only a place where a long edge passes through the layer. */
  readonly virtual: boolean;
  /** A shared terminal, or a place on the way to one. Its links give way to those between decisions, which carry the shape. */
  readonly light: boolean;
  readonly above: Slot[];
  readonly below: Slot[];
  rank: number;
  x: number;
}

const LANE_GAP = 11;

export function link(upper: Slot, lower: Slot): void {
  upper.below.push(lower);
  lower.above.push(upper);
}

/** What it costs to cross the link between two slots. */
type Weight = (a: Slot, b: Slot) => number;

/** A lane into which several edges have flowed counts for more than one of them. */
const decisionsFirst: Weight = (a, b) =>
  !a.light && !b.light ? 6 : a.virtual && b.virtual && a.above.length + b.above.length > 2 ? 4 : 1;

const treesFirst: Weight = (a, b) => {
  const lower = a.below.includes(b) ? b : a;
  return decisionsFirst(a, b) * (!lower.virtual && !lower.light && lower.above.length === 1 ? 4 : 1);
};

/** How many more crossings an order may have for keeping the top of the diagram a plain tree. */
const TREE_ALLOWANCE = 1.7;
const MAX_SLOTS_ORDERED_TWICE = 180;

function renumber(layer: readonly Slot[]): void {
  layer.forEach((slot, rank) => (slot.rank = rank));
}

/** Counts weighted inversions between neighbouring layers with a Fenwick tree. */
function crossings(layers: readonly Slot[][], weightOf: Weight): number {
  let count = 0;
  for (let i = 1; i < layers.length; i++) {
    const width = layers[i].length;
    const tree = new Int32Array(width + 1);
    for (const upper of layers[i - 1]) {
      for (const lower of upper.below)
        for (let j = width - lower.rank - 1; j > 0; j -= j & -j) count += tree[j] * weightOf(upper, lower);
      for (const lower of upper.below)
        for (let j = width - lower.rank; j <= width; j += j & -j) tree[j] += weightOf(upper, lower);
    }
  }
  return count;
}

function swapGain(left: Slot, right: Slot, side: "above" | "below", weightOf: Weight): number {
  let gain = 0;
  for (const a of left[side])
    for (const b of right[side]) gain += Math.sign(a.rank - b.rank) * weightOf(left, a) * weightOf(right, b);
  return gain;
}

function transpose(layer: Slot[], weightOf: Weight): void {
  for (let pass = 0, improved = true; improved && pass < 4; pass++) {
    improved = false;
    for (let i = 1; i < layer.length; i++) {
      const [a, b] = [layer[i - 1], layer[i]];
      if (swapGain(a, b, "above", weightOf) + swapGain(a, b, "below", weightOf) <= 0) continue;
      [layer[i - 1], layer[i], b.rank, a.rank] = [b, a, i - 1, i];
      improved = true;
    }
  }
}

/** Reorders all layers but the last. The given order stays unless another has fewer crossings. */
function sweep(layers: Slot[][], weightOf: Weight): void {
  layers.forEach(renumber);
  let best = layers.map((layer) => [...layer]);
  let fewest = crossings(layers, weightOf);
  const keepIfBetter = (): void => {
    const count = crossings(layers, weightOf);
    if (count < fewest) [best, fewest] = [layers.map((layer) => [...layer]), count];
  };
  const free = layers.slice(0, -1);
  for (const layer of free) transpose(layer, weightOf);
  keepIfBetter();
  for (let round = 0; round < 8 && fewest > 0; round++) {
    const side = round % 2 === 0 ? "below" : "above";
    for (const layer of side === "above" ? free : free.toReversed()) {
      const movable = layer.filter((slot) => slot[side].length > 0);
      for (const slot of movable) {
        let [sum, weight] = [0, 0];
        for (const next of slot[side]) {
          sum += weightOf(slot, next) * next.rank;
          weight += weightOf(slot, next);
        }
        slot.x = sum / weight;
      }
      movable.sort((a, b) => a.x - b.x);
      let next = 0;
      layer.forEach((slot, i) => (layer[i] = slot[side].length > 0 ? movable[next++] : slot));
      renumber(layer);
    }
    for (const layer of free) transpose(layer, weightOf);
    keepIfBetter();
  }
  best.forEach((layer, i) => renumber((layers[i] = layer)));
}

export function reduceCrossings(layers: Slot[][]): void {
  const tidy = layers.map((layer) => [...layer]);
  sweep(layers, decisionsFirst);
  if (tidy.flat().length > MAX_SLOTS_ORDERED_TWICE) return;
  const fewest = crossings(layers, decisionsFirst);
  sweep(tidy, treesFirst);
  if (crossings(tidy, decisionsFirst) <= TREE_ALLOWANCE * fewest) layers.splice(0, layers.length, ...tidy);
  layers.forEach(renumber);
}

/** The least distance of each slot from the first of its layer. */
function offsetsOf(layer: readonly Slot[], nodeGap: number): number[] {
  let offset = 0;
  return layer.map((slot, i) => {
    const last = layer[i - 1] as Slot | undefined;
    if (!last) return 0;
    const gap =
      last.virtual && slot.virtual ? LANE_GAP : last.virtual || slot.virtual ? 0.5 * nodeGap + 6 : nodeGap;
    return (offset += (last.width + slot.width) / 2 + gap);
  });
}

/** The head of a tree is best drawn over the middle of its children, wherever its parents are. */
const headsTree = ({ below }: Slot): boolean =>
  below.length > 1 && below.every((child) => !child.virtual && child.above.length === 1);

function settle(layer: readonly Slot[], offsets: readonly number[], centring = false): void {
  const blocks: { sum: number; weight: number; first: number }[] = [];
  layer.forEach((slot, i) => {
    let [sum, weight, first] = [1e-6 * slot.x, 1e-6, i];
    for (const side of centring && headsTree(slot) ? [slot.below] : [slot.above, slot.below]) {
      for (const other of side) {
        const pull = (slot.virtual && other.virtual ? 3 : 1) * (slot.light || other.light ? 1 : 64);
        sum += pull * other.x;
        weight += pull;
      }
    }
    sum -= weight * offsets[i];
    for (let last = blocks.at(-1); last && last.sum / last.weight > sum / weight; last = blocks.at(-1)) {
      sum += last.sum;
      weight += last.weight;
      first = last.first;
      blocks.pop();
    }
    blocks.push({ sum, weight, first });
  });
  blocks.forEach(({ sum, weight, first }, b) => {
    const end = b + 1 < blocks.length ? blocks[b + 1].first : layer.length;
    for (let i = first; i < end; i++) layer[i].x = sum / weight + offsets[i];
  });
}

/** `gaps[i]` is the least room between two nodes of layer i. */
export function assignCoordinates(layers: readonly Slot[][], gaps: readonly number[]): void {
  const offsets = layers.map((layer, i) => offsetsOf(layer, gaps[i]));
  layers.forEach((layer, i) =>
    layer.forEach((slot, j) => (slot.x = offsets[i][j] - offsets[i][layer.length - 1] / 2)),
  );
  const rounds = layers.reduce((sum, layer) => sum + layer.length, 0) > 300 ? 10 : 40;
  for (let round = 0; round < rounds; round++) {
    for (let i = 0; i < layers.length; i++) settle(layers[i], offsets[i]);
    for (let i = layers.length - 1; i >= 0; i--) settle(layers[i], offsets[i], round === rounds - 1);
  }
}

/** A lane is not moved out further than this to meet its next row. */
const MAX_STRAIGHTENING = 130;

/** Lanes that run outside all nodes hug the outline of the diagram. This pulls them straight. */
export function straightenOuterLanes(layers: readonly Slot[][]): void {
  for (const outwards of [-1, 1]) {
    for (const layer of [...layers, ...layers.toReversed()]) {
      let limit = Infinity;
      for (const slot of outwards < 0 ? layer : layer.toReversed()) {
        if (!slot.virtual) break;
        const own = outwards * slot.x;
        const wanted = [...slot.above, ...slot.below]
          .filter(({ virtual, x }) => virtual && outwards * x < own + MAX_STRAIGHTENING)
          .reduce((most, { x }) => Math.max(most, outwards * x), own);
        slot.x = outwards * Math.max(own, Math.min(wanted, limit));
        limit = outwards * slot.x - LANE_GAP;
      }
    }
  }
}
