import { analyseKripke } from "../language/kripke/compile";
import { redraw, type Redrawn, type Stroke } from "../language/kripke/redraw";
import { sketchOf, type Sketch } from "../language/kripke/sketch";
import { structureAsSmv } from "../language/kripke/toSmv";

export type { Sketch, Stroke };
export type { SketchedState } from "../language/kripke/sketch";

/** About the text of a `.kripke` file. They need no open model. */
export interface SketchingServices {
  sketch(text: string): Sketch;
  redraw(text: string, strokes: readonly Stroke[]): Redrawn;
  convertToSmv(text: string): { readonly text: string } | { readonly refusal: string };
}

export function createQuestions(): SketchingServices {
  return {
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
    readonly sketching: SketchingServices;
  }
}
