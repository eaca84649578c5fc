import { LoaderCircle, Square } from "lucide-react";
import type { JSX } from "react";
import type { Progress } from "../../engine";
import { Button } from "./Button";
import { counted, formatCount } from "./notation";

interface ProgressLineProps {
  /** Null until the worker has said how far it is. */
  readonly progress: Progress | null;
  readonly onStop: () => void;
}

/** What a busy worker is doing, and the way to stop it. It fades in late, so that quick work shows nothing. */
export function ProgressLine({ progress, onStop }: ProgressLineProps): JSX.Element {
  return (
    <div className="progress-line">
      <LoaderCircle aria-hidden />
      <p>
        <span className="clipped">{progress ? `Computing ${progress.phase}` : "Working…"}</span>
        {progress && (
          <small>
            iteration {formatCount(progress.iteration)} · {counted(progress.nodes, "node")} ·{" "}
            {Math.round(progress.seconds)} s
          </small>
        )}
      </p>
      <Button icon={Square} onClick={onStop}>
        Stop
      </Button>
    </div>
  );
}
