/** A method of checking LTL is a product of the model with the negated formula, and an emptiness check on it. */

/** `-top` puts the formula's bits above the model's in the variable order. */
export const PRODUCTS = ["tableau", "tableau-top", "log", "log-top", "partitioned"] as const;
export type ProductName = (typeof PRODUCTS)[number];

export const EMPTINESS_CHECKS = ["emerson-lei", "weak", "l2s", "scc", "nested-dfs"] as const;
export type EmptinessName = (typeof EMPTINESS_CHECKS)[number];

const NAMES: Readonly<Record<ProductName | EmptinessName, string>> = {
  tableau: "the symbolic tableau",
  "tableau-top": "the symbolic tableau, on top",
  log: "the logarithmic encoding",
  "log-top": "the logarithmic encoding, on top",
  partitioned: "the partitioned product",
  "emerson-lei": "Emerson–Lei",
  weak: "the single fixpoint",
  l2s: "liveness-to-safety",
  scc: "the SCC search",
  "nested-dfs": "nested depth-first search",
};

export interface Method {
  readonly product: ProductName;
  readonly emptiness: EmptinessName;
}

export type MethodChoice = Partial<Method>;

/** Why a method that was asked for was not used, and which was; nothing if there was no obstacle. */
export function substitutionNotes(obstacles: readonly string[], { product, emptiness }: Method): string[] {
  if (obstacles.length === 0) return [];
  return [`${obstacles.join(" ")} Munu used ${NAMES[emptiness]} on ${NAMES[product]}.`];
}
