/** CTL formulas over bare atoms, compared over all Kripke structures. */
import type { Budget } from "../engine/base/budget";
import { type Passage, SheetError } from "./language/sheet";
import { Dice } from "./language/variants";
import { foldCtl, type Lettered } from "../engine/logic/ctlAlgebra";
import { isSatisfiableCtl } from "../engine/logic/ctlSatisfiability";
import { type Formula, mapAtoms, subformulasOf } from "../engine/logic/formula";
import { printFormula } from "../engine/logic/print";
import { budgetOf } from "../calculators/automata/deciding";
import type { Judgement } from "./courseTypes";
import { NOWHERE } from "./kind";
import { queryIn, SmallModel } from "./smallModel";

interface Structure {
  readonly letters: readonly number[];
  /** A bit for each state. */
  readonly successors: readonly number[];
}

const MAX_ATOMS = 5;
const MAX_STATES = 7;
const DRAWS_PER_SIZE = 3000;

function hasBounds<A>(formula: Formula<A>): boolean {
  return ("bounds" in formula && formula.bounds !== undefined) || subformulasOf(formula).some(hasBounds);
}

function holdsAtStart(formula: Lettered, { letters, successors }: Structure): boolean {
  const where = (test: (state: number) => boolean): number =>
    letters.reduce((set, _, state) => (test(state) ? set | (1 << state) : set), 0);
  const all = where(() => true);
  const next = (set: number): number => where((state) => (successors[state] & set) !== 0);
  const settle = (start: number, step: (set: number) => number): number => letters.reduce(step, start);
  const states = foldCtl<number>(formula, {
    all,
    next,
    letters: (listed) => where((state) => listed.includes(letters[state])),
    not: (set) => all & ~set,
    and: (left, right) => left & right,
    until: (hold, goal) => settle(0, (set) => goal | (hold & next(set))),
    globally: (hold) => settle(all, (set) => hold & next(set)),
  });
  return (states & 1) === 1;
}

/** A model to show, as small as random tries find. The elimination's own would have a state for each candidate. */
export function smallStructure(formula: Lettered, atoms: number, budget: Budget): Structure | null {
  const dice = new Dice("");
  for (let size = 1; size <= MAX_STATES; size++) {
    for (let draw = 0; draw < DRAWS_PER_SIZE; draw++) {
      const letters = Array.from({ length: size }, () => dice.below(2 ** atoms));
      const successors = letters.map(() => (1 << dice.below(size)) | (dice.below(2) << dice.below(size)));
      if (holdsAtStart(formula, { letters, successors })) return { letters, successors };
      if (draw % 256 === 0) budget.tick();
    }
  }
  return null;
}

export class CtlSentences {
  /** A state for each letter, on which atoms are evaluated. */
  private readonly alphabet: SmallModel;

  constructor(
    private readonly atoms: readonly string[],
    { span }: Passage,
  ) {
    if (atoms.length > MAX_ATOMS)
      throw new SheetError(`CTL questions have at most ${MAX_ATOMS} atoms.`, span);
    const letters = [...Array(2 ** atoms.length).keys()];
    const lines = letters.map(
      (letter) => `_${letter} ${this.labelsOf(letter)}; _${letter} -> _${letter}; init _${letter}`,
    );
    this.alphabet = new SmallModel({ name: "letters.kripke", text: lines.join("\n"), span });
  }

  read(passage: Passage): Lettered {
    const { alphabet } = this;
    const query = queryIn(alphabet.loaded, passage);
    if (query.kind !== "ctl" || hasBounds(query.formula))
      throw new SheetError(
        "Expected CTL without bounds: each of X, F, G and U follows an A or an E.",
        passage.span,
      );
    return mapAtoms(query.formula, (atom) => ({
      ...atom,
      atom: alphabet.statesOf(atom).map((state) => Number(alphabet.names[state].slice(1))),
    }));
  }

  label(formula: Lettered): string {
    return printFormula(formula);
  }

  compare(given: Lettered, meant: Lettered, seconds: number): Judgement {
    const budget = budgetOf(seconds);
    budget.enter("the comparison");
    const differ: Lettered = { kind: "xor", left: given, right: meant };
    if (!isSatisfiableCtl(differ, this.atoms.length, budget))
      return { verdict: "right", message: "It means the same as the sentence, in every Kripke structure." };
    const found = smallStructure(differ, this.atoms.length, budget);
    if (!found)
      return {
        verdict: "wrong",
        message: "It differs from the sentence, though on no small structure that was tried.",
      };
    const { letters, successors } = found;
    const lines = letters.map((letter, state) => {
      const targets = letters.flatMap((_, to) => ((successors[state] >> to) & 1 ? `s${to}` : []));
      return `s${state} ${this.labelsOf(letter)}; s${state} -> ${targets.join(", ")}`;
    });
    const { graph } = new SmallModel({
      name: "differ.kripke",
      text: ["init s0", ...lines].join("\n"),
      span: NOWHERE,
    });
    const [yours, sentence] = holdsAtStart(given, found) ? ["holds", "false"] : ["fails", "true"];
    const message = `Your formula ${yours} in \`s0\` of the structure \`${lines.join("; ")}\`, where the sentence is ${sentence}.`;
    return { verdict: "wrong", message, graph };
  }

  private labelsOf(letter: number): string {
    return `{${this.atoms.filter((_, at) => (letter >> at) & 1).join(", ")}}`;
  }
}
