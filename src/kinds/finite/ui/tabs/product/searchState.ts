/** Where an on-the-fly search stands after some steps, which each say only what changed. */
import type { NestedStep, SccStep } from "../../../../../engine";
import type { Step } from "./step";

export type SearchName = "scc" | "nestedDfs";

export interface Node {
  readonly state: number;
  readonly level: number;
}

export interface SearchState {
  readonly last: SccStep | NestedStep | null;
  /** The edges that were followed, as `from>to`, and how many times an edge was. */
  readonly followed: ReadonlySet<string>;
  readonly edgeCount: number;
  /** The SCC search's live states; the first has number 1. */
  readonly live: readonly number[];
  readonly removed: ReadonlySet<number>;
  /** The counter's values with which the outer search has seen each state. */
  readonly levels: ReadonlyMap<number, readonly number[]>;
  readonly seenInside: ReadonlySet<number>;
  readonly path: readonly Node[];
  readonly innerPath: readonly Node[];
}

export function searchStateAt(steps: readonly Step[], position: number, search: SearchName): SearchState {
  const [followed, removed, seenInside] = [new Set<string>(), new Set<number>(), new Set<number>()];
  const levels = new Map<number, number[]>();
  const live: number[] = [];
  const [path, innerPath]: Node[][] = [[], []];
  let last: SearchState["last"] = null;
  let edgeCount = 0;
  for (const step of steps.slice(0, position + 1)) {
    if ((step.algorithm !== "scc" && step.algorithm !== "nestedDfs") || step.algorithm !== search) continue;
    last = step;
    const { from, state } = step;
    const node = { state, level: step.algorithm === "nestedDfs" ? step.level : 0 };
    if (from !== null) {
      followed.add(`${from}>${state}`);
      edgeCount++;
    }
    switch (step.line) {
      case "visit":
        path.push(node);
        live.push(state);
        levels.set(state, [...(levels.get(state) ?? []), node.level].sort());
        break;
      case "remove":
        for (const gone of live.splice(live.lastIndexOf(state))) removed.add(gone);
        path.pop();
        break;
      case "return":
        path.pop();
        break;
      case "seed":
      case "innerVisit":
        innerPath.push(node);
        seenInside.add(state);
        break;
      case "innerReturn":
        innerPath.pop();
        break;
      default:
    }
  }
  return { last, followed, edgeCount, live, removed, levels, seenInside, path, innerPath };
}
