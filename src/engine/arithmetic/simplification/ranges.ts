/** The bounds that the literals of one conjunction put on each linear form. */
import { uncounted } from "../../base/work";
import { atMost, equal, type Formula } from "../formula";
import { keyOf, linear, number, scale, type Term } from "../term";
import type { NormalForms } from "./normalForms";

interface Bound {
  readonly key: string;
  /** Without a constant, and with a positive first coefficient. */
  readonly form: Term;
  readonly relation: "≤" | "≥" | "=" | "≠";
  readonly value: bigint;
}

interface Range {
  readonly form: Term;
  readonly literals: Set<Formula>;
  readonly holes: Set<bigint>;
  /** A number only if it is infinite. */
  low: bigint | number;
  high: bigint | number;
}

const bounds = new WeakMap<Formula, Bound>();

function boundOf(literal: Formula): Bound | undefined {
  const atom = literal.kind === "not" ? literal.operand : literal;
  if (atom.kind !== "equal" && atom.kind !== "atMost") return undefined;
  if (!bounds.has(literal)) {
    const [first] = atom.term.coefficients.values();
    const sign = first > 0n ? 1n : -1n;
    const form = uncounted(() => scale(linear(atom.term.coefficients), sign));
    const key = uncounted(() => keyOf(form));
    const relation = atom.kind === "atMost" ? (sign > 0n ? "≤" : "≥") : atom === literal ? "=" : "≠";
    bounds.set(literal, { key, form, relation, value: -sign * atom.term.constant });
  }
  return bounds.get(literal);
}

export class Ranges {
  private readonly byForm = new Map<string, Range>();

  constructor(private readonly forms: NormalForms) {}

  /** Takes a normal formula if it is a bound, and says whether it was. */
  add(literal: Formula): boolean {
    const bound = boundOf(literal);
    if (!bound) return false;
    const { key, form, relation, value } = bound;
    const range: Range = this.byForm.get(key) ?? {
      form,
      literals: new Set(),
      holes: new Set(),
      low: -Infinity,
      high: Infinity,
    };
    this.byForm.set(key, range);
    range.literals.add(literal);
    if (relation === "≠") range.holes.add(value);
    if ((relation === "≥" || relation === "=") && value > range.low) range.low = value;
    if ((relation === "≤" || relation === "=") && value < range.high) range.high = value;
    return true;
  }

  /** The fewest literals that say the same, or null if they contradict one another. */
  literals(): Formula[] | null {
    const { forms } = this;
    const found: Formula[] = [];
    for (const range of this.byForm.values()) {
      if (range.literals.size === 1) {
        found.push(...range.literals);
        continue;
      }
      while (typeof range.low === "bigint" && range.holes.has(range.low)) range.low++;
      while (typeof range.high === "bigint" && range.holes.has(range.high)) range.high--;
      const { form, low, high, holes } = range;
      if (typeof low === "bigint" && low >= high) {
        if (low > high) return null;
        found.push(forms.constraint(equal(form, number(low))));
        continue;
      }
      if (typeof low === "bigint") found.push(forms.constraint(atMost(number(low), form)));
      if (typeof high === "bigint") found.push(forms.constraint(atMost(form, number(high))));
      for (const hole of holes)
        if (hole > low && hole < high) found.push(forms.not(forms.constraint(equal(form, number(hole)))));
    }
    return found;
  }

  /** Whether the ranges make a literal true or false, if they do. */
  truthOf(literal: Formula): boolean | undefined {
    const bound = boundOf(literal);
    const range = bound && this.byForm.get(bound.key);
    if (!bound || !range) return undefined;
    const { relation, value } = bound;
    const { low, high } = range;
    if (relation === "≤") return high <= value || (low > value ? false : undefined);
    if (relation === "≥") return low >= value || (high < value ? false : undefined);
    const isEqual = value < low || value > high || range.holes.has(value) ? false : low === high || undefined;
    return isEqual === undefined ? undefined : isEqual === (relation === "=");
  }
}
