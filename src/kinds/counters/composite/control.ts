/** The finite variables of a counter system, in binary, as BDD variables. Each bit has its next value beside it. */
import { and, equal, type Formula, or, truth } from "../../../engine/arithmetic/formula";
import { number, type Term, variable } from "../../../engine/arithmetic/term";
import { type Bdd, type BddManager, FALSE, type Renaming, TRUE } from "../../../engine/bdd/manager";
import { type CounterVariable, primed } from "../model/model";
import type { Direction } from "../../../engine/systems/stateSpace";

interface Code {
  readonly bits: readonly number[];
  readonly size: number;
}

export class Control {
  readonly names: readonly string[];
  private readonly codes = new Map<string, Code>();
  private readonly swaps = new Map<readonly string[], { swap: Renaming; now: Bdd; next: Bdd }>();

  constructor(
    readonly bdd: BddManager,
    variables: readonly CounterVariable[],
  ) {
    this.names = variables.filter(({ values }) => values).map(({ name }) => name);
    for (const { name, values } of variables) {
      if (!values) continue;
      const [now, next]: number[][] = [[], []];
      while (2 ** now.length < values.length) {
        now.push(bdd.addVariable(`${name}.${next.length}`));
        next.push(bdd.addVariable(`${primed(name)}.${next.length}`));
      }
      this.codes.set(name, { bits: now, size: values.length });
      this.codes.set(primed(name), { bits: next, size: values.length });
    }
  }

  has(name: string): boolean {
    return this.codes.has(name);
  }

  /** For each value that the finite summands of a term can add up to, where they do. */
  totalsOf(term: Term): Map<bigint, Bdd> {
    const { bdd } = this;
    let totals = new Map([[0n, TRUE]]);
    for (const [name, factor] of term.coefficients) {
      if (!this.has(name)) continue;
      const next = new Map<bigint, Bdd>();
      this.valuesOf(name).forEach((code, value) => {
        for (const [before, where] of totals) {
          const total = before + factor * BigInt(value);
          next.set(total, bdd.or(next.get(total) ?? FALSE, bdd.and(where, code)));
        }
      });
      totals = next;
    }
    return totals;
  }

  image(direction: Direction, set: Bdd, relation: Bdd, changed: readonly string[]): Bdd {
    const { bdd } = this;
    const { swap, now, next } = this.swapOf(changed);
    return direction === "forward"
      ? bdd.rename(bdd.andExists(set, relation, now), swap)
      : bdd.andExists(bdd.rename(set, swap), relation, next);
  }

  sample(set: Bdd): [string, bigint][] {
    const cube = this.bdd.pickCube(set);
    return this.names.map((name) => [
      name,
      BigInt(
        this.bitsOf(name).reduce((total, bit, digit) => (cube?.get(bit) ? total + 2 ** digit : total), 0),
      ),
    ]);
  }

  /** True of the same valuations, among those that are in range. */
  toFormula(set: Bdd): Formula {
    const { bdd, names } = this;
    const layers = [new Map<Bdd, Bdd[]>([[set, []]])];
    names.forEach((name, depth) => {
      const below = new Map<Bdd, Bdd[]>();
      const codes = this.valuesOf(name);
      for (const [node, children] of layers[depth])
        for (const code of codes) below.set(children[children.push(bdd.restrict(node, code)) - 1], []);
      layers.push(below);
    });
    let formulas = new Map([FALSE, TRUE].map((node) => [node, truth(node === TRUE)]));
    for (let depth = names.length - 1; depth >= 0; depth--) {
      const is = (value: number): Formula => equal(variable(names[depth]), number(BigInt(value)));
      const branches = (children: Bdd[]): Formula =>
        or(
          Array.from(new Set(children), (child) => {
            const values = [...children.keys()].filter((value) => children[value] === child);
            const rest = formulas.get(child) ?? truth(false);
            return values.length === children.length ? rest : and([or(values.map(is)), rest]);
          }),
        );
      formulas = new Map(Array.from(layers[depth], ([node, children]) => [node, branches(children)]));
    }
    return formulas.get(set) ?? truth(false);
  }

  private bitsOf(name: string): readonly number[] {
    return this.codes.get(name)?.bits ?? [];
  }

  private valuesOf(name: string): Bdd[] {
    return Array.from({ length: this.codes.get(name)?.size ?? 0 }, (_, value) =>
      this.bdd.literals(this.bitsOf(name).map((bit, digit) => [bit, ((value >> digit) & 1) === 1] as const)),
    );
  }

  private swapOf(changed: readonly string[]): { swap: Renaming; now: Bdd; next: Bdd } {
    const known = this.swaps.get(changed);
    if (known) return known;
    const { bdd } = this;
    const now = changed.flatMap((name) => this.bitsOf(name));
    const next = changed.flatMap((name) => this.bitsOf(primed(name)));
    const swap = bdd.renaming(
      now.flatMap((bit, index) => [[bit, next[index]] as const, [next[index], bit] as const]),
    );
    const made = { swap, now: bdd.cube(now), next: bdd.cube(next) };
    this.swaps.set(changed, made);
    return made;
  }
}
