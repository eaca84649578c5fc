/**
 * A set of states as a short formula over the model's own variables. It is the expand and irredundant
 * passes of two-level minimisation, on whole variables: a product grows from one state as far as the
 * set and the don't-cares allow. The complement is tried too, and the shorter text wins.
 */
import { type Bdd, FALSE } from "../../../engine/bdd/manager";
import type { Variable } from "../model/model";
import type { SymbolicSystem } from "../symbolic/system";
import { type Condition, conditionOn } from "./valueCondition";

const MAX_PRODUCTS = 6;
const MAX_CONDITIONS = 16;
/** Larger sets seldom have a short formula, and the search must not hold up the next step. */
const MAX_NODES = 1500;
const MAX_WORK = 100_000;

interface Product {
  readonly set: Bdd;
  readonly conditions: readonly Condition[];
}

/** A formula that agrees with `set` on the states in `care`, or null if no short one was found. */
export function formulaOfSet(system: SymbolicSystem, set: Bdd, care: Bdd): string | null {
  const { bdd } = system;
  const [inside, outside] = [bdd.and(care, set), bdd.difference(care, set)];
  if (inside === FALSE || outside === FALSE) return String(inside !== FALSE);
  if (bdd.size(inside) > MAX_NODES) return null;
  const texts: string[] = [];
  for (const negated of [false, true]) {
    bdd.bounded(MAX_WORK, () => {
      const products = negated ? cover(system, outside, inside) : cover(system, inside, outside);
      if (products) texts.push(write(products, negated));
      return FALSE;
    });
  }
  return texts.sort((a, b) => a.length - b.length).at(0) ?? null;
}

function write(products: readonly Product[], negated: boolean): string {
  const [inner, outer] = negated ? [" ∨ ", " ∧ "] : [" ∧ ", " ∨ "];
  return products
    .map(({ conditions }) => {
      const text = conditions.map((condition) => (negated ? condition.negation : condition.text)).join(inner);
      return conditions.length > 1 && products.length > 1 ? `(${text})` : text;
    })
    .join(outer);
}

function cover(system: SymbolicSystem, wanted: Bdd, forbidden: Bdd): Product[] | null {
  const { bdd, layout } = system;
  const union = (some: readonly Product[]): Bdd => bdd.orAll(some.map(({ set }) => set));
  let products: Product[] = [];
  for (let left = wanted; left !== FALSE; left = bdd.difference(wanted, union(products))) {
    if (products.length > 2 * MAX_PRODUCTS) return null;
    const seed = system.space.pick(left);
    const [first, second] = [layout.stateVariables.toReversed(), layout.stateVariables].map((order) =>
      expand(system, seed, order, wanted, forbidden),
    );
    const gain = (product: Product | null): bigint =>
      product ? system.count(bdd.and(product.set, left)) : 0n;
    const best = gain(second) > gain(first) ? second : first;
    if (!best) return null;
    products.push(best);
  }
  for (const product of products) {
    const others = products.filter((other) => other !== product);
    if (bdd.entails(wanted, union(others))) products = others;
  }
  const size = products.reduce((sum, { conditions }) => sum + conditions.length, 0);
  return products.length > MAX_PRODUCTS || size > MAX_CONDITIONS ? null : products;
}

/** First frees every variable that can be freed, then widens the values of the others. */
function expand(
  system: SymbolicSystem,
  seed: Bdd,
  order: readonly Variable[],
  wanted: Bdd,
  forbidden: Bdd,
): Product | null {
  const { bdd, layout } = system;
  const state = system.states(seed, 0n, 1)[0];
  const free = (product: Bdd, variable: Variable): Bdd =>
    bdd.exists(product, bdd.cube(layout.bits(variable)));
  let set = seed;
  const bound = order.filter((variable) => {
    const freed = free(set, variable);
    if (bdd.intersects(freed, forbidden)) return true;
    set = freed;
    return false;
  });
  if (bound.length > MAX_CONDITIONS) return null;
  const conditions = bound
    .sort((a, b) => a.index - b.index)
    .map((variable) => {
      const rest = free(set, variable);
      const others = bdd.cube(layout.bitsOfAll(layout.stateVariables.filter((other) => other !== variable)));
      const values = {
        wanted: bdd.andExists(rest, wanted, others),
        forbidden: bdd.andExists(rest, forbidden, others),
      };
      const condition = conditionOn(layout, variable, state[variable.index] ?? 0, values);
      set = bdd.and(rest, condition.set);
      return condition;
    });
  return { set, conditions };
}
