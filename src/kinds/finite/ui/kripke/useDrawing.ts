import { useState } from "react";
import type { Point } from "../../../../drawing/geometry";
import type { Sketch, SketchedState } from "../../language/kripke/sketch";
import type { Stroke } from "../../language/kripke/redraw";
import { freePlace, freshName, pinning, snapped, stateIn, type Places } from "./strokes";
import type { Sketching } from "./useSketch";

/** A state, or with `to` the edge that leaves it for there. */
export interface Selection {
  readonly state: string;
  readonly to?: string;
}

interface Chosen {
  /** The state's name when it was selected, and those that it has been given since. */
  readonly names: readonly string[];
  readonly to?: string;
}

/** The commands that the mouse, the keys and the form share. */
export interface Drawing {
  readonly selection: Selection | null;
  /** The name that the state had when it was selected. A rename does not change it. */
  readonly selectedAs: string | undefined;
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
  const [chosen, setChosen] = useState<Chosen | null>(null);
  const select = (next: Selection | null): void => setChosen(next && { names: [next.state], to: next.to });
  /** A command may be given while a rename is under way, and is carried out after it. */
  const nameIn = (sketch: Sketch, name: string): string =>
    (chosen?.names.includes(name) ? [name, ...chosen.names] : []).find((each) => stateIn(sketch, each)) ??
    name;
  const source = chosen && present ? stateIn(present, nameIn(present, chosen.names[0])) : undefined;
  const selection =
    source && (chosen?.to === undefined || source.successors.includes(chosen.to))
      ? { state: source.name, to: chosen?.to }
      : null;

  const reshape = (plan: (sketch: Sketch) => Stroke[]): Promise<boolean> =>
    draw((sketch) => [...pinning(sketch, shown), ...plan(sketch)]);
  const about =
    (name: string, plan: (state: SketchedState, sketch: Sketch) => Stroke) =>
    (sketch: Sketch): Stroke[] => {
      const state = stateIn(sketch, nameIn(sketch, name));
      return state ? [plan(state, sketch)] : [];
    };

  return {
    selection,
    selectedAs: chosen?.names[0],
    select,
    async addState(at, from) {
      let state = "";
      const made = await reshape((sketch) => {
        state = freshName(sketch);
        const position = at ? snapped(at) : freePlace(sketch, shown, selection?.state);
        const edge: Stroke[] =
          from === undefined ? [] : [{ kind: "edge", state: nameIn(sketch, from), to: state, on: true }];
        return [{ kind: "add-state", state, position }, ...edge];
      });
      if (made) select({ state });
    },
    moveState: (state, to) =>
      reshape(
        about(state, ({ name, position }) => ({
          kind: "place",
          places: [[name, snapped(to(position ?? shown.get(state) ?? { x: 0, y: 0 }))]],
        })),
      ),
    setEdge: (state, target, on) =>
      reshape(
        about(state, ({ name, successors }, sketch) => {
          const to = nameIn(sketch, target);
          return { kind: "edge", state: name, to, on: on ?? !successors.includes(to) };
        }),
      ),
    addLoops: (states) =>
      void draw((sketch) =>
        states
          .map((each) => nameIn(sketch, each))
          .map((state) => ({ kind: "edge", state, to: state, on: true })),
      ),
    toggleInitial: (state) =>
      void draw(about(state, ({ name, initial }) => ({ kind: "initial", state: name, on: !initial }))),
    toggleFair: (state, set) =>
      void draw(
        about(state, ({ name, fair }) => ({ kind: "fair", state: name, set, on: !fair.includes(set) })),
      ),
    label: (state, labels) => void draw(about(state, ({ name }) => ({ kind: "label", state: name, labels }))),
    rename(state, name) {
      const change = (names: (old: readonly string[]) => readonly string[]): void =>
        setChosen((now) => (now?.names.includes(state) ? { ...now, names: names(now.names) } : now));
      change((names) => [...names, name]);
      void draw(about(state, (old) => ({ kind: "rename", state: old.name, name }))).then((made) => {
        if (!made) change((names) => names.filter((each, index) => index === 0 || each !== name));
      });
    },
    remove: ({ state, to }) =>
      reshape(
        about(state, ({ name }) =>
          to === undefined
            ? { kind: "remove-state", state: name }
            : { kind: "edge", state: name, to, on: false },
        ),
      ),
    arrange: () => void draw(() => [{ kind: "arrange" }]),
  };
}
