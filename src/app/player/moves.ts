import {
  ArrowDownToDot,
  ArrowUpFromDot,
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  type LucideIcon,
  RedoDot,
} from "lucide-react";
import type { Recorded } from "../../engine";
import type { Playback, PlaybackState } from "./Playback";

export interface Move {
  readonly label: string;
  readonly icon: LucideIcon;
  /** Values of `KeyboardEvent.key`, after "Shift+" if that is held. The page keys are what a clicker sends. */
  readonly keys: readonly string[];
  readonly shortcut: string;
  /** Where it leads. It cannot be made if that is the present position. */
  target(state: PlaybackState<Recorded>): number;
}

export const MOVES = {
  first: { label: "First step", icon: ChevronFirst, keys: ["Home"], shortcut: "Home", target: () => 0 },
  back: {
    label: "Step back",
    icon: ChevronLeft,
    keys: ["ArrowLeft", "PageUp"],
    shortcut: "←",
    target: ({ position }) => Math.max(0, position - 1),
  },
  forward: {
    label: "Step forward",
    icon: ChevronRight,
    keys: ["ArrowRight", "PageDown"],
    shortcut: "→",
    target: ({ position, length }) => Math.min(position + 1, length - 1),
  },
  last: {
    label: "Last step",
    icon: ChevronLast,
    keys: ["End"],
    shortcut: "End",
    target: ({ length }) => length - 1,
  },
  over: {
    label: "Step over",
    icon: RedoDot,
    keys: ["Shift+ArrowRight"],
    shortcut: "Shift+→",
    target: ({ recording, position }) => recording.over(position),
  },
  into: {
    label: "Step into",
    icon: ArrowDownToDot,
    keys: ["Shift+ArrowDown"],
    shortcut: "Shift+↓",
    target: ({ recording, position, length }) =>
      position + 1 < length && recording.steps[position + 1].nest === "enter" ? position + 1 : position,
  },
  out: {
    label: "Step out",
    icon: ArrowUpFromDot,
    keys: ["Shift+ArrowUp"],
    shortcut: "Shift+↑",
    target: ({ recording, position }) => recording.out(position) ?? position,
  },
} satisfies Record<string, Move>;

export type MoveName = keyof typeof MOVES;

/** What a lab does in place of a move, such as opening a step as a run of its own. */
export type Detours = Partial<Record<MoveName, { readonly hint: string; readonly take: () => void }>>;

export function makeMove<Step extends Recorded>(
  name: MoveName,
  playback: Playback<Step>,
  detours?: Detours,
): void {
  const detour = detours?.[name];
  playback.seek(detour ? playback.store.getState().position : MOVES[name].target(playback.store.getState()));
  detour?.take();
}
