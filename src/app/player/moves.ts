import {
  ArrowUpFromDot,
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  type LucideIcon,
  RedoDot,
} from "lucide-react";
import type { Recorded } from "../../engine";
import type { PlaybackState } from "./Playback";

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
  out: {
    label: "Step out",
    icon: ArrowUpFromDot,
    keys: ["Shift+ArrowUp"],
    shortcut: "Shift+↑",
    target: ({ recording, position }) => recording.out(position) ?? position,
  },
} satisfies Record<string, Move>;
