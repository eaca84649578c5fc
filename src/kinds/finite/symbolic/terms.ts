/**
 * The values of scalar expressions. All are numbers: FALSE is 0, TRUE is 1, and each symbolic
 * constant has one above the 32-bit integers. An enumerated variable stays a code as long as it can,
 * so that comparing it with a constant or with its like costs its bits and not its values.
 */
import { type Bdd, type BddManager, FALSE } from "../../../engine/bdd/manager";
import type { Value } from "../model/expression";
import type { Domain, Variable } from "../model/model";
import type { Layout, Time } from "./layout";
import { between, choose, constant, equal, unsigned, type Vector } from "../../../engine/arithmetic/vectors";

/** The numbers of an enumeration's values, by code, and back. Equal lists share one. */
interface Alphabet {
  readonly numbers: readonly bigint[];
  readonly codes: ReadonlyMap<bigint, number>;
}

/** With an alphabet, the vector is a code in it. */
export type Term = Vector & { readonly alphabet?: Alphabet };

const FIRST_SYMBOL = 1n << 31n;

export function truth(f: Bdd): Vector {
  return { bits: [f], low: 0n, high: 1n };
}

export class Terms {
  private readonly bdd: BddManager;
  private readonly symbols: string[] = [];
  private readonly constants = new Map<Value, Vector>();
  private readonly alphabetsByDomain = new Map<Domain, Alphabet>();
  private readonly alphabetsByContent = new Map<string, Alphabet>();

  constructor(private readonly layout: Layout) {
    this.bdd = layout.bdd;
  }

  constant(value: Value): Vector {
    let known = this.constants.get(value);
    if (!known) {
      const isSymbol = typeof value === "string";
      known = constant(isSymbol ? FIRST_SYMBOL + BigInt(this.symbols.push(value) - 1) : BigInt(value));
      this.constants.set(value, known);
    }
    return known;
  }

  /** The integer or the symbolic constant that a number stands for. */
  valueOf(number: bigint): number | string {
    return number >= FIRST_SYMBOL ? this.symbols[Number(number - FIRST_SYMBOL)] : Number(number);
  }

  variable(variable: Variable, time: Time = "current"): Term {
    const { domain } = variable;
    const number = this.layout.number(variable, time);
    return domain.kind === "enumeration" ? { ...number, alphabet: this.alphabetOf(domain) } : number;
  }

  private alphabetOf(domain: Domain & { kind: "enumeration" }): Alphabet {
    let alphabet = this.alphabetsByDomain.get(domain);
    if (!alphabet) {
      const numbers = domain.values.map((value) => this.constant(value).low);
      const content = numbers.join();
      alphabet = this.alphabetsByContent.get(content) ?? {
        numbers,
        codes: new Map(numbers.map((number, code) => [number, code])),
      };
      this.alphabetsByContent.set(content, alphabet);
      this.alphabetsByDomain.set(domain, alphabet);
    }
    return alphabet;
  }

  at(time: Time, term: Term): Term {
    return time === "current" ? term : { ...term, bits: term.bits.map((bit) => this.layout.prime(bit)) };
  }

  /** Looks a code up in its alphabet, by a tree of multiplexers. */
  number(term: Term): Vector {
    if (!term.alphabet) return term;
    this.bdd.budget.countWork(term.alphabet.numbers.length);
    let entries = term.alphabet.numbers.map(constant);
    for (const bit of term.bits) {
      const pairs = entries;
      entries = Array.from({ length: Math.ceil(pairs.length / 2) }, (_, place) =>
        choose(this.bdd, bit, pairs[2 * place + 1] ?? pairs[2 * place], pairs[2 * place]),
      );
    }
    return entries[0];
  }

  equal(a: Term, b: Term): Bdd {
    if (a.alphabet === b.alphabet) return equal(this.bdd, a, b);
    if (!a.alphabet) return this.equal(b, a);
    if (b.alphabet || b.low !== b.high) return equal(this.bdd, this.number(a), this.number(b));
    const code = a.alphabet.codes.get(b.low);
    return code === undefined ? FALSE : equal(this.bdd, unsigned(a.bits), this.constant(code));
  }

  between(term: Term, low: number, high: number): Bdd {
    return between(this.bdd, this.number(term), BigInt(low), BigInt(high));
  }

  includes(domain: Domain & { kind: "range" | "enumeration" }, value: Value): boolean {
    const number = this.constant(value).low;
    if (domain.kind === "range") return domain.low <= number && number <= domain.high;
    return this.alphabetOf(domain).codes.has(number);
  }

  /** Where the value is one of a range's or an enumeration's. */
  within(term: Term, domain: Domain & { kind: "range" | "enumeration" }): Bdd {
    if (domain.kind === "range") return this.between(term, domain.low, domain.high);
    const { numbers, codes } = this.alphabetOf(domain);
    this.bdd.budget.countWork(numbers.length);
    const shared = term.alphabet?.numbers.filter((number) => codes.has(number));
    const candidates = shared ?? numbers.filter((number) => term.low <= number && number <= term.high);
    return this.bdd.orAll(candidates.map((number) => this.equal(term, constant(number))));
  }
}
