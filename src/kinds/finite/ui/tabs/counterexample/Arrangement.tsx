import type { JSX, ReactNode } from "react";
import { Split, SplitHandle, SplitPart } from "../../../../../app/shell/Split";

interface ArrangementProps {
  /** Whether the table gets the whole width. If not, the states get the whole height. */
  readonly wide: boolean;
  readonly tree: ReactNode;
  readonly table: ReactNode;
  readonly states: ReactNode;
}

/** The tree shares its side of the screen with one of the two other panes. */
export function Arrangement({ wide, tree, table, states }: ArrangementProps): JSX.Element {
  const part = (name: string, content: ReactNode, size: string): ReactNode =>
    content && (
      <>
        <SplitHandle label={`Resize the ${name}`} />
        <SplitPart id={name} defaultSize={size} minSize="15%" collapsible>
          {content}
        </SplitPart>
      </>
    );
  return (
    <Split key={String(wide)} className="grow" orientation={wide ? "vertical" : "horizontal"}>
      <SplitPart id="reasons" minSize="20%">
        <Split orientation={wide ? "horizontal" : "vertical"}>
          <SplitPart id="tree" minSize="15%">
            {tree}
          </SplitPart>
          {wide ? part("states", states, "60%") : part("table", table, "60%")}
        </Split>
      </SplitPart>
      {wide ? part("table", table, "48%") : part("states", states, "48%")}
    </Split>
  );
}
