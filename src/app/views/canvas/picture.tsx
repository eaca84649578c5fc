/** How the page finds out what a view has drawn, to export it or to put it into words. */
import { ImageDown } from "lucide-react";
import { createContext, type ReactElement, useContext } from "react";
import type { DrawnDiagram, ObddLayout } from "../../../drawing/obdd/obddTypes";
import type { Trace } from "../../../engine";
import type { Chart } from "../chart/chartLayout";
import type { GraphViewProps } from "../graph/GraphView";
import type { TimelineViewProps } from "../timeline/TimelineView";
import type { TraceRow } from "../trace/traceLayout";
import type { Tone } from "./tone";

/** What a picture is of. An SVG in a `.view-stage` is exported without it, but then has no DOT and no table. */
export type Content =
  | ({ readonly kind: "graph" } & Pick<GraphViewProps, "graph" | "nodeLook" | "edgeLook">)
  | {
      readonly kind: "obdd";
      readonly diagram: DrawnDiagram;
      readonly layout: ObddLayout;
      readonly hidden?: ReadonlySet<number>;
      readonly litEdges?: ReadonlySet<string>;
      readonly toneOf: (node: number) => Tone | undefined;
    }
  | {
      readonly kind: "trace";
      readonly label: string;
      readonly trace: Trace;
      readonly rows: readonly TraceRow[];
      readonly position: number | null;
      readonly onPosition: (position: number) => void;
    }
  | ({ readonly kind: "timeline" } & TimelineViewProps)
  | { readonly kind: "chart"; readonly chart: Chart }
  /** For any other picture: what it shows, with the headings in the first row. */
  | { readonly kind: "table"; readonly rows: () => readonly (readonly string[])[] };

export const contents = new WeakMap<Element, Content>();

/** A `ref` for the element of class `view`. */
export function holding(content: Content | undefined): (view: Element | null) => void {
  return (view) => {
    if (view && content) contents.set(view, content);
  };
}

/** Opens the export of the picture in an element of class `view`. */
export const ExportPicture = createContext<((view: Element) => void) | null>(null);

export function ExportButton(): ReactElement | null {
  const open = useContext(ExportPicture);
  return (
    open && (
      <button
        type="button"
        className="view-export"
        aria-label="Export or read as text"
        title="Export this picture, or read it as text"
        onClick={({ currentTarget }) => open(currentTarget.closest(".view")!)}
      >
        <ImageDown size={14} />
      </button>
    )
  );
}
