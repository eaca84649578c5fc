import type { Bdd } from "../../../engine/bdd/manager";
import { formatValue } from "../model/model";
import { isPossible, leastPossible, readingsOf } from "./domains";
import type { Layout, Literal, Time } from "./layout";
import { bitOf, type Vector } from "../../../engine/arithmetic/vectors";

/** One valuation within the domains. It shows that a fault can happen. */
export class Witness {
  private constructor(
    private readonly layout: Layout,
    private readonly bits: ReadonlyMap<number, boolean>,
  ) {}

  /** A valuation that satisfies `f`, or null if only unused codes do. */
  static of(layout: Layout, f: Bdd): Witness | null {
    if (!isPossible(layout, f)) return null;
    layout.bdd.budget.countWork(layout.variables.length);
    const bits = new Map<number, boolean>();
    // A variable that `f` ignores may still be looked at, so it too needs a value from its domain.
    for (const variable of layout.variables) {
      const code = variable.domain.kind === "range" ? variable.domain.low : 0;
      for (const time of ["current", "next"] as const) {
        layout.bits(variable, time).forEach((bit, position) => bits.set(bit, ((code >> position) & 1) === 1));
      }
    }
    return new Witness(layout, new Map([...bits, ...leastPossible(layout, f)]));
  }

  satisfies(f: Bdd, time: Time = "current"): boolean {
    return this.layout.bdd.evaluate(time === "next" ? this.layout.prime(f) : f, (bit) => this.isSet(bit));
  }

  valueOf(number: Vector): bigint {
    const sign = this.satisfies(bitOf(number, Infinity)) ? -1n : 0n;
    return number.bits.reduceRight((sum, bit) => 2n * sum + (this.satisfies(bit) ? 1n : 0n), sign);
  }

  /** Values that are enough to make `f` true, none of them spare: "m = c and n = 3". */
  explain(f: Bdd): string {
    const { layout } = this;
    const { bdd } = layout;
    const needed: string[] = [];
    const readings = readingsOf(layout, bdd.support(f));
    const values = readings.map(({ variable, time }) =>
      layout.read(variable, time, (bit) => this.isSet(bit)),
    );
    const literals = readings.map(({ variable, time }) =>
      layout.bits(variable, time).map((bit): Literal => [bit, this.isSet(bit)]),
    );
    const escapes = bdd.not(f);
    for (const [place, { variable, time }] of [...readings.entries()].reverse()) {
      const fixed = literals[place];
      literals[place] = [];
      bdd.budget.countWork(readings.length);
      const mark = bdd.mark();
      const isNeeded = isPossible(layout, bdd.restrict(escapes, bdd.literals(literals.flat())));
      bdd.release(mark);
      if (!isNeeded) continue;
      literals[place] = fixed;
      const name = time === "next" ? `next(${variable.name})` : variable.name;
      needed.unshift(`${name} = ${formatValue(values[place], variable.domain)}`);
    }
    return needed.length > 1 ? `${needed.slice(0, -1).join(", ")} and ${needed.at(-1)}` : needed.join();
  }

  private isSet(bit: number): boolean {
    return this.bits.get(bit) ?? false;
  }
}
