import type { ReactElement } from "react";
import type { DiagramLevel } from "../../../engine";
import { type RowControls, RowLabels } from "./RowLabels";
import "./obdd.css";

const ROOM = 560;

/** The nodes of each level as bars: the outline of a diagram that is too large to draw. */
export function LevelProfile(
  props: RowControls & { readonly levels: readonly DiagramLevel[] },
): ReactElement {
  const { length } = props.levels;
  const pitch = Math.max(17, Math.min(26, Math.floor(ROOM / length)));
  return (
    <div className="obdd-profile" style={{ height: pitch * length + 4 }}>
      <RowLabels
        {...props}
        ys={props.levels.map((_, row) => pitch * (row + 0.5))}
        left={0}
        width="calc(100% - 8px)"
      />
    </div>
  );
}
