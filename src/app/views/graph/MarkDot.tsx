import type { ReactElement } from "react";
import { Badge } from "../canvas/Legend";
import "./graph.css";

/** An acceptance mark in running text, as it looks on an edge. */
export function MarkDot({ mark }: { readonly mark: number }): ReactElement {
  return (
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
  );
}
