import type { Viz } from "@viz-js/viz";
import { expose } from "comlink";
import { createLayoutService } from "../src/drawing/graph/layoutService";

/** Graphviz is large, so it is fetched only when a graph first needs it. */
let loading: Promise<Viz> | undefined;

expose(
  createLayoutService(async (dot, engine) => {
    loading ??= import("@viz-js/viz").then(({ instance }) => instance());
    return (await loading).renderString(dot, { engine, format: "plain" });
  }),
);
