import { useMemo } from "react";
import type { Diagram, SetSummary, StateGraph } from "../../../engine";
import { type Pulled, usePulled } from "../../connection/usePulled";
import { checkingWorker } from "../../connection/workers";
import type { ModelStep, Run } from "./modelState";

const MOST_STATES = 200;
const MOST_NODES = 300;

/** Everything drawn for one step. It arrives as one, so the panes never show different steps. */
export interface Pictures {
  readonly step: ModelStep;
  readonly graph: StateGraph;
  readonly lit: ReadonlySet<number>;
  readonly added: ReadonlySet<number>;
  readonly dropped: ReadonlySet<number>;
  readonly diagram: Diagram;
}

/** A run's graph is asked for once, so that it is laid out once. */
const graphs = new WeakMap<Run["playback"], StateGraph>();

function without(states: ReadonlySet<number>, others: ReadonlySet<number>): Set<number> {
  return new Set([...states].filter((id) => !others.has(id)));
}

async function pullGraph(playback: Run["playback"]): Promise<StateGraph | null> {
  const graph = graphs.get(playback) ?? (await checkingWorker.call(({ model }) => model.graph(MOST_STATES)));
  if (graph) graphs.set(playback, graph);
  return graph;
}

async function pullPictures(playback: Run["playback"], step: ModelStep): Promise<Pictures | null> {
  const graph = await pullGraph(playback);
  if (!graph) return null;
  return checkingWorker.call(async ({ model }) => {
    const { current, previous }: { current: SetSummary; previous?: SetSummary } = step.sets;
    const [now, before, diagram] = await Promise.all([
      model.members(current.handle),
      previous && model.members(previous.handle),
      model.diagram(current.handle, MOST_NODES),
    ]);
    if (!now || !diagram) return null;
    const [lit, earlier] = [new Set(now), new Set(before ?? now)];
    return { step, graph, lit, added: without(lit, earlier), dropped: without(earlier, lit), diagram };
  });
}

export function usePictures({ playback, live }: Run, step: ModelStep | undefined): Pulled<Pictures> {
  return usePulled(
    useMemo(() => (live && step ? () => pullPictures(playback, step) : null), [live, playback, step]),
  );
}

export function useGraph(run: Run | null): StateGraph | null {
  const playback = run?.live ? run.playback : null;
  const { value } = usePulled(useMemo(() => playback && (() => pullGraph(playback)), [playback]));
  return run && value;
}
