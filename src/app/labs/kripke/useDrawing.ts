import { useState } from "react";
import type { Point } from "../../../drawing/geometry";
import type { Sketch, SketchedState, Stroke } from "../../../engine";
import { freePlace, freshName, pinning, snapped, stateIn, type Places } from "./strokes";
import type { Sketching } from "./useSketch";

/** A state, or with `to` the edge that leaves it for there. */
export interface Selection {
  readonly state: string;
  readonly to?: string;
}

/** The commands that the mouse, the keys and the form share. */
export interface Drawing {
  readonly selection: Selection | null;
  readonly select: (selection: Selection | null) => void;
  /** Left out, the position is a free one near the selection. With `from`, an edge leads from there to the new state. */
  readonly addState: (position?: Point, from?: string) => Promise<unknown>;
  readonly moveState: (state: string, to: (present: Point) => Point) => Promise<unknown>;
  /** Left out, `on` is the opposite of what is there. */
  readonly setEdge: (state: string, to: string, on?: boolean) => Promise<unknown>;
  readonly addLoops: (states: readonly string[]) => void;
  readonly toggleInitial: (state: string) => void;
  readonly toggleFair: (state: string, set: number) => void;
  readonly label: (state: string, labels: readonly string[]) => void;
  readonly rename: (state: string, name: string) => void;
  readonly remove: (selection: Selection) => Promise<unknown>;
  readonly arrange: () => void;
}

export function useDrawing({ sketch: present, draw }: Sketching, shown: Places): Drawing {
  const [chosen, select] = useState<Selection | null>(null);
  const source = chosen && present ? stateIn(present, chosen.state) : undefined;
  const selection =
    source && (chosen?.to === undefined || source.successors.includes(chosen.to)) ? chosen : null;

  const reshape = (plan: (sketch: Sketch) => Stroke[]): Promise<boolean> =>
    draw((sketch) => [...pinning(sketch, shown), ...plan(sketch)]);
  const about =
    (name: string, plan: (state: SketchedState) => Stroke) =>
    (sketch: Sketch): Stroke[] => {
      const state = stateIn(sketch, name);
      return state ? [plan(state)] : [];
    };

  return {
    selection,
    select,
    async addState(at, from) {
      let state = "";
      const made = await reshape((sketch) => {
        state = freshName(sketch);
        const position = at ? snapped(at) : freePlace(sketch, shown, selection?.state);
        const edge: Stroke[] = from === undefined ? [] : [{ kind: "edge", state: from, to: state, on: true }];
        return [{ kind: "add-state", state, position }, ...edge];
      });
      if (made) select({ state });
    },
    moveState: (name, to) =>
      reshape(
        about(name, ({ position }) => ({
          kind: "place",
          places: [[name, snapped(to(position ?? shown.get(name) ?? { x: 0, y: 0 }))]],
        })),
      ),
    setEdge: (state, to, on) =>
      reshape(
        about(state, ({ successors }) => ({ kind: "edge", state, to, on: on ?? !successors.includes(to) })),
      ),
    addLoops: (states) =>
      void draw(() => states.map((state) => ({ kind: "edge", state, to: state, on: true }))),
    toggleInitial: (state) =>
      void draw(about(state, ({ initial }) => ({ kind: "initial", state, on: !initial }))),
    toggleFair: (state, set) =>
      void draw(about(state, ({ fair }) => ({ kind: "fair", state, set, on: !fair.includes(set) }))),
    label: (state, labels) => void draw(() => [{ kind: "label", state, labels }]),
    rename: (state, name) =>
      void draw(() => [{ kind: "rename", state, name }]).then(
        (made) => made && select((now) => (now?.state === state ? { state: name } : now)),
      ),
    remove: ({ state, to }) =>
      reshape(() => [
        to === undefined ? { kind: "remove-state", state } : { kind: "edge", state, to, on: false },
      ]),
    arrange: () => void draw(() => [{ kind: "arrange" }]),
  };
}
