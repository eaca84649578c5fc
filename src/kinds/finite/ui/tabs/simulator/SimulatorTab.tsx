import { type JSX, useMemo } from "react";
import { SimulatorPanes } from "../../../../../app/checking/simulator/SimulatorPanes";
import { useSimulation } from "../../../../../app/checking/simulator/useSimulation";
import { traceOfMoves } from "../../../../../app/checking/simulator/walk";
import { Pane } from "../../../../../app/shell/Pane";
import { nameOfState } from "../../../../../app/views/graph/stateGraph";
import type { FiniteWalkOptions } from "../../../simulation/simulator";
import type { TabProps } from "../../modelTab";
import { pathOn } from "../../tracePath";
import { useGraph } from "../../useGraph";
import { Deadlock } from "./Deadlock";
import { WalkOnGraph } from "./WalkOnGraph";

/** Every kind's simulator, with the state graph, expressions, and the reason for a deadlock. */
export function SimulatorTab({ session, results: { document } }: TabProps): JSX.Element {
  const simulation = useSimulation<FiniteWalkOptions>(session.checks, document);
  const { offer } = simulation;
  const graph = useGraph(session, "reachable");
  const names = useMemo(() => {
    if (!graph?.complete || !offer) return undefined;
    return pathOn(graph, traceOfMoves(offer.options.moves))?.states.map((id) => nameOfState(graph, id));
  }, [graph, offer]);
  return (
    <SimulatorPanes
      {...{ simulation, names }}
      hasExpressions
      walkSize="40%"
      graph={
        graph?.complete && (
          <Pane label="States">
            <WalkOnGraph {...{ graph, simulation }} />
          </Pane>
        )
      }
      deadlock={
        offer?.from && (
          <Deadlock state={offer.from.state} obstacles={offer.options.obstacles} text={document.text} />
        )
      }
    />
  );
}
