import type { Trace } from "../../../../../engine";
import { activeDocument } from "../../../../../app/store/documents";
import { changeWalk, movesOfTrace } from "./walk";

/** Makes a trace the simulator's walk, standing at one of its states. The caller then opens the tab "simulator". */
export function branchOff(trace: Trace, position: number): void {
  const moves = movesOfTrace(trace);
  changeWalk(activeDocument().id, { moves, position: Math.min(position, moves.length - 1) });
}
