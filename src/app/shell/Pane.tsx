import type { JSX, ReactNode } from "react";
import { FaultBoundary } from "./FaultBoundary";

interface PaneProps {
  /** The name of the region, and its heading unless `title` is given. */
  readonly label: string;
  readonly title?: ReactNode;
  /** Figures or controls at the end of the heading's row. */
  readonly aside?: ReactNode;
  /** What it shows is about to be replaced. An export waits for that. */
  readonly busy?: boolean;
  readonly children: ReactNode;
}

/** A titled region that fills its parent. */
export function Pane({ label, title = label, aside, busy, children }: PaneProps): JSX.Element {
  return (
    <section className="fill column" aria-label={label} aria-busy={busy}>
      <header className="pane-header">
        <h2>{title}</h2>
        {aside}
      </header>
      <div className="pane-body">
        <FaultBoundary what="This pane">{children}</FaultBoundary>
      </div>
    </section>
  );
}
