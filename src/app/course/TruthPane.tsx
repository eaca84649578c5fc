import type { JSX } from "react";
import type { TruthTimeline } from "../../engine/services/course/courseTypes";
import { Pane } from "../shell/Pane";
import { TimelineView } from "../views/timeline/TimelineView";

export function TruthPane({
  label,
  timeline,
}: {
  readonly label: string;
  readonly timeline: TruthTimeline;
}): JSX.Element {
  const { rows, names, length, loopStart } = timeline;
  return (
    <div className="grow">
      <Pane label={label}>
        <TimelineView
          label="Truth at each position"
          rows={names ? [{ label: "state", values: names }, ...rows] : rows}
          {...{ length, loopStart }}
        />
      </Pane>
    </div>
  );
}
