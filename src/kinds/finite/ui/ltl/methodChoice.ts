import { create } from "zustand";
import type { EmptinessName, MethodChoice, ProductName } from "../../ltl/methods";
import type { TabContext } from "../modelTab";

interface Named {
  readonly label: string;
  readonly detail: string;
}

export const PRODUCT_NAMES: Readonly<Record<ProductName, Named>> = {
  tableau: { label: "Tableau", detail: "A bit for each temporal operator, under the model's bits" },
  "tableau-top": { label: "Tableau, on top", detail: "The same bits, first in the variable order" },
  log: { label: "Logarithmic", detail: "An explicit automaton, its states numbered in binary" },
  "log-top": { label: "Logarithmic, on top", detail: "The same bits, first in the variable order" },
  partitioned: { label: "Partitioned", detail: "One BDD for each state of an explicit automaton" },
};

export const EMPTINESS_NAMES: Readonly<Record<EmptinessName, Named>> = {
  "emerson-lei": { label: "Emerson–Lei", detail: "Two nested fixpoints" },
  weak: { label: "Single fixpoint", detail: "Enough for a weak or terminal automaton" },
  l2s: { label: "Liveness to safety", detail: "One forward search that may save a state" },
  scc: { label: "SCC search", detail: "Couvreur's, one state at a time" },
  "nested-dfs": { label: "Nested search", detail: "Two depth-first searches, one state at a time" },
};

export interface ChosenMethod extends MethodChoice {
  /** Both on-the-fly searches, side by side. */
  readonly race?: boolean;
}

/** The method that the LTL tabs show. What is left out, Munu picks. */
export const useChosenMethod = create<ChosenMethod>(() => ({}));

export function isLtl({ property }: TabContext): boolean {
  return property?.logic === "ltl";
}
