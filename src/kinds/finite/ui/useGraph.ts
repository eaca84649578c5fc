import { useMemo } from "react";
import { useStore } from "zustand";
import type { TextDocument } from "../../../engine";
import { usePulled } from "../../../app/connection/usePulled";
import type { ModelSession } from "./ModelSession";
import type { Universe } from "../../../engine/runtime/stateGraph";
import type { StateGraph } from "../../../engine/runtime/stateGraph";

export const MAX_STATES = 200;

/** Tabs get the same object for the same graph, so that it is listed once. */
const graphs = new WeakMap<TextDocument, Map<Universe | undefined, StateGraph>>();

async function pullGraph(
  session: ModelSession,
  document: TextDocument,
  universe: Universe | undefined,
): Promise<{ document: TextDocument; graph: StateGraph | null } | null> {
  const known = graphs.get(document) ?? new Map<Universe | undefined, StateGraph>();
  const graph =
    known.get(universe) ?? (await session.ask(({ stepper }) => stepper.stateGraph(MAX_STATES, universe)));
  if (session.store.getState().results?.document !== document) return null;
  if (graph?.complete) graphs.set(document, known.set(universe, graph));
  return { document, graph };
}

/** The state graph of the last good model, or null until it has come. Left out, the universe is the Steps tab's. */
export function useGraph(session: ModelSession, universe?: Universe): StateGraph | null {
  return useAwaitedGraph(session, universe) ?? null;
}

/** For a text that names states by the graph, and so must wait: undefined while it is on its way, null if there is none. */
export function useAwaitedGraph(session: ModelSession, universe?: Universe): StateGraph | null | undefined {
  const document = useStore(session.store, ({ results }) => results?.document);
  const chosen = useStore(session.store, (state) => universe ?? state.universe);
  const { value, failure } = usePulled(
    useMemo(
      () => (document ? () => pullGraph(session, document, chosen) : null),
      [session, document, chosen],
    ),
  );
  if (value && value.document === document) return value.graph;
  return failure ? null : undefined;
}
