/** The Simulate tab of every kind: the moves from the present state, the walk so far, and its controls. */
import type { JSX, ReactNode } from "react";
import { Split, SplitHandle, SplitPart } from "../../shell/Split";
import type { LabContext } from "../kindUi";
import { type MoveAdditions, MoveList } from "./MoveList";
import "./simulator.css";
import { type Simulation, useSimulation } from "./useSimulation";
import { WalkControls } from "./WalkControls";
import { WalkTable } from "./WalkTable";

/** All but `simulation` is what a kind may add. */
interface SimulatorPanesProps extends MoveAdditions {
  readonly simulation: Simulation;
  /** A pane beside the moves. */
  readonly graph?: ReactNode;
  /** The walk's share of the height. */
  readonly walkSize?: string;
}

export function SimulatorPanes(props: SimulatorPanesProps): JSX.Element {
  const { simulation, graph, walkSize = "55%", ...additions } = props;
  return (
    <>
      <Split className="grow" orientation="vertical">
        <SplitPart id="choices" minSize="25%">
          <Split className="fill">
            <SplitPart id="moves" minSize="25%">
              <MoveList simulation={simulation} {...additions} />
            </SplitPart>
            {graph && (
              <>
                <SplitHandle label="Resize the state graph" />
                <SplitPart id="graph" defaultSize="62%" minSize="20%" collapsible>
                  {graph}
                </SplitPart>
              </>
            )}
          </Split>
        </SplitPart>
        <SplitHandle label="Resize the walk" />
        <SplitPart id="walk" defaultSize={walkSize} minSize="15%">
          <WalkTable simulation={simulation} hasExpressions={additions.hasExpressions} />
        </SplitPart>
      </Split>
      <WalkControls simulation={simulation} />
    </>
  );
}

export function SimulateTab({ session, results, property, index }: LabContext): JSX.Element {
  return <SimulatorPanes simulation={useSimulation(session, results.document, property && index)} />;
}
