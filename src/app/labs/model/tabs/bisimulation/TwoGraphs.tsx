import { type JSX, type ReactNode, useMemo } from "react";
import type { Both, RelatedModels, RelationRequest, Side } from "../../../../../engine";
import { Pane } from "../../../../shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../../shell/Split";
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

/** Both models side by side, with the states that CTL does not see greyed out. */
export function TwoGraphs({ request, related, marks, onSelect, children }: TwoGraphsProps): JSX.Element {
  const graphs = useMemo(() => SIDES.map((side) => graphOn(related, side)), [related]);
  const pane = (side: Side): JSX.Element => {
    const { name, start } = request.models[side];
    const fair = new Set(related.models[side].fair);
    const leftOut = graphs[side].states.filter(({ id }) => !fair.has(id));
    const own = marks[side];
    const all: Marks = {
      states: new Map([
        ...leftOut.map(({ id }) => [id, { tone: "muted", status: "left out" }] as const),
        ...own.states,
      ]),
      edge: (from, to) => (fair.has(to) ? own.edge?.(from, to) : { tone: "muted" }),
      legend: [...own.legend, leftOut.length > 0 && { sign: "node", tone: "muted", text: "left out" }],
    };
    return (
      <Pane
        label={`Model ${MODEL_NAMES[side]}`}
        title={MODEL_NAMES[side]}
        aside={<small className="clipped">{start === undefined ? name : `from ${start}`}</small>}
      >
        <MarkedGraph graph={graphs[side]} marks={all} onSelect={(state) => onSelect(side, state)} />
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
