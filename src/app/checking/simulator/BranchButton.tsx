import { GitBranch } from "lucide-react";
import type { JSX } from "react";
import type { Trace } from "../../../engine";
import { Button } from "../../shell/Button";
import { activeDocument } from "../../store/documents";
import { changeWalk, walkAlong } from "./walk";

interface BranchButtonProps {
  readonly trace: Trace;
  /** A position in the trace. With null, the last. */
  readonly selected: number | null;
  readonly openTab: (id: string) => void;
}

/** Makes a trace the simulator's walk, standing at one of its states. */
export function BranchButton({ trace, selected, openTab }: BranchButtonProps): JSX.Element {
  const at = selected ?? trace.states.length - 1;
  const step = trace.positions?.[at] ?? at;
  const branchOff = (): void => {
    changeWalk(activeDocument().id, walkAlong(trace, at));
    openTab("simulator");
  };
  return (
    <Button icon={GitBranch} title={`Go on from step ${step} in the simulator`} onClick={branchOff}>
      Branch off at {step}
    </Button>
  );
}
