/** A method of checking LTL is a product of the model with the negated formula, and an emptiness check on it. */

/** `-top` puts the formula's bits above the model's in the variable order. */
export const PRODUCTS = ["tableau", "tableau-top", "log", "log-top", "partitioned"] as const;
export type ProductName = (typeof PRODUCTS)[number];

export const EMPTINESS_CHECKS = ["emerson-lei", "weak", "l2s", "scc", "nested-dfs"] as const;
export type EmptinessName = (typeof EMPTINESS_CHECKS)[number];

export interface Method {
  readonly product: ProductName;
  readonly emptiness: EmptinessName;
}

export type MethodChoice = Partial<Method>;
