import { instance } from "@viz-js/viz";
import { expose } from "comlink";
import type { Graphviz } from "../src/app/views/graph/graphviz";

const loading = instance();

const graphviz: Graphviz = async (dot, engine) =>
  (await loading).renderString(dot, { engine, format: "plain" });

expose(graphviz);
