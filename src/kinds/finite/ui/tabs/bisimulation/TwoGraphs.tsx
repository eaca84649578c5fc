import { type JSX, type ReactNode, useMemo } from "react";
import type { Both, Side } from "../../../../../engine";
import type { RelatedModels, RelationRequest } from "../../../bisimulation/types";
import { Pane } from "../../../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../../../app/shell/Split";
import { MarkedGraph, type Marks } from "../../MarkedGraph";
import { graphOn, MODEL_NAMES, SIDES } from "./wording";

interface TwoGraphsProps {
  readonly request: RelationRequest;
  readonly related: RelatedModels;
  readonly marks: Both<Marks>;
  readonly onSelect: (side: Side, state: number) => void;
  /** What stands to the left of them. */
  readonly children: ReactNode;
}

/** Both models side by side. */
export function TwoGraphs({ request, related, marks, onSelect, children }: TwoGraphsProps): JSX.Element {
  const graphs = useMemo(() => SIDES.map((side) => graphOn(related, side)), [related]);
  const pane = (side: Side): JSX.Element => {
    const { name, start } = request.models[side];
    return (
      <Pane
        label={`Model ${MODEL_NAMES[side]}`}
        title={MODEL_NAMES[side]}
        aside={<small className="clipped">{start === undefined ? name : `from ${start}`}</small>}
      >
        <MarkedGraph graph={graphs[side]} marks={marks[side]} onSelect={(state) => onSelect(side, state)} />
      </Pane>
    );
  };
  return (
    <Split className="grow">
      <SplitPart id="beside" defaultSize="34%" minSize="15%" collapsible>
        {children}
      </SplitPart>
      <SplitHandle label="Resize the left pane" />
      <SplitPart id="first" minSize="15%">
        {pane(0)}
      </SplitPart>
      <SplitHandle label="Resize the models" />
      <SplitPart id="second" minSize="15%">
        {pane(1)}
      </SplitPart>
    </Split>
  );
}
