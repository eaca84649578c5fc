import { BudgetExceeded } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import { analyseKripke } from "../language/kripke/compile";
import { redraw, type Redrawn, type Stroke } from "../language/kripke/redraw";
import { sketchOf, type Sketch } from "../language/kripke/sketch";
import { structureAsSmv } from "../language/kripke/toSmv";
import type { LoadedModel } from "../checking/loadedModel";
import type { Trace, ValueTexts } from "../../../engine/runtime/reportTypes";
import { CANCELLED } from "../../../engine/runtime/scheduler";
import { reviewWalk, type WalkReview } from "./review";
import { optionsAt, walkAtRandom } from "./simulator";
import type { Narrowing, RandomWalk, WalkMove, WalkOptions } from "./simulator";
import type { Session } from "../../../engine/runtime/session";
import { loadedIn } from "../kind";

export type { Narrowing, RandomWalk, Sketch, Stroke, WalkMove, WalkOptions, WalkReview };
export type { SketchedState } from "../language/kripke/sketch";

/** Null where no model is open, or the work was cancelled. */
type Answer<Result> = Promise<Result | { readonly tooLarge: string } | null>;

export interface SimulationServices {
  /** A page of the moves from a state of the open model; from null, its initial states. `offset` is in decimal. */
  options(from: ValueTexts | null, narrowing: Narrowing, offset: string, limit: number): Answer<WalkOptions>;
  walkAtRandom(request: RandomWalk): Answer<WalkMove[]>;
  review(walk: Trace, watches: readonly string[]): Answer<WalkReview>;

  /** The rest are about the text of a `.kripke` file, and need no open model. */
  sketch(text: string): Sketch;
  redraw(text: string, strokes: readonly Stroke[]): Redrawn;
  convertToSmv(text: string): { readonly text: string } | { readonly refusal: string };
}

/** The services for walking through a model, and for drawing one. */
export function createQuestions(session: Session): SimulationServices {
  const { workbench } = session;
  async function run<Result>(steps: (loaded: LoadedModel) => Steps<Result, unknown>): Answer<Result> {
    const loaded = loadedIn(session);
    if (!loaded) return null;
    try {
      const result = await workbench.start(steps(loaded), loaded.system.bdd).result;
      return result === CANCELLED ? null : result;
    } catch (cause) {
      if (cause instanceof BudgetExceeded) return { tooLarge: cause.message };
      throw cause;
    }
  }
  const inOneStep = <Result>(work: (loaded: LoadedModel) => Result): Answer<Result> =>
    run(function* (loaded) {
      yield;
      return work(loaded);
    });

  return {
    options: (from, narrowing, offset, limit) =>
      inOneStep((loaded) => optionsAt(loaded, from, narrowing, BigInt(offset), limit)),
    walkAtRandom: (request) => run((loaded) => walkAtRandom(loaded, request)),
    review: (walk, watches) => run((loaded) => reviewWalk(loaded, walk, watches)),
    sketch: sketchOf,
    redraw,
    convertToSmv(text) {
      const { structure, diagnostics } = analyseKripke(text);
      const error = diagnostics.find(({ severity }) => severity === "error");
      return structure && !error
        ? { text: structureAsSmv(structure) }
        : { refusal: `Mend this first: ${error?.message}` };
    },
  };
}

declare module "../../../engine/runtime/checkingServices" {
  interface CheckingServices {
    readonly simulation: SimulationServices;
  }
}
