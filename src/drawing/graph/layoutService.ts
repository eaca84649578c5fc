import type { Size } from "../geometry";
import type { GraphLayout, Skeleton } from "./graphTypes";
import type { Graphviz } from "./graphviz";
import { layoutGraph, plainLayout } from "./layoutGraph";

/** What the layout worker offers. Placing, routing and scoring all happen there. */
export interface LayoutService {
  /** Null once `abandon` has been called with the same ticket. Without Graphviz, it gives the plain layout. */
  best(ticket: number, skeleton: Skeleton, pane: Size): Promise<GraphLayout | null>;
  plain(skeleton: Skeleton, pane: Size): GraphLayout;
  abandon(ticket: number): void;
}

export function createLayoutService(graphviz: Graphviz): LayoutService {
  const wanted = new Set<number>();
  return {
    async best(ticket, skeleton, pane) {
      wanted.add(ticket);
      const pause = async (): Promise<void> => {
        await new Promise((resolve) => setTimeout(resolve));
        if (!wanted.has(ticket)) throw new Error("The layout was abandoned.");
      };
      try {
        return await layoutGraph(graphviz, skeleton, pane, pause);
      } catch (error) {
        if (!wanted.has(ticket)) return null;
        console.warn("Graphviz failed, so the graph is laid out plainly.", error);
        return plainLayout(skeleton, pane);
      } finally {
        wanted.delete(ticket);
      }
    },
    plain: plainLayout,
    abandon: (ticket) => void wanted.delete(ticket),
  };
}
