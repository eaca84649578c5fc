import type { JSX, ReactNode } from "react";
import "./labBar.css";

interface LabBarProps {
  /** What the lab is showing. A text is set as code. */
  readonly subject: ReactNode;
  readonly stale: boolean;
  readonly tools?: ReactNode;
  /** The `Tabs` of the lab's views. */
  readonly children: ReactNode;
}

/** The head of every lab's main area. */
export function LabBar({ subject, stale, tools, children }: LabBarProps): JSX.Element {
  return (
    <div className="toolbar lab-bar">
      <h2 className="subject">
        {typeof subject === "string" ? (
          <code className="clipped" title={subject}>
            {subject}
          </code>
        ) : (
          subject
        )}
      </h2>
      {stale && <span className="badge">Stale</span>}
      {tools}
      {children}
    </div>
  );
}
