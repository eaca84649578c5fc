import type { ArithmeticEngine } from "../engineNames";

/** `unit` is what the size of an engine's sets is counted in. */
export const ENGINES: Record<ArithmeticEngine, { readonly title: string; readonly unit: string | null }> = {
  automata: { title: "Automata", unit: "state" },
  omega: { title: "Polyhedra", unit: "constraint" },
  circuit: { title: "Circuit", unit: null },
};
