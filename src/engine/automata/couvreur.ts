/**
 * Couvreur's construction (1999). A state is a set of formulas. Their expansion is one Boolean function of the
 * letter, of what must hold next, and of which untils are put off; each of its prime implicants is an edge.
 */
import { foldDag } from "../base/traverse";
import { irredundantCover, type Product } from "../bdd/cover";
import { FALSE, TRUE, type Bdd } from "../bdd/manager";
import { AutomatonTooLarge } from "./alphabet";
import { allMarks, AutomatonBuilder, listMarks, markBit, type Automaton, type SizeLimits } from "./automaton";
import { Implications } from "./implication";
import { splitByLetter } from "./letterClasses";
import { closureOf, type Ltl, type LtlTable } from "./ltlTable";
import { step, type AutomatonSteps } from "./steps";

export interface CouvreurOptions {
  /** Sets of formulas with the same expansion are one state. */
  readonly mergeStates: boolean;
  /** Fix the letter before taking implicants, which leaves fewer choices on each letter. */
  readonly letterFirst: boolean;
}

const MOST_TERMS_TOLD = 6;

export function* couvreur<A>(
  table: LtlTable<A>,
  formula: Ltl,
  { mergeStates, letterFirst }: CouvreurOptions,
  limits: SizeLimits,
): AutomatonSteps<Automaton<A>> {
  const { alphabet } = table;
  const { bdd } = alphabet;
  const expansions = new Expansions(table, formula);
  const marks = expansions.untils.map((until) => table.print(until));
  const automaton = new AutomatonBuilder<A, Bdd | string>(alphabet, marks, false, limits);
  const sets: (readonly Ltl[])[] = [];
  const labelOf = (set: readonly Ltl[]): string => set.map((each) => table.print(each)).join(", ") || "true";
  const stateOf = (set: readonly Ltl[]): number =>
    automaton.state(mergeStates ? expansions.ofSet(set) : set.map(({ id }) => id).join(), () => {
      sets.push(set);
      return { label: labelOf(set), marks: 0n };
    });
  const implicants = (f: Bdd): Product[] => {
    const products = irredundantCover(bdd, f, f, limits.edges);
    if (!products) throw new AutomatonTooLarge(limits.edges, "edges");
    return products;
  };

  automaton.makeInitial(stateOf(formula === table.true ? [] : [formula]));
  yield step({ algorithm: "couvreur", line: "start" }, { automaton, focus: [0], worklist: [0, 1] });
  for (const [source, set] of sets.entries()) {
    const expansion = expansions.ofSet(set);
    const scene = { automaton, bdd: expansion, focus: [source] };
    yield step(
      {
        algorithm: "couvreur",
        line: "expand",
        state: source,
        expansion: alphabet.print(expansion, MOST_TERMS_TOLD),
      },
      { ...scene, worklist: [source + 1, sets.length] },
    );
    const classes = letterFirst ? splitByLetter(alphabet, expansion, limits) : new Map([[expansion, TRUE]]);
    for (const [rest, letters] of classes) {
      for (const product of implicants(rest)) {
        const { literals, next, pending } = expansions.read(product);
        const known = sets.length;
        const target = stateOf(next);
        const guard = bdd.and(letters, literals);
        const litEdges = [automaton.connect(source, guard, target, allMarks(automaton) & ~pending)];
        const merged =
          next.length !== sets[target].length || next.some((each) => !sets[target].includes(each));
        yield step(
          {
            algorithm: "couvreur",
            line: merged ? "merge" : "edge",
            source,
            target,
            fresh: target === known,
            guard: alphabet.print(guard, MOST_TERMS_TOLD),
            next: labelOf(next),
            pending: listMarks(pending).map((mark) => marks[mark]),
          },
          { ...scene, litEdges, worklist: [source + 1, sets.length] },
        );
      }
    }
  }
  return automaton;
}

class Expansions {
  readonly untils: readonly Ltl[];
  private readonly known = new Map<Ltl, Bdd>();
  private readonly nextVariables = new Map<Ltl, number>();
  private readonly owed = new Map<number, Ltl>();
  private readonly promised = new Map<number, number>();
  private readonly implications = new Implications();

  constructor(
    private readonly table: LtlTable,
    formula: Ltl,
  ) {
    this.untils = closureOf(formula).filter(({ kind }) => kind === "U");
  }

  ofSet(set: readonly Ltl[]): Bdd {
    const now = (formula: Ltl): readonly Ltl[] => (formula.kind === "X" ? [] : formula.operands);
    const expand = (formula: Ltl, operands: Bdd[]): Bdd => this.expand(formula, operands);
    return this.table.alphabet.bdd.andAll(set.map((formula) => foldDag(formula, now, expand, this.known)));
  }

  /** The three parts of an implicant. Only a letter's variables can be negated in it. */
  read(product: Product): { literals: Bdd; next: Ltl[]; pending: bigint } {
    const { alphabet } = this.table;
    let pending = 0n;
    const next: Ltl[] = [];
    for (const [variable] of product) {
      const [formula, mark] = [this.owed.get(variable), this.promised.get(variable)];
      if (formula) next.push(formula);
      if (mark !== undefined) pending |= markBit(mark);
    }
    const literals = alphabet.bdd.literals(
      product.filter(([variable]) => alphabet.isLetterVariable(variable)),
    );
    return { literals, next: this.withoutLaxDeadlines(next).sort((a, b) => a.id - b.id), pending };
  }

  /**
   * Of two deadlines for the same goal only the nearer matters, which keeps G(p → F[0,n] q) to n + 1 states.
   * Leaving out an implied until would be wrong: its promise could then be put off for ever.
   */
  private withoutLaxDeadlines(set: Ltl[]): Ltl[] {
    const kept = new Set(set);
    const deadlines = set.filter(({ bounded }) => bounded);
    for (const lax of deadlines) {
      const implied = deadlines.some(
        (other) => other !== lax && kept.has(other) && this.implications.holds(other, lax),
      );
      if (implied) kept.delete(lax);
    }
    return [...kept];
  }

  private expand(formula: Ltl, operands: Bdd[]): Bdd {
    const { alphabet } = this.table;
    const { bdd } = alphabet;
    const [left, right] = operands;
    switch (formula.kind) {
      case "true":
        return TRUE;
      case "false":
        return FALSE;
      case "literal":
        return bdd.literals([[formula.variable, formula.positive]]);
      case "and":
        return bdd.andAll(operands);
      case "or":
        return bdd.orAll(operands);
      case "X": {
        const [operand] = formula.operands;
        return bdd.andAll(
          (operand.kind === "and" ? operand.operands : [operand]).map((each) => this.next(each)),
        );
      }
      case "U": {
        const promise = alphabet.addWorkVariable(`pend[${this.table.print(formula)}]`);
        this.promised.set(promise, this.untils.indexOf(formula));
        return bdd.or(right, bdd.andAll([left, bdd.variable(promise), this.next(formula)]));
      }
      case "V":
        return bdd.and(right, bdd.or(left, this.next(formula)));
    }
  }

  private next(formula: Ltl): Bdd {
    const { alphabet } = this.table;
    let variable = this.nextVariables.get(formula);
    if (variable === undefined) {
      variable = alphabet.addWorkVariable(`next[${this.table.print(formula)}]`);
      this.nextVariables.set(formula, variable);
      this.owed.set(variable, formula);
    }
    return alphabet.bdd.variable(variable);
  }
}
