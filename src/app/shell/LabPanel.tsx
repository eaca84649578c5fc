import { RotateCw } from "lucide-react";
import type { JSX, ReactNode } from "react";
import type { Progress } from "../../engine";
import { Button } from "./Button";
import { Pane } from "./Pane";
import { ProgressLine } from "./ProgressLine";

interface LabPanelProps {
  readonly label: string;
  readonly aside?: ReactNode;
  /** Why results are missing, and the button that asks for them again. */
  readonly halt: { readonly reason: string; readonly action: string; readonly onAct: () => void } | null;
  /** Set while the worker is busy. */
  readonly work: { readonly progress: Progress | null; readonly onStop: () => void } | null;
  readonly children: ReactNode;
}

/** The panel under the editor: a lab's problems and results, with Stop beneath them while they are on their way. */
export function LabPanel({ label, aside, halt, work, children }: LabPanelProps): JSX.Element {
  return (
    <div className="fill column">
      <div className="grow">
        <Pane label={label} aside={aside}>
          {halt && (
            <p className="halt-notice" role="status">
              <span>{halt.reason}</span>
              <Button icon={RotateCw} onClick={halt.onAct}>
                {halt.action}
              </Button>
            </p>
          )}
          {children}
        </Pane>
      </div>
      {work && <ProgressLine {...work} />}
    </div>
  );
}
