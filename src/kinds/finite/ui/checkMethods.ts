import type { EmptinessName, ProductName } from "../ltl/methods";
import { EMPTINESS_NAMES, PRODUCT_NAMES } from "./ltl/methodChoice";
import type { FiniteOptions } from "../checking/options";

/** A way to check the whole model. */
export interface CheckMethod {
  readonly id: string;
  readonly label: string;
  readonly detail: string;
  readonly options: Pick<FiniteOptions, "cegar" | "ltl">;
}

const PRODUCTS: readonly ProductName[] = ["tableau", "log", "partitioned"];
/** Those that apply to every automaton. */
const EMPTINESS_CHECKS: readonly EmptinessName[] = ["emerson-lei", "l2s", "scc", "nested-dfs"];

export const CHECK_METHODS: readonly CheckMethod[] = [
  { id: "auto", label: "Munu's choice", detail: "Fixpoints on the reachable states, as BDDs", options: {} },
  {
    id: "cegar",
    label: "Abstraction refinement",
    detail: "A smaller model, refined until it decides. For universal properties",
    options: { cegar: true },
  },
  ...PRODUCTS.map((product) => ({ id: product, ...PRODUCT_NAMES[product], options: { ltl: { product } } })),
  ...EMPTINESS_CHECKS.map((emptiness) => ({
    id: emptiness,
    ...EMPTINESS_NAMES[emptiness],
    options: { ltl: { emptiness } },
  })),
];

export function methodOf({ cegar, ltl }: FiniteOptions): CheckMethod {
  const used = cegar ? "cegar" : (ltl?.product ?? ltl?.emptiness);
  return CHECK_METHODS.find(({ id }) => id === used) ?? CHECK_METHODS[0];
}
