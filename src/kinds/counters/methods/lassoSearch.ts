/** A breadth-first search of concrete states for a loop near the start. */
import type { Valuation } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import { isDeterministic, isStep, type Segment } from "../model/execution";
import type { CounterSystem } from "../model/model";

/** The states that have been expanded when a loop is looked for. Most models have one among the first few. */
const STAGES = [8, 32, 128, 512];
/** Each costs an image of a composite set, about a millisecond. */
const MAX_EDGES = 2000;

interface Node {
  readonly state: Valuation;
  readonly edges: Edge[];
  /** The edge by which it was found. */
  readonly entry: Edge | null;
}

interface Edge {
  readonly from: Node;
  readonly segment: Segment;
}

/** The edges from a node back to where the search began, in the order of the run. */
function edgesTo(node: Node, entryOf: (node: Node) => Edge | null | undefined): Edge[] {
  const edges: Edge[] = [];
  for (let edge = entryOf(node); edge; edge = entryOf(edge.from)) edges.push(edge);
  return edges.reverse();
}

const segmentsOf = (edges: readonly Edge[]): Segment[] => edges.map(({ segment }) => segment);

/** Null if there is no loop among the first states. `successors` may give only some of a state's. */
export function* searchLasso(
  system: CounterSystem,
  start: Valuation,
  successors: (state: Valuation) => Segment[],
  budget: Budget,
): Steps<{ stem: Segment[]; loop: Segment[] } | null, undefined> {
  const keyOf = (state: Valuation): string => system.variables.map(({ name }) => state.get(name)).join();
  const nodes = new Map<string, Node>([[keyOf(start), { state: start, edges: [], entry: null }]]);
  const targets = new Map<Edge, Node>();
  const choosing = system.transitions.filter((transition) => !isDeterministic(transition));

  function expand(from: Node): void {
    // A transition with a choice may lead back, though the successor that was picked for it does not.
    const earlier = [from, ...edgesTo(from, ({ entry }) => entry).map((edge) => edge.from)];
    const returns = choosing.flatMap((transition) => {
      budget.countWork(earlier.length * system.variables.length);
      const back = earlier.find(({ state }) => isStep(system, transition, from.state, state));
      return back ? [{ transitions: [transition], times: 1n, end: back.state }] : [];
    });
    for (const segment of [...returns, ...successors(from.state)]) {
      const edge = { from, segment };
      const key = keyOf(segment.end);
      const target = nodes.get(key) ?? { state: segment.end, edges: [], entry: edge };
      nodes.set(key, target);
      targets.set(edge, target);
      from.edges.push(edge);
    }
  }

  function loopThrough(home: Node): Segment[] | null {
    const entries = new Map<Node, Edge | null>([[home, null]]);
    for (const node of entries.keys())
      for (const edge of node.edges) {
        budget.countWork();
        const target = targets.get(edge);
        if (target === home) return segmentsOf([...edgesTo(node, (each) => entries.get(each)), edge]);
        if (target && !entries.has(target)) entries.set(target, edge);
      }
    return null;
  }

  const waiting = nodes.values();
  let expanded = 0;
  for (const stage of STAGES) {
    for (; expanded < stage && expanded < nodes.size && targets.size < MAX_EDGES; expanded++) {
      expand(waiting.next().value as Node);
      yield;
    }
    for (const node of nodes.values()) {
      const loop = loopThrough(node);
      if (loop) return { stem: segmentsOf(edgesTo(node, ({ entry }) => entry)), loop };
    }
  }
  return null;
}
