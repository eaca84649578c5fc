import { useMemo, type ReactElement } from "react";
import { shorten } from "../../../drawing/text";
import type { AutomatonPicture } from "../../../engine";
import type { LegendEntry } from "../canvas/Legend";
import { MarkDot } from "../graph/MarkDot";
import type { EdgeLook, NodeLook } from "../graph/graphTypes";
import { GraphView } from "../graph/GraphView";
import { arrowsOf, automatonGraph, guardLabel, isDrawable } from "./automatonGraph";
import { AutomatonTable } from "./AutomatonTable";
import "./automaton.css";

export interface AutomatonEdgeLook extends Omit<EdgeLook, "rows"> {
  /** In place of the picture's, for an edge that is not finished. */
  readonly guard?: string;
}

export interface AutomatonViewProps {
  /** Keep it the same object from step to step, and change only the looks. */
  readonly picture: AutomatonPicture;
  readonly label?: string;
  readonly stateLook?: (state: number) => NodeLook | undefined;
  /** By the edge's index in the automaton. */
  readonly edgeLook?: (edge: number) => AutomatonEdgeLook | undefined;
  readonly selected?: number | null;
  readonly onSelect?: (state: number) => void;
  readonly onHover?: (state: number | null) => void;
  readonly legend?: readonly (LegendEntry | false)[];
  /** As a table of edges, which is also how one too large to draw is shown. */
  readonly tabular?: boolean;
  /** Without the sentence on acceptance, where room is short. */
  readonly brief?: boolean;
}

const MAX_MARKS_EXPLAINED = 8;

export function AutomatonView(props: AutomatonViewProps): ReactElement {
  const { picture, label = "Automaton", stateLook, edgeLook, tabular, brief, ...rest } = props;
  const graph = useMemo(() => (isDrawable(picture) ? automatonGraph(picture) : null), [picture]);
  const arrows = useMemo(() => arrowsOf(picture), [picture]);
  const arrowLook = (arrow: readonly number[]): EdgeLook => {
    const looks = arrow.map((edge) => edgeLook?.(edge) ?? {});
    const shown = looks.filter(({ hidden }) => !hidden);
    // An arrow is as lit as its most lit edge, but dropped only with the last of them.
    const leading =
      shown.find(({ tone }) => tone === "lit") ??
      shown.find(({ tone }) => tone && tone !== "dropped") ??
      shown.find(({ tone }) => !tone) ??
      shown.at(0);
    const rows = looks.map(({ tone, hidden, guard }) => ({ tone, hidden, text: guard && guardLabel(guard) }));
    return { ...leading, hidden: !leading, rows };
  };
  return (
    <div className="automaton-view">
      {graph && !tabular ? (
        <GraphView
          {...{ graph, label, selected: rest.selected, onSelect: rest.onSelect, onHover: rest.onHover }}
          legend={[
            ...(rest.legend ?? []),
            graph.edges.some(({ rows }) => !rows) && {
              sign: "solid",
              text: "reads the literals of its source",
            },
          ]}
          nodeLook={stateLook}
          edgeLook={(_, index) => arrowLook(arrows[index])}
        />
      ) : (
        <AutomatonTable {...{ picture, label, stateLook, edgeLook }} tooLarge={!graph} />
      )}
      {!brief && <Acceptance picture={picture} />}
    </div>
  );
}

function Acceptance({ picture: { marks, stateBased } }: { picture: AutomatonPicture }): ReactElement {
  if (marks.length === 0)
    return (
      <p className="automaton-acceptance" data-picture-note>
        Every infinite run accepts.
      </p>
    );
  if (stateBased && marks.length === 1) {
    return (
      <p className="automaton-acceptance" data-picture-note>
        A run accepts if it visits accepting states infinitely often.
      </p>
    );
  }
  return (
    <p className="automaton-acceptance" data-picture-note>
      To accept, meet infinitely often:{" "}
      {marks.slice(0, MAX_MARKS_EXPLAINED).map((meaning, mark) => (
        <span key={mark} title={meaning}>
          <MarkDot mark={mark} />
          {meaning && (
            <>
              {" "}
              for <code>{shorten(meaning, 28)}</code>
            </>
          )}
          {mark < marks.length - 1 ? ", " : "."}
        </span>
      ))}
      {marks.length > MAX_MARKS_EXPLAINED && `and ${marks.length - MAX_MARKS_EXPLAINED} more.`}
    </p>
  );
}
