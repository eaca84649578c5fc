import { type JSX, useMemo } from "react";
import { Pane } from "../../../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../../../app/shell/Split";
import type { TabProps } from "../../modelTab";
import { useGraph } from "../../useGraph";
import { MoveList } from "./MoveList";
import "./simulator.css";
import { useSimulation } from "./useSimulation";
import { traceOfMoves } from "./walk";
import { WalkControls } from "./WalkControls";
import { WalkOnGraph } from "./WalkOnGraph";
import { WalkTable } from "./WalkTable";

export function SimulatorTab(props: TabProps): JSX.Element {
  const simulation = useSimulation(props);
  const graph = useGraph(props.session, "reachable");
  const { moves } = simulation.walk;
  const trace = useMemo(() => traceOfMoves(moves), [moves]);
  return (
    <>
      <Split className="grow" orientation="vertical">
        <SplitPart id="choices" minSize="25%">
          <Split className="fill">
            <SplitPart id="moves" minSize="25%">
              <MoveList simulation={simulation} text={props.results.document.text} graph={graph} />
            </SplitPart>
            {graph?.complete && (
              <>
                <SplitHandle label="Resize the state graph" />
                <SplitPart id="graph" defaultSize="62%" minSize="20%" collapsible>
                  <Pane label="States">
                    <WalkOnGraph graph={graph} trace={trace} simulation={simulation} />
                  </Pane>
                </SplitPart>
              </>
            )}
          </Split>
        </SplitPart>
        <SplitHandle label="Resize the walk" />
        <SplitPart id="walk" defaultSize="40%" minSize="15%">
          <WalkTable trace={trace} simulation={simulation} />
        </SplitPart>
      </Split>
      <WalkControls simulation={simulation} />
    </>
  );
}
