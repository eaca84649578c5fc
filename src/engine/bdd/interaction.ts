/**
 * Somenzi's interaction matrix: two variables interact if some root depends on both. Swapping two that
 * do not changes no node, and sifting a variable cannot shrink the levels of those it does not meet.
 */
import type { NodeStore } from "./store";
import { innerNodes } from "./walks";

/** Roots that share most of their nodes make the walks quadratic. Past this many visits a node, the rest count as one root. */
const VISITS_PER_NODE = 16;

export class Interaction {
  private readonly width: number;
  private readonly rows: Int32Array;

  constructor(store: NodeStore) {
    this.width = (store.variableAt.length >> 5) + 1;
    this.rows = new Int32Array(this.width * store.variableAt.length);
    const roots = [...new Set(store.roots().map((root) => root & ~1))];
    roots.sort((f, g) => store.level(f) - store.level(g));
    const covered = new Uint8Array(store.top);
    let visits = VISITS_PER_NODE * store.used;
    for (let done = 0; done < roots.length; done++) {
      // A root inside an earlier one adds nothing.
      if (covered[roots[done] >> 1]) continue;
      const exhausted = visits < 0;
      const nodes = innerNodes(store, exhausted ? roots.slice(done) : [roots[done]]);
      for (const node of nodes) covered[node >> 1] = 1;
      this.connect(store, nodes);
      if (exhausted) break;
      visits -= nodes.length;
    }
  }

  between(first: number, second: number): boolean {
    return (this.rows[first * this.width + (second >> 5)] & (1 << (second & 31))) !== 0;
  }

  private connect(store: NodeStore, nodes: readonly number[]): void {
    const support = new Int32Array(this.width);
    const variables: number[] = [];
    for (const node of nodes) {
      const variable = store.variableAt[store.level(node)];
      if (support[variable >> 5] & (1 << (variable & 31))) continue;
      support[variable >> 5] |= 1 << (variable & 31);
      variables.push(variable);
    }
    for (const variable of variables) {
      for (let word = 0; word < this.width; word++) this.rows[variable * this.width + word] |= support[word];
    }
  }
}
