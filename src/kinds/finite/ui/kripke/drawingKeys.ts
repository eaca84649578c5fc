import type { KeyboardEvent } from "react";
import { angleTo, distance, moved, type Point } from "../../../../drawing/geometry";
import { GRID, type Places } from "./strokes";
import type { Drawing } from "./useDrawing";

export type FieldName = "name" | "labels";

export const KEY_HELP: readonly (readonly [keys: string, does: string])[] = [
  ["N", "New state"],
  ["←↑↓→", "Go to a state; with Shift, move it"],
  ["E", "Edge: go to its end, then Enter"],
  ["S", "Self-loop"],
  ["I, F", "Initial, fair"],
  ["Enter, F2", "Labels, name"],
  ["Delete", "Remove"],
];

const DIRECTIONS: Partial<Record<string, number>> = { ArrowRight: 0, ArrowDown: 1, ArrowLeft: 2, ArrowUp: 3 };

/** The nearest state in a direction, straight ahead counting as nearer. */
function stateToward(places: Places, from: Point, angle: number): string | undefined {
  const ahead = [...places]
    .map(([name, place]) => ({
      name,
      far: distance(from, place),
      facing: Math.cos(angleTo(from, place) - angle),
    }))
    .filter(({ far, facing }) => far > 0 && facing > 0.2);
  return ahead.sort((a, b) => a.far / a.facing ** 2 - b.far / b.facing ** 2).at(0)?.name;
}

export interface KeyContext {
  readonly drawing: Drawing;
  readonly places: Places;
  /** The state that an edge is being drawn from. */
  readonly linking: string | null;
  readonly setLinking: (state: string | null) => void;
  readonly edit: (field: FieldName) => void;
}

/** Whether the key meant something. */
export function pressKey({ key, shiftKey }: KeyboardEvent, context: KeyContext): boolean {
  const { drawing, places, linking, setLinking, edit } = context;
  const { selection } = drawing;
  const letter = key.toLowerCase();
  const quarters = DIRECTIONS[key];
  if (letter === "n") {
    void drawing.addState(undefined, linking ?? undefined);
    setLinking(null);
    return true;
  }
  if (!selection) {
    const [first] = places.keys();
    if (quarters !== undefined && places.size > 0) drawing.select({ state: first });
    return quarters !== undefined;
  }
  const { state } = selection;
  if (quarters !== undefined) {
    const angle = (quarters * Math.PI) / 2;
    if (shiftKey) void drawing.moveState(state, (place) => moved(place, angle, 2 * GRID));
    else drawing.select({ state: stateToward(places, places.get(state) ?? { x: 0, y: 0 }, angle) ?? state });
  } else if (linking !== null && (key === "Enter" || letter === "e")) {
    void drawing.setEdge(linking, state);
    setLinking(null);
  } else if (key === "Escape") {
    if (linking === null) drawing.select(null);
    setLinking(null);
  } else if (key === "Delete" || key === "Backspace") void drawing.remove(selection);
  else if (selection.to !== undefined) return false;
  else if (letter === "e") setLinking(state);
  else if (letter === "s") void drawing.setEdge(state, state);
  else if (letter === "i") drawing.toggleInitial(state);
  else if (letter === "f") drawing.toggleFair(state, 0);
  else if (key === "Enter") edit("labels");
  else if (key === "F2") edit("name");
  else return false;
  return true;
}
