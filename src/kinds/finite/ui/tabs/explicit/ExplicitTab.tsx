import { type JSX, useEffect, useMemo } from "react";
import { useStore } from "zustand";
import type { ExplicitRun } from "../../../explaining/explicitRun";
import { usePulled } from "../../../../../app/connection/usePulled";
import { lightSpan } from "../../../../../app/editor/editorLink";
import { ListingPane } from "../../../../../app/player/ListingPane";
import type { Playback } from "../../../../../app/player/Playback";
import { Player } from "../../../../../app/player/Player";
import { type RunStarter, useRun } from "../../../../../app/player/useRun";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { MathText } from "../../../../../app/shell/MathText";
import { counted, indexed } from "../../../../../app/shell/notation";
import { Pane } from "../../../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../../../app/shell/Split";
import type { NodeLook } from "../../../../../app/views/graph/graphTypes";
import { nameOfState } from "../../../../../app/views/graph/stateGraph";
import { ctlSourceOf } from "../../formulaSource";
import { MarkedGraph, type Marks } from "../../MarkedGraph";
import type { TabProps } from "../../modelTab";
import { finderOn } from "../../tracePath";
import { useGraph } from "../../useGraph";
import "./explicit.css";
import { LabelTable } from "./LabelTable";
import { type Snapshot, snapshotAt, type Step } from "./snapshot";
import type { StateGraph } from "../../../../../engine/runtime/stateGraph";

const MAX_LISTED = 16;

const TITLES: Record<Step["algorithm"], string> = {
  labelling: "Labelling",
  backward: "Backward search: E[p U q]",
  components: "Tarjan’s components",
  "globally-by-components": "By components: EG p",
};

export function ExplicitTab(props: TabProps): JSX.Element {
  const { session, results, document } = props;
  const source = ctlSourceOf(props);
  const graph = useGraph(session);
  const chosen = useStore(session.store, ({ universe }) => universe);
  // A large model waits for the check's search of its reachable states, which can be stopped.
  const searched = results.reachable !== undefined;
  const universe = graph?.complete ? graph.universe : searched ? (chosen ?? "reachable") : null;
  const { value: compared, current } = usePulled(
    useMemo(() => {
      if (source === null || !graph || !universe) return null;
      return () => session.ask(({ explaining }) => explaining.compareExplicit(source, universe));
    }, [session, source, graph, universe]),
  );
  const listing = current && compared && "labels" in compared ? compared : null;
  const drawn = useMemo(() => listing && graph && drawnOn(graph, listing), [listing, graph]);
  const run = useRun(
    useMemo((): RunStarter<Step> | null => {
      if (!drawn || source === null || !universe) return null;
      return (hear) =>
        session.ask(({ explaining }, listen) =>
          explaining.watchExplicit(source, universe, drawn.names, listen(hear)),
        );
    }, [session, drawn, source, universe]),
  );
  if (current && compared && "refusal" in compared)
    return <EmptyState title="There are no explicit steps to show">{compared.refusal}</EmptyState>;
  if (run?.outcome?.kind === "incomplete")
    return <EmptyState title="The run did not finish">{run.outcome.reason}</EmptyState>;
  if (!run || !listing || !graph || !drawn)
    return (
      <EmptyState title="Listing the states…">
        {graph && !universe && "That needs the check to reach its end."}
      </EmptyState>
    );
  const inEditor = typeof source === "number" && results.document.text === document.text;
  return <ExplicitPanes playback={run.playback} {...{ listing, graph, drawn, inEditor }} />;
}

/** By listed state: its place on the graph, if it is drawn, and its name. */
interface Drawn {
  readonly ids: readonly (number | undefined)[];
  readonly names: readonly string[];
}

function drawnOn(graph: StateGraph, { states }: ExplicitRun): Drawn {
  const ids = states.map(finderOn(graph));
  return {
    ids,
    names: ids.map((id, state) => (id === undefined ? indexed("s", state) : nameOfState(graph, id))),
  };
}

function marksOf({ looks, inside, edge, legend }: Snapshot, ids: Drawn["ids"]): Marks {
  const states = new Map<number, NodeLook>();
  const outside = new Set<number>();
  for (const [state, id] of ids.entries()) {
    if (id === undefined) continue;
    if (inside && !inside.has(state)) outside.add(id);
    states.set(id, outside.has(id) ? { tone: "muted", status: "left out" } : (looks.get(state) ?? {}));
  }
  return {
    states,
    edge: (from, to) => {
      if (edge && ids[edge[0]] === from && ids[edge[1]] === to) return { tone: "path" };
      return outside.has(from) || outside.has(to) ? { tone: "muted" } : undefined;
    },
    legend: legend.filter((entry) => entry && (entry.tone !== "muted" || outside.size > 0)),
  };
}

interface ExplicitPanesProps {
  readonly playback: Playback<Step>;
  readonly listing: ExplicitRun;
  readonly graph: StateGraph;
  readonly drawn: Drawn;
  /** Whether the steps' spans refer to the editor's text. */
  readonly inEditor: boolean;
}

function ExplicitPanes({ playback, listing, graph, drawn, inEditor }: ExplicitPanesProps): JSX.Element {
  const { recording, position } = useStore(playback.store);
  const step = recording.steps.at(position);
  const { ids, names } = drawn;
  const snapshot = useMemo(() => step && snapshotAt(recording.steps, step), [recording, step]);
  const span = inEditor ? listing.labels.find((label) => label.step >= position)?.span : undefined;
  useEffect(() => {
    lightSpan(span ?? null);
    return () => lightSpan(null);
  }, [span]);
  if (!step || !snapshot) return <EmptyState title="Listing the states…" />;

  const { list } = snapshot;
  return (
    <>
      <Split className="grow">
        <SplitPart id="algorithm" defaultSize="36%" minSize="15%" collapsible>
          <Pane label="Algorithm" title={TITLES[step.algorithm]}>
            <div className="fill explicit-code">
              <ListingPane step={step}>
                <LabelTable
                  labels={listing.labels}
                  position={position}
                  onSeek={(index) => playback.seek(index)}
                />
              </ListingPane>
            </div>
          </Pane>
        </SplitPart>
        <SplitHandle label="Resize the algorithm" />
        <SplitPart id="states" minSize="20%">
          <Pane
            label="States"
            title={
              <span className="set-title" title={snapshot.title}>
                <span className="clipped">
                  <MathText>{snapshot.title}</MathText>
                </span>
              </span>
            }
            aside={
              <small>{`${counted(listing.states.length, "state")}, ${counted(listing.edges, "edge")}`}</small>
            }
          >
            <div className="fill column">
              <div className="grow">
                <MarkedGraph
                  graph={graph}
                  marks={marksOf(snapshot, ids)}
                  selected={snapshot.current === undefined ? null : ids[snapshot.current]}
                />
              </div>
              <div className="explicit-list">
                {list && (
                  <>
                    <strong>{list.name}</strong>
                    <ol aria-label={list.name}>
                      {list.states.slice(0, MAX_LISTED).map((state) => (
                        <li key={state}>
                          <MathText>{names[state]}</MathText>
                        </li>
                      ))}
                    </ol>
                    <small>
                      {list.states.length === 0 && "empty"}
                      {list.states.length > MAX_LISTED && `and ${list.states.length - MAX_LISTED} more`}
                    </small>
                  </>
                )}
              </div>
            </div>
          </Pane>
        </SplitPart>
      </Split>
      <Player playback={playback} caption={step.caption} />
    </>
  );
}
