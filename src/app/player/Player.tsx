import { Pause, Play } from "lucide-react";
import { type CSSProperties, type JSX, useEffect, useState } from "react";
import { useStore } from "zustand";
import type { Recorded } from "../../engine";
import { IconButton } from "../shell/Button";
import { MathText } from "../shell/MathText";
import { Menu, MenuGroup, MenuItem } from "../shell/Menu";
import { formatCount } from "../shell/notation";
import { type Detours, makeMove, type Move, type MoveName, MOVES } from "./moves";
import type { Playback } from "./Playback";
import "./player.css";
import { usePlayerKeys } from "./usePlayerKeys";
import { useShownStep } from "./useShownStep";

/** Steps a second. */
const SPEEDS = [0.5, 1, 2, 4, 16];

interface PlayerProps<Step extends Recorded> {
  readonly playback: Playback<Step>;
  /** One sentence on the step at the playback's position. */
  readonly caption: string;
  readonly detours?: Detours;
  /** The name of its position in links. */
  readonly shownAs?: string;
}

/** The controls of every algorithm. It owns the arrow keys, so a lab shows one at a time. */
export function Player<Step extends Recorded>({
  playback,
  caption,
  detours,
  shownAs = "step",
}: PlayerProps<Step>): JSX.Element {
  const state = useStore(playback.store);
  const { position, length, playing, streaming } = state;
  const [speed, setSpeed] = useState(1);
  usePlayerKeys(playback, detours);
  useShownStep(shownAs, playback);
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(() => playback.advance(), 1000 / speed);
    return () => clearInterval(timer);
  }, [playback, playing, speed]);

  const button = (name: MoveName): JSX.Element => {
    const { label, icon, shortcut, target }: Move = MOVES[name];
    const detour = detours?.[name];
    return (
      <IconButton
        {...{ label, icon, shortcut }}
        {...(detour && { title: `${detour.hint} (${shortcut})` })}
        disabled={!detour && (length === 0 || target(state) === position)}
        onClick={() => makeMove(name, playback, detours)}
      />
    );
  };
  const last = Math.max(0, length - 1);
  return (
    <section className="player" aria-label="Player">
      <p className="player-caption" role="status" aria-live={playing ? "off" : "polite"}>
        <MathText>{caption}</MathText>
      </p>
      <div className="player-controls">
        {button("first")}
        {button("back")}
        <IconButton
          variant="primary"
          icon={playing ? Pause : Play}
          label={playing ? "Pause" : "Play"}
          shortcut="Space"
          disabled={length === 0}
          onClick={() => playback.togglePlaying()}
        />
        {button("forward")}
        {button("last")}
        <span className="player-divider" />
        {button("over")}
        {button("into")}
        {button("out")}
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`${position + 1} of ${length}`}
          max={last}
          value={position}
          style={{ "--done": `${last && (100 * position) / last}%` } as CSSProperties}
          onChange={({ target }) => playback.seek(target.valueAsNumber)}
        />
        <span className="player-count">
          {formatCount(Math.min(position + 1, length))} / {formatCount(length)}
          {streaming && "+"}
        </span>
        <Menu label={`${speed}×`} hint="Speed">
          <MenuGroup>
            {SPEEDS.map((each) => (
              <MenuItem key={each} current={each === speed} onSelect={() => setSpeed(each)}>
                {each}×
              </MenuItem>
            ))}
          </MenuGroup>
        </Menu>
      </div>
    </section>
  );
}
