/**
 * The moves out of one state, as a single BDD over the inputs and the successor. So they can be
 * counted, paged, filtered and drawn at random, however many there are.
 */
import { FALSE, type Bdd } from "../../../engine/bdd/manager";
import type { Expression } from "../model/expression";
import type { Valuation, Variable } from "../model/model";
import { inDomain } from "../model/semantics";
import type { SymbolicSystem } from "../symbolic/system";

/** Up to these many, moves are sorted by value and drawn with equal chances. */
const FEW_MOVES = 256n;

/** Its BDD lives until the caller's next `release`. */
export class Moves {
  readonly count: bigint;
  private readonly set: Bdd;
  private readonly variables: readonly Variable[];
  private readonly bits: readonly number[];

  /**
   * From null, the moves are into the initial states. In `filter`, a plain name speaks of the state
   * that is reached, unless it uses `next`. `fixed` holds some inputs, or some of that state, to a value.
   */
  constructor(
    private readonly system: SymbolicSystem,
    from: Valuation | null,
    filter: Expression | null = null,
    fixed: Valuation = [],
  ) {
    const { bdd, layout, space } = system;
    const all = from ? movesFrom(system, from, filter?.readsNext ? filter : null) : space.initial;
    this.variables = [...(from ? layout.inputVariables : []), ...layout.stateVariables];
    const held = this.variables.flatMap((variable) => {
      const value = fixed[variable.index];
      return value !== undefined && inDomain(value, variable.domain) ? layout.is(variable, value) : [];
    });
    this.set = bdd.andAll([all, ...held, ...(filter && !filter.readsNext ? [system.encode(filter)] : [])]);
    this.bits = this.variables.flatMap((variable) => layout.bits(variable).toReversed());
    this.count = bdd.count(this.set, this.bits);
  }

  /** Each valuation has the inputs and the state that is reached. */
  page(offset: bigint, limit: number): Valuation[] {
    if (this.count > FEW_MOVES) return this.decode(offset, limit);
    const sorted = this.decode(0n, Number(this.count)).sort((a, b) => this.compare(a, b));
    return sorted.slice(Number(offset), Number(offset) + limit);
  }

  /** Which move it is depends on `random` alone, and not on the variable order. There must be one. */
  draw(random: () => number): Valuation {
    if (this.count <= FEW_MOVES) return this.page(BigInt(Math.floor(random() * Number(this.count))), 1)[0];
    const { bdd, layout } = this.system;
    const chosen = new Map<number, boolean>();
    let rest = this.set;
    for (const bit of this.bits) {
      const given = (value: boolean): Bdd => bdd.restrict(rest, bdd.literals([[bit, value]]));
      const toss = random() < 0.5;
      const value = given(toss) === FALSE ? !toss : toss;
      rest = given(value);
      chosen.set(bit, value);
    }
    return layout.decode(this.variables, (bit) => chosen.get(bit) === true);
  }

  private decode(offset: bigint, limit: number): Valuation[] {
    const { bdd, layout } = this.system;
    const places = new Map(this.bits.map((bit, place) => [bit, place]));
    return bdd
      .assignments(this.set, this.bits, offset, limit)
      .map((row) => layout.decode(this.variables, (bit) => row[places.get(bit) as number]));
  }

  private compare(a: Valuation, b: Valuation): number {
    const variable = this.variables.find(({ index }) => a[index] !== b[index]);
    if (!variable) return 0;
    const { index, domain } = variable;
    const rank = (valuation: Valuation): unknown =>
      domain.kind === "enumeration"
        ? domain.values.findIndex((value) => value === valuation[index])
        : valuation[index];
    return (rank(a) as number) < (rank(b) as number) ? -1 : 1;
  }
}

function movesFrom(system: SymbolicSystem, state: Valuation, condition: Expression | null): Bdd {
  const { bdd, layout, space } = system;
  const here = bdd.literals(layout.encodeState(state) ?? []);
  const steps = system.relation().parts.map(({ turn, conjuncts, written }) => {
    const writable = new Set(written);
    const kept = layout.stateVariables.filter((variable) => !writable.has(variable));
    return bdd.andAll([
      bdd.restrict(turn, here),
      ...conjuncts.map((conjunct) => bdd.restrict(conjunct.bdd, here)),
      ...kept.map((variable) => layout.is(variable, state[variable.index] ?? false, "next")),
    ]);
  });
  const allowed = condition ? [bdd.restrict(system.encode(condition), here)] : [];
  const moves = bdd.andAll([
    bdd.orAll(steps),
    ...allowed,
    ...layout.inputVariables.map((input) => layout.valid(input)),
  ]);
  return bdd.and(bdd.rename(moves, layout.renaming(layout.stateVariables, "next", "current")), space.all);
}
