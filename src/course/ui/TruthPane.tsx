import type { JSX } from "react";
import type { TruthTimeline } from "../courseTypes";
import { Pane } from "../../app/shell/Pane";
import { TimelineView } from "../../app/views/timeline/TimelineView";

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
