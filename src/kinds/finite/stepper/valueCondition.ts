/** A set of one variable's values, as a person would write it: `n ≤ 3`, `p ≠ crit`, `q ∈ {idle, wait}`. */
import type { Bdd } from "../../../engine/bdd/manager";
import type { Value } from "../model/expression";
import type { Domain, Variable } from "../model/model";
import type { Layout } from "../symbolic/layout";
import { between } from "../../../engine/arithmetic/vectors";

const MAX_LISTED = 8;

export interface Condition {
  readonly set: Bdd;
  readonly text: string;
  readonly negation: string;
}

/** Both are over the variable's bits alone. A value in neither is a don't-care, and one in both is forbidden. */
interface Values {
  readonly wanted: Bdd;
  readonly forbidden: Bdd;
}

/** A condition that `seed` meets and no forbidden value does; if it can be had, one that all wanted values meet. */
export function conditionOn(layout: Layout, variable: Variable, seed: Value, values: Values): Condition {
  const { bdd } = layout;
  const { name, domain } = variable;
  if (domain.kind === "boolean") {
    const truth = { set: layout.is(variable, true), text: name, negation: `¬${name}` };
    return seed ? truth : negate(layout, truth);
  }
  const listed = (some: readonly Value[]): Condition => {
    const set = bdd.orAll(some.map((value) => layout.is(variable, value)));
    if (some.length === 1) return { set, text: `${name} = ${some[0]}`, negation: `${name} ≠ ${some[0]}` };
    return { set, text: `${name} ∈ {${some.join(", ")}}`, negation: `${name} ∉ {${some.join(", ")}}` };
  };
  const attainable = bdd.difference(values.wanted, values.forbidden);
  const [wanted, forbidden] = [attainable, values.forbidden].map((set) => fewValues(layout, variable, set));
  const run = domain.kind === "enumeration" ? null : interval(layout, variable, BigInt(seed), values);
  const complete = [
    wanted && listed(wanted),
    run && bdd.entails(attainable, run.set) ? run : null,
    forbidden && negate(layout, listed(forbidden)),
  ].filter((condition) => condition !== null);
  // Of two that are as plain as each other, the earlier wins, whatever the lengths of the values' names.
  const cost = ({ text }: Condition): number => text.split(" ").length;
  return complete.sort((a, b) => cost(a) - cost(b)).at(0) ?? run ?? listed([seed]);
}

function negate({ bdd }: Layout, { set, text, negation }: Condition): Condition {
  return { set: bdd.not(set), text: negation, negation: text };
}

function fewValues(layout: Layout, variable: Variable, set: Bdd): Value[] | null {
  const { domain } = variable;
  const bits = layout.bits(variable);
  const rows = layout.bdd.assignments(set, bits, 0n, MAX_LISTED + 1);
  if (rows.length > MAX_LISTED) return null;
  const rank = (value: Value): number =>
    domain.kind === "enumeration" ? domain.values.indexOf(value as string) : Number(value);
  return rows
    .map((row) => layout.read(variable, "current", (bit) => row[bits.indexOf(bit)]))
    .sort((a, b) => rank(a) - rank(b));
}

function boundsOf(domain: Domain): [bigint, bigint] {
  if (domain.kind === "range") return [BigInt(domain.low), BigInt(domain.high)];
  const size = 1n << BigInt(domain.kind === "word" ? domain.width : 1);
  return domain.kind === "word" && domain.signed ? [-size / 2n, size / 2n - 1n] : [0n, size - 1n];
}

/** The longest run of values around `seed` without a forbidden one. */
function interval(layout: Layout, variable: Variable, seed: bigint, { forbidden }: Values): Condition {
  const { bdd } = layout;
  const { name } = variable;
  const number = layout.number(variable);
  const [least, most] = boundsOf(variable.domain);
  const reach = (room: bigint, span: (distance: bigint) => Bdd): bigint => {
    let [good, bad] = [0n, room + 1n];
    while (bad - good > 1n) {
      const middle = (good + bad) / 2n;
      if (bdd.intersects(span(middle), forbidden)) bad = middle;
      else good = middle;
    }
    return good;
  };
  const low = seed - reach(seed - least, (distance) => between(bdd, number, seed - distance, seed));
  const high = seed + reach(most - seed, (distance) => between(bdd, number, seed, seed + distance));
  const set = between(bdd, number, low, high);
  if (low === high) return { set, text: `${name} = ${low}`, negation: `${name} ≠ ${low}` };
  if (low === least) return { set, text: `${name} ≤ ${high}`, negation: `${name} ≥ ${high + 1n}` };
  if (high === most) return { set, text: `${name} ≥ ${low}`, negation: `${name} ≤ ${low - 1n}` };
  return { set, text: `${low} ≤ ${name} ≤ ${high}`, negation: `¬(${low} ≤ ${name} ≤ ${high})` };
}
