/** What the Steps tab fetches from the worker. */
import { useMemo } from "react";
import type {
  FormulaNode,
  Lens,
  NamedState,
  Picture,
  RunOutline,
  LensGraph,
  StepperService,
} from "../../../stepper/stepperTypes";
import type { SetSummary } from "../../../../../engine";
import { type Pulled, usePulled } from "../../../../../app/connection/usePulled";
import type { Remote } from "../../../../../app/connection/WorkerClient";
import { checkingWorker } from "../../../../../app/connection/workers";
import type { Run } from "../../modelState";
import type { Frame } from "./frames";

/** Memoise the question. Null asks nothing. */
export type Question<T> = ((stepper: Remote<StepperService>) => Promise<T | null>) | null;

export function useAnswer<T>(question: Question<T>): Pulled<T> {
  return usePulled(
    useMemo(() => question && (() => checkingWorker.call(({ stepper }) => question(stepper))), [question]),
  );
}

export interface Outline extends RunOutline {
  /** The run that it is of. */
  readonly playback: Run["playback"];
  readonly byOrder: ReadonlyMap<number, FormulaNode>;
}

export function useOutline({ playback, live }: Run): Outline | null {
  const question = useMemo<Question<Outline>>(() => {
    if (!live) return null;
    return async (stepper) => {
      const outline = await stepper.outline();
      const nodes = [...(outline?.trees ?? [])];
      for (const { children } of nodes) nodes.push(...children.filter(({ repeated }) => !repeated));
      return outline && { ...outline, playback, byOrder: new Map(nodes.map((node) => [node.order, node])) };
    };
  }, [playback, live]);
  return useAnswer(question).value;
}

/** Everything drawn for one step. It arrives as one, so the panes never show different steps. */
export interface Drawn extends Picture {
  readonly playback: Run["playback"];
  readonly frame: Frame;
  readonly scene: LensGraph;
  /** The nodes of each of the frame's marks. */
  readonly marked: readonly (readonly number[])[];
  readonly walk: readonly NamedState[];
}

/** A run's graph is asked for once, so that it is laid out once. */
const scenes = new WeakMap<Run["playback"], { readonly lens: Lens; readonly scene: LensGraph }>();

function handlesOf(sets: readonly SetSummary[] = []): number[] {
  return sets.map(({ handle }) => handle);
}

export function useDrawn({ playback, live }: Run, lens: Lens, frame: Frame | null): Drawn | null {
  const question = useMemo<Question<Drawn>>(() => {
    if (!live || !frame) return null;
    return async (stepper) => {
      const known = scenes.get(playback);
      const { current, previous, obdd, marks } = frame;
      const [scene, picture, marked, walk] = await Promise.all([
        known?.lens === lens ? known.scene : stepper.scene(lens),
        stepper.picture(lens, current.handle, previous?.handle ?? null, (obdd?.set ?? current).handle),
        marks ? stepper.members(lens, handlesOf(marks.map(({ set }) => set))) : [],
        frame.walk ? stepper.statesOf(handlesOf(frame.walk.states)) : [],
      ]);
      if (!scene || !picture || !marked || !walk) return null;
      scenes.set(playback, { lens, scene });
      return { ...picture, playback, frame, scene, marked, walk };
    };
  }, [live, playback, lens, frame]);
  return useAnswer(question).value;
}
