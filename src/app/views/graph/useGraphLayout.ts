import { useEffect, useEffectEvent, useMemo, useState } from "react";
import type { Size } from "../../../drawing/geometry";
import { skeletonOf } from "../../../drawing/graph/skeleton";
import type { Graph, GraphLayout, Skeleton } from "./graphTypes";
import { bestLayout, layoutOnPage, standInLayout } from "./layoutClient";

/** After this long a plain layout stands in, until the best one arrives. */
const PATIENCE_MILLISECONDS = 1500;
const MAX_REMEMBERED = 24;

/** The latest layouts, so that a graph which is shown again, or in another tab, is there at once and looks the same. */
const remembered = new Map<string, GraphLayout>();

function remember(key: string, layout: GraphLayout): void {
  remembered.set(key, layout);
  if (remembered.size > MAX_REMEMBERED) remembered.delete([...remembered.keys()][0]);
}

export interface LaidOutGraph {
  readonly graph: Graph;
  readonly layout: GraphLayout;
  /** False while an earlier graph is still shown in place of the one asked for. */
  readonly current: boolean;
  /** Whether a better layout is on its way. */
  readonly standIn: boolean;
}

/** Lays a graph out again only when its skeleton changes, or the pane turns from wide to tall. */
export function useGraphLayout(graph: Graph, pane: Size | null): LaidOutGraph | null {
  const key = useMemo(() => JSON.stringify(skeletonOf(graph)), [graph]);
  const paneShape = pane && Math.round(Math.log2(pane.width / pane.height));
  const [done, setDone] = useState<(Omit<LaidOutGraph, "current"> & { key: string }) | null>(null);
  const latest = useEffectEvent(() => ({ graph, pane, shown: done?.key }));

  useEffect(() => {
    const { graph, pane, shown } = latest();
    if (!pane) return undefined;
    const skeleton = JSON.parse(key) as Skeleton;
    const request = new AbortController();
    const show = (layout: GraphLayout | null, standIn: boolean): void => {
      if (!layout || request.signal.aborted) return;
      setDone({ key, graph, layout, standIn });
      if (!standIn) request.abort();
    };
    const timer = setTimeout(() => {
      if (request.signal.aborted || shown === key) return;
      // If the worker is lost, the other request hears of it too.
      void standInLayout(skeleton, pane).then((layout) => show(layout, true), console.warn);
    }, PATIENCE_MILLISECONDS);
    const find = async (): Promise<GraphLayout | null> => {
      const layout = remembered.get(paneShape + key) ?? (await bestLayout(skeleton, pane, request.signal));
      if (layout) remember(paneShape + key, layout);
      return layout;
    };
    void find()
      .catch(() => layoutOnPage(skeleton, pane))
      .then((layout) => show(layout, false));
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [key, paneShape]);

  if (!done) return null;
  const current = done.key === key;
  return { ...done, graph: current ? graph : done.graph, current };
}
