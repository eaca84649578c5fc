/** Exact model counts over a given set of variables, and models by their rank. */
import { type Bdd, type NodeStore, TRUE } from "./store";
import { freshStamp, innerNodes } from "./walks";

/**
 * The number of models if it is below 2⁵³, and otherwise null. Doubles are much quicker than BigInts, and
 * exact here: complements are counted on their own, so each partial count is a part of the total.
 */
export function smallCount(store: NodeStore, root: Bdd, variables: readonly number[]): number | null {
  const counted = new Set(variables);
  let ranks = 0;
  const rankOfLevel = store.variableAt.map((variable) => (counted.has(variable) ? ranks++ : -1));
  const first = freshStamp(store);
  const { nodes, stamps } = store;
  /** Two for each node met, by the sign of the edge; -1 until known. */
  const counts: number[] = [];
  const modelsFrom = (rank: number, f: Bdd): number => {
    if (f <= TRUE) return f === TRUE ? 2 ** (ranks - rank) : 0;
    const at = (f >> 1) << 2;
    const own = rankOfLevel[nodes[at]];
    if (own < 0) return NaN;
    if (stamps[f >> 1] < first) stamps[f >> 1] = first + counts.push(-1, -1) - 2;
    const place = stamps[f >> 1] - first + (f & 1);
    if (counts[place] < 0) {
      const models =
        modelsFrom(own + 1, nodes[at + 1] ^ (f & 1)) + modelsFrom(own + 1, nodes[at + 2] ^ (f & 1));
      counts[place] = models;
    }
    return own === rank ? counts[place] : counts[place] * 2 ** (own - rank);
  };
  const total = modelsFrom(0, root);
  store.stamp += counts.length;
  return Number.isSafeInteger(total) ? total : null;
}

/** The counts of one function's nodes. Good until the store is next used for anything else. */
export class ModelCounts {
  /** The levels of the variables, top first. A position in this list is a rank. */
  private readonly levels: number[];
  private readonly rankOfLevel: Int32Array;
  /** By position in the walk: a node's models over the variables from its own on. */
  private readonly counts: bigint[];
  private readonly firstStamp: number;

  constructor(
    private readonly store: NodeStore,
    private readonly root: Bdd,
    private readonly variables: readonly number[],
  ) {
    this.levels = [...new Set(variables)].map((variable) => store.levelOfVariable[variable]);
    this.levels.sort((a, b) => a - b);
    this.rankOfLevel = new Int32Array(store.variableAt.length).fill(-1);
    this.levels.forEach((level, rank) => (this.rankOfLevel[level] = rank));

    const nodes = innerNodes(store, [root]);
    this.firstStamp = store.stamp - nodes.length;
    this.counts = new Array<bigint>(nodes.length).fill(0n);
    const rows = this.levels.map((): Bdd[] => []);
    for (const node of nodes) {
      if (this.rank(node) < 0) {
        const variable = store.variableAt[store.level(node)];
        throw new RangeError(`the function depends on BDD variable ${variable}, which is not counted over`);
      }
      rows[this.rank(node)].push(node);
    }
    for (let rank = rows.length - 1; rank >= 0; rank--) {
      for (const node of rows[rank]) {
        this.counts[this.position(node)] =
          this.modelsFrom(rank + 1, store.low(node)) + this.modelsFrom(rank + 1, store.high(node));
      }
    }
  }

  get total(): bigint {
    return this.modelsFrom(0, this.root);
  }

  /** The model with `index` others before it, counting in binary with the top variable most significant. */
  model(index: bigint): boolean[] {
    const store = this.store;
    const values: boolean[] = [];
    let f = this.root;
    this.levels.forEach((level, rank) => {
      const tested = store.level(f) === level;
      const lowModels = this.modelsFrom(rank + 1, tested ? store.low(f) : f);
      const value = index >= lowModels;
      if (value) index -= lowModels;
      if (tested) f = value ? store.high(f) : store.low(f);
      values.push(value);
    });
    return this.variables.map((variable) => values[this.rankOfLevel[store.levelOfVariable[variable]]]);
  }

  /** The models of f over the variables from `rank` on. */
  private modelsFrom(rank: number, f: Bdd): bigint {
    const own = this.rank(f);
    let count = f <= TRUE ? 0n : this.counts[this.position(f)];
    if (f & 1) count = (1n << BigInt(this.levels.length - own)) - count;
    return own === rank ? count : count << BigInt(own - rank);
  }

  private rank(f: Bdd): number {
    return f <= TRUE ? this.levels.length : this.rankOfLevel[this.store.level(f)];
  }

  private position(f: Bdd): number {
    return this.store.stamps[f >> 1] - this.firstStamp;
  }
}
