/** How the product's states and edges look at a step. */
import type { LassoPicture, ProductSummary } from "../../../ltl/ltlTypes";
import type { Tone } from "../../../../../app/views/canvas/tone";
import type { Graph, GraphLink, NodeLook } from "../../../../../app/views/graph/graphTypes";
import type { GraphViewProps } from "../../../../../app/views/graph/GraphView";
import { stepsOf } from "../../../../../app/views/graph/stateGraph";
import type { Node, SearchState } from "./searchState";
import type { Step } from "./step";

export type Looks = Pick<GraphViewProps, "nodeLook" | "edgeLook" | "blots" | "legend">;

const keyOf = ({ from, to }: GraphLink): string => `${from}>${to}`;

/** The set that a step is about, under the pseudo-code's name for it. */
export function setOf(step: Step): { readonly name: string; readonly set: ProductSummary } | null {
  if (step.algorithm === "ltl" || step.algorithm === "scc" || step.algorithm === "nestedDfs") return null;
  const names: Record<string, string> = { l2s: "R", approach: "B", existsUntil: "Y" };
  return { name: step.line === "accepting" ? "A" : (names[step.algorithm] ?? "Z"), set: step.sets.current };
}

export function lassoLooks(lasso: LassoPicture["path"]): Looks {
  const taken = stepsOf(lasso);
  const loop = lasso.states.slice(lasso.loopStart);
  const looping = stepsOf({ states: loop, loopStart: 0 });
  return {
    nodeLook: (id) =>
      lasso.states.includes(id)
        ? {
            tone: loop.includes(id) ? "fails" : "path",
            badge: loop.includes(id) ? "↺" : undefined,
            status: "on the lasso",
            data: { "data-on-path": true },
          }
        : undefined,
    edgeLook: (edge) => ({
      tone: looping.has(keyOf(edge)) ? "fails" : taken.has(keyOf(edge)) ? "path" : "muted",
      dashed: edge.label !== undefined,
    }),
    legend: [
      lasso.loopStart > 0 && { sign: "solid", tone: "path", text: "stem" },
      { sign: "node", tone: "fails", badge: "↺", text: "accepting cycle" },
    ],
  };
}

/** The picture that takes the place of the scene's at this step, if any does. */
export function lassoPictureOf(step: Step): LassoPicture | undefined {
  return step.algorithm === "ltl" && step.line === "lasso" ? step.picture : undefined;
}

export function setLooks(step: Step, steps: readonly Step[], graph: Graph): Looks {
  const shown = setOf(step);
  if (!shown) return {};
  const { name, set } = shown;
  const before = step.algorithm === "l2s" ? steps[step.index - 1] : step;
  const sets: Readonly<Record<string, ProductSummary | undefined>> = before.sets ?? {};
  const previous = (step.algorithm === "l2s" ? sets.current : sets.previous)?.members ?? set.members;
  const opening = step.algorithm === "existsUntil" ? (step.line === "start" ? step : steps[step.call]) : null;
  const hold = opening?.sets && "hold" in opening.sets ? opening.sets.hold.members : null;
  const saving = step.algorithm === "l2s" ? step.sets : null;

  const nodeLook = (id: number): NodeLook => {
    const isIn = set.members.includes(id);
    const data = { "data-lit": isIn };
    if (saving?.looped.members.includes(id))
      return { tone: "fails", badge: "↺", status: "back in its saved state", data };
    const saved = saving?.armed.members.includes(id)
      ? "✓"
      : saving?.saved.members.includes(id)
        ? "s"
        : undefined;
    if (isIn === previous.includes(id))
      return { tone: isIn ? "lit" : undefined, badge: saved, status: isIn ? `in ${name}` : undefined, data };
    return isIn
      ? { tone: "added", badge: saved ?? "+", status: "added", data }
      : { tone: "dropped", badge: "−", status: "dropped", data };
  };
  const isInside = ({ from, to }: GraphLink): boolean =>
    hold !== null && hold.includes(from) && hold.includes(to);
  return {
    nodeLook,
    blots: hold
      ? [{ nodes: hold, edges: [...graph.edges.keys()].filter((at) => isInside(graph.edges[at])) }]
      : [],
    legend: [
      { sign: "node", tone: "lit", text: hold ? `in ${name}; Z is shaded` : `in ${name}` },
      !saving &&
        set.members.some((id) => !previous.includes(id)) && {
          sign: "node",
          tone: "added",
          badge: "+",
          text: "added",
        },
      previous.some((id) => !set.members.includes(id)) && {
        sign: "node",
        tone: "dropped",
        badge: "−",
        text: "dropped",
      },
      saving !== null && { sign: "node", tone: "lit", badge: "s", text: "with a saved state" },
      saving !== null && { sign: "node", tone: "lit", badge: "✓", text: "and every mark since" },
    ],
  };
}

export function searchLooks(search: SearchState, graph: Graph): Looks {
  const { last, followed, live, removed, levels, seenInside, path, innerPath } = search;
  const along = (nodes: readonly Node[]): Set<string> =>
    stepsOf({ states: nodes.map(({ state }) => state), loopStart: null });
  const [outer, inner] = [along(path), along(innerPath)];
  const isScc = last?.algorithm === "scc";
  const here = (innerPath.at(-1) ?? path.at(-1))?.state;

  const nodeLook = (id: number): NodeLook => {
    if (removed.has(id))
      return { tone: "muted", badge: "0", status: "removed", data: { "data-removed": true } };
    if (!levels.has(id)) return { status: "not yet visited" };
    const badge = isScc ? String(live.indexOf(id) + 1) : levels.get(id)?.join(" ");
    const tone: Tone = id === here ? "added" : seenInside.has(id) ? "warning" : "lit";
    return {
      tone,
      badge,
      status: `${isScc ? "number" : "seen at count"} ${badge}`,
      data: { "data-lit": true },
    };
  };
  const edgeTone = (key: string): Tone | undefined => {
    if (key === `${last?.from}>${last?.state}`) return last?.line === "accept" ? "fails" : "holds";
    if (inner.has(key)) return "warning";
    return outer.has(key) ? "lit" : followed.has(key) ? undefined : "muted";
  };
  const roots = isScc ? last.roots : [];
  const blots = roots.map(({ number }, at) => {
    const nodes = live.slice(number - 1, (roots[at + 1]?.number ?? Infinity) - 1);
    const joins = (edge: GraphLink): boolean =>
      followed.has(keyOf(edge)) && nodes.includes(edge.from) && nodes.includes(edge.to);
    const tone: Tone | undefined = last?.line === "accept" && at === roots.length - 1 ? "fails" : undefined;
    return { nodes, tone, edges: [...graph.edges.keys()].filter((edge) => joins(graph.edges[edge])) };
  });
  return {
    nodeLook,
    edgeLook: (edge) => ({ tone: edgeTone(keyOf(edge)), dashed: !followed.has(keyOf(edge)) }),
    blots,
    legend: [
      { sign: "solid", tone: "lit", text: isScc ? "path" : "outer path" },
      seenInside.size > 0 && { sign: "node", tone: "warning", text: "seen by inner" },
      removed.size > 0 && { sign: "node", tone: "muted", text: "removed" },
      { sign: "dashed", tone: "muted", text: "not yet followed" },
    ],
  };
}
