/** Bryant's recursive operations as the slides have them. All share one shape: terminal case, cache, split, reduce. */
import type { Steps } from "../../base/steps";
import type { NodeTable } from "./nodeTable";
import type { CallStep, Connective, Procedure } from "./stepTypes";

type Calls = Steps<number, CallStep>;

/** The values at 00, 01, 10 and 11. */
const TRUTH_TABLES: Record<Connective, readonly number[]> = {
  "∧": [0, 0, 0, 1],
  "∨": [0, 1, 1, 1],
  "⊕": [0, 1, 1, 0],
  "→": [1, 1, 0, 1],
  "↔": [1, 0, 0, 1],
};

interface Rule {
  readonly algorithm: Procedure;
  readonly connective?: Connective;
  /** The answer, if it takes no recursion. */
  direct(operands: readonly number[]): { line: "terminal" | "chosen"; result: number } | null;
  /** What combines the two halves at this level, if not a node. */
  joiner?(level: number): Connective | null;
}

const terminal = (result: number | null): ReturnType<Rule["direct"]> =>
  result === null ? null : { line: "terminal", result };

export class Recursion {
  private readonly cache = new Map<string, number>();

  constructor(private readonly table: NodeTable) {}

  apply(connective: Connective, f: number, g: number): Calls {
    const direct: Rule["direct"] = ([u, v]) => {
      // One terminal can decide alone, as in 0 ∧ v.
      const values = (id: number): number[] => (id <= 1 ? [id] : [0, 1]);
      const outcomes = new Set(
        values(u).flatMap((a) => values(v).map((b) => TRUTH_TABLES[connective][2 * a + b])),
      );
      return terminal(outcomes.size === 1 ? [...outcomes][0] : null);
    };
    return this.call({ algorithm: "apply", connective, direct }, [f, g]);
  }

  ite(f: number, g: number, h: number): Calls {
    const direct: Rule["direct"] = ([u, v, w]) =>
      terminal(u === 1 || v === w ? v : u === 0 ? w : v === 1 && w === 0 ? u : null);
    return this.call({ algorithm: "ite", direct }, [f, g, h]);
  }

  restrict(f: number, level: number, value: boolean): Calls {
    const { table } = this;
    const direct: Rule["direct"] = ([u]) =>
      table.top([u]) === level
        ? { line: "chosen", result: table.cofactor(u, level, value) }
        : terminal(table.top([u]) > level ? u : null);
    return this.call({ algorithm: "restrict", direct }, [f]);
  }

  quantify(algorithm: "exists" | "forall", f: number, levels: readonly number[]): Calls {
    const last = Math.max(...levels);
    const rule: Rule = {
      algorithm,
      direct: ([u]) => terminal(this.table.top([u]) > last ? u : null),
      joiner: (level) => (!levels.includes(level) ? null : algorithm === "exists" ? "∨" : "∧"),
    };
    return this.call(rule, [f]);
  }

  private *call(rule: Rule, operands: readonly number[]): Calls {
    const { table, cache } = this;
    const call = { algorithm: rule.algorithm, connective: rule.connective, operands };
    const key = `${rule.algorithm} ${rule.connective} ${operands.join()}`;
    const cached = cache.get(key);
    const known =
      rule.direct(operands) ?? (cached === undefined ? null : ({ line: "cached", result: cached } as const));
    if (known) {
      yield { ...call, ...known };
      return known.result;
    }
    const level = table.top(operands);
    yield { ...call, line: "split", nest: "enter", level };
    const low = yield* this.call(
      rule,
      operands.map((id) => table.cofactor(id, level, false)),
    );
    const high = yield* this.call(
      rule,
      operands.map((id) => table.cofactor(id, level, true)),
    );
    const joiner = rule.joiner?.(level);
    const { id: result, how: line } = joiner
      ? ({ id: yield* this.apply(joiner, low, high), how: "joined" } as const)
      : table.make(level, low, high);
    cache.set(key, result);
    yield { ...call, line, nest: "leave", level, low, high, result };
    return result;
  }
}
