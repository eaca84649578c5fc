import { type JSX, type ReactNode, useMemo, useRef } from "react";
import { useStore } from "zustand";
import type { Recorded } from "../../engine";
import "./phaseNav.css";
import type { Playback } from "./Playback";
import { useRevealCurrent } from "./useRevealCurrent";

const MAX_PHASES = 60;

interface PhaseNavProps<Step extends Recorded> {
  readonly playback: Playback<Step>;
  /** Null for an algorithm that gets no button. */
  readonly titleOf: (algorithm: Step["algorithm"]) => string | null;
  readonly className: string;
  readonly children?: ReactNode;
}

/** A button for each stretch of a run in which one algorithm is at work. */
export function PhaseNav<Step extends Recorded>({
  playback,
  titleOf,
  className,
  children,
}: PhaseNavProps<Step>): JSX.Element {
  const { recording, length, position } = useStore(playback.store);
  const nav = useRef<HTMLElement>(null);
  const starts = useMemo(
    () =>
      recording.steps
        .slice(0, length)
        .filter((each, index, steps) => each.algorithm !== steps[index - 1]?.algorithm),
    [recording, length],
  );
  const phases = starts.filter(({ algorithm }) => titleOf(algorithm) !== null);
  const phase = phases.findLast(({ index }) => index <= position);
  useRevealCurrent(nav, phase);
  return (
    <nav ref={nav} className={`phase-nav ${className}`} aria-label="Phases">
      {phases.slice(0, MAX_PHASES).map((each) => (
        <button
          key={each.index}
          type="button"
          aria-current={each === phase ? "step" : undefined}
          onClick={() => playback.seek(each.index)}
        >
          {titleOf(each.algorithm)}
        </button>
      ))}
      {children}
    </nav>
  );
}
