import { useMemo, type ReactElement } from "react";
import { shorten } from "../../../drawing/text";
import type { AutomatonPicture } from "../../../engine";
import { Badge, type LegendEntry } from "../canvas/Legend";
import type { EdgeLook, NodeLook } from "../graph/graphTypes";
import { GraphView } from "../graph/GraphView";
import { automatonGraph, isDrawable } from "./automatonGraph";
import { AutomatonTable } from "./AutomatonTable";
import "./automaton.css";

export interface AutomatonViewProps {
  /** Keep it the same object from step to step, and change only the looks. */
  readonly picture: AutomatonPicture;
  readonly label?: string;
  readonly stateLook?: (state: number) => NodeLook | undefined;
  /** By the edge's index in the automaton. */
  readonly edgeLook?: (edge: number) => EdgeLook | undefined;
  readonly selected?: number | null;
  readonly onSelect?: (state: number) => void;
  readonly onHover?: (state: number | null) => void;
  readonly legend?: readonly (LegendEntry | false)[];
  /** As a table of edges, which is also how one too large to draw is shown. */
  readonly tabular?: boolean;
  /** Without the sentence on acceptance, where room is short. */
  readonly brief?: boolean;
}

const MOST_MARKS_EXPLAINED = 8;

export function AutomatonView(props: AutomatonViewProps): ReactElement {
  const { picture, label = "Automaton", stateLook, edgeLook, tabular, brief, ...rest } = props;
  const graph = useMemo(() => (isDrawable(picture) ? automatonGraph(picture) : null), [picture]);
  return (
    <div className="automaton-view">
      {graph && !tabular ? (
        <GraphView
          {...{ graph, label, selected: rest.selected, onSelect: rest.onSelect, onHover: rest.onHover }}
          legend={[
            ...(rest.legend ?? []),
            graph.edges.some(({ label }) => !label) && {
              sign: "solid",
              text: "reads the literals of its source",
            },
          ]}
          nodeLook={stateLook}
          edgeLook={(_, index) => edgeLook?.(index)}
        />
      ) : (
        <AutomatonTable {...{ picture, label, stateLook, edgeLook }} tooLarge={!graph} />
      )}
      {!brief && <Acceptance picture={picture} />}
    </div>
  );
}

function Acceptance({ picture: { marks, stateBased } }: { picture: AutomatonPicture }): ReactElement {
  if (marks.length === 0) return <p className="automaton-acceptance">Every infinite run accepts.</p>;
  if (stateBased && marks.length === 1) {
    return (
      <p className="automaton-acceptance">A run accepts if it visits accepting states infinitely often.</p>
    );
  }
  return (
    <p className="automaton-acceptance">
      A run accepts if it meets {marks.length > 1 ? "each of the marks " : "the mark "}
      {marks.slice(0, MOST_MARKS_EXPLAINED).map((meaning, mark) => (
        <span key={mark} title={meaning}>
          <svg
            className="graph-mark"
            data-mark={mark % 4}
            width={16}
            height={16}
            role="img"
            aria-label={`mark ${mark}`}
          >
            <Badge text={String(mark)} x={8} y={8} />
          </svg>
          {meaning && (
            <>
              (<code>{shorten(meaning, 28)}</code>)
            </>
          )}{" "}
        </span>
      ))}
      {marks.length > MOST_MARKS_EXPLAINED && `and ${marks.length - MOST_MARKS_EXPLAINED} more `}
      infinitely often.
    </p>
  );
}
