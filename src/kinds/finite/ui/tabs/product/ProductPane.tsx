import { type JSX, useMemo } from "react";
import { shorten } from "../../../../../drawing/text";
import type { ProductScene } from "../../../ltl/ltlTypes";
import { MathText } from "../../../../../app/shell/MathText";
import { counted, formatCount } from "../../../../../app/shell/notation";
import { Pane } from "../../../../../app/shell/Pane";
import { MarkDot } from "../../../../../app/views/graph/MarkDot";
import type { Graph } from "../../../../../app/views/graph/graphTypes";
import { GraphView } from "../../../../../app/views/graph/GraphView";
import type { Step } from "./step";
import { lassoLooks, searchLooks, setLooks, setOf } from "./looks";
import { searchStateAt, type SearchName } from "./searchState";
import { Stacks } from "./Stacks";

const MAX_MARKS_EXPLAINED = 12;

interface ProductPaneProps {
  readonly label: string;
  readonly scene: ProductScene;
  readonly graph: Graph;
  /** The lasso alone, where `graph` does not hold it. */
  readonly lasso?: Graph;
  readonly steps: readonly Step[];
  readonly step: Step;
  /** The on-the-fly search to show, if the run is one. */
  readonly search: SearchName | null;
  readonly narrow?: boolean;
  readonly onHover?: (state: number | null) => void;
}

export function ProductPane({
  label,
  scene,
  graph,
  lasso,
  steps,
  step,
  search,
  narrow,
  onHover,
}: ProductPaneProps): JSX.Element {
  const searched = useMemo(() => search && searchStateAt(steps, step.index, search), [steps, step, search]);
  const isLasso = step.algorithm === "ltl" && step.line === "lasso";
  const looks = isLasso
    ? lassoLooks(step.picture?.path ?? step)
    : searched?.last
      ? searchLooks(searched, graph)
      : setLooks(step, steps, graph);
  const shown = setOf(step);
  const whole = counted(scene.count, "state");
  let figures = shown
    ? `${shown.name}: ${formatCount(shown.set.count, 7)} of ${whole} · ${counted(shown.set.nodes, "node")}`
    : whole;
  if (searched?.last)
    figures = `${formatCount(searched.levels.size)} of ${whole} · ${counted(searched.edgeCount, "edge")}`;
  let note: string | false = scene.count === "0" && "No state is initial.";
  if (lasso) note = `The lasso alone, out of ${whole}.`;
  else if (scene.count !== String(scene.states.length))
    note = `The first ${scene.states.length} of ${whole}. Edges to the rest are left out.`;
  return (
    <Pane
      label={label}
      aside={
        <small>
          <MathText>{figures}</MathText>
        </small>
      }
    >
      <div className="fill column">
        <div className="grow pane-body">
          <GraphView
            graph={lasso ?? graph}
            label={`${label}: ${figures}`}
            note={note}
            onHover={onHover}
            {...looks}
          />
        </div>
        {scene.marks.length > 0 && <MarkKey marks={scene.marks} />}
        {search && searched && (
          <Stacks
            search={searched}
            of={search}
            names={graph.nodes.map(({ name }) => name)}
            room={narrow ? 3 : 4}
          />
        )}
      </div>
    </Pane>
  );
}

function MarkKey({ marks }: Pick<ProductScene, "marks">): JSX.Element {
  return (
    <p className="ltl-marks">
      {marks.slice(0, MAX_MARKS_EXPLAINED).map((meaning, mark) => (
        <span key={mark} title={meaning}>
          <MarkDot mark={mark} />
          {shorten(meaning, 36)}
        </span>
      ))}
      {marks.length > MAX_MARKS_EXPLAINED && `and ${marks.length - MAX_MARKS_EXPLAINED} more`}
    </p>
  );
}
