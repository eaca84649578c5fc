import { useEffect, useEffectEvent, useMemo, useState } from "react";
import type { Size } from "../canvas/geometry";
import type { Graph, GraphLayout, Skeleton } from "./graphTypes";
import { graphvizInWorker } from "./layoutClient";
import { layoutGraph, plainLayout } from "./layoutGraph";
import { skeletonOf } from "./skeleton";

/** After this long a plain layout stands in, until the worker's arrives. */
const PATIENCE_MILLISECONDS = 2000;

export interface LaidOutGraph {
  readonly graph: Graph;
  readonly layout: GraphLayout;
  /** False while an earlier graph is still shown in place of the one asked for. */
  readonly current: boolean;
}

/** Lays a graph out again only when its skeleton changes, or the pane turns from wide to tall. */
export function useGraphLayout(graph: Graph, pane: Size | null): LaidOutGraph | null {
  const key = useMemo(() => JSON.stringify(skeletonOf(graph)), [graph]);
  const paneShape = pane && Math.round(Math.log2(pane.width / pane.height));
  const [done, setDone] = useState<{ key: string; graph: Graph; layout: GraphLayout } | null>(null);
  const latest = useEffectEvent(() => ({ graph, pane, shown: done?.key }));

  useEffect(() => {
    const { graph, pane, shown } = latest();
    if (!pane) return undefined;
    const skeleton = JSON.parse(key) as Skeleton;
    const request = new AbortController();
    const show = (layout: GraphLayout | null): void => {
      clearTimeout(timer);
      if (request.signal.aborted || (!layout && shown === key)) return;
      setDone({ key, graph, layout: layout ?? plainLayout(skeleton, pane) });
    };
    const timer = window.setTimeout(show, PATIENCE_MILLISECONDS, null);
    layoutGraph(graphvizInWorker(request.signal), skeleton, pane).then(show, (error: unknown) => {
      if (!request.signal.aborted) console.warn("Graphviz failed, so the graph is laid out plainly.", error);
      show(null);
    });
    return () => request.abort();
  }, [key, paneShape]);

  if (!done) return null;
  const current = done.key === key;
  return { graph: current ? graph : done.graph, layout: done.layout, current };
}
