/**
 * The labelling algorithm for fair CTL (Clarke, Emerson and Sistla, 1986). Subformulas are labelled from the inside
 * out, so the operands of each have all their labels when its turn comes. Each takes one pass over the graph, which
 * makes O(|f| · (|S| + |R|)) in all. A bounded operator takes a pass for each step of its window.
 */
import { listing } from "../../base/listing";
import { named, type Naming } from "../../base/naming";
import { existentialDual, type Quantified } from "../../logic/ctl";
import { subformulasOf, type Bounds, type Formula } from "../../logic/formula";
import { printFormula } from "../../logic/print";
import { truthInState } from "../../logic/truth";
import { hasMember, membersOf, type BitSet } from "../../systems/explicit/bitSet";
import type { ExplicitSpace } from "../../systems/explicit/space";
import { asBinary } from "../ctl";
import { searchBackward } from "./backward";
import { globallyByComponents } from "./globally";
import type { Exploring, Label, Work } from "./stepTypes";

const labels = ({ text, states }: Label, naming: Naming): string => `${text} labels ${named(states, naming)}`;

const step = listing("labelling", {
  fair: [
    "fair := the states of EG true",
    ({ states }: Label, naming: Naming) =>
      `A path that counts starts in ${named(states, naming)}. From now on, EX and EU must end in such a state.`,
  ],
  loop: ["for each subformula, inside out:"],
  atom: [
    "  atom: read it off each state",
    (label: Label, naming: Naming) => `${labels(label, naming)}: it is read off each state’s values.`,
  ],
  connective: [
    "  ¬ ∧ ∨ →: combine the labels",
    (label: Label, naming: Naming) =>
      `${labels(label, naming)}: the labels of its operands decide that, state by state.`,
  ],
  next: [
    "  EX p: predecessors of p",
    (label: Label, naming: Naming) => `${labels(label, naming)}: those with an edge into its operand.`,
  ],
  until: [
    "  E[p U q]: search backward",
    (label: Label, naming: Naming) => `${labels(label, naming)}: those that the backward search came to.`,
  ],
  globally: [
    "  EG p: find components",
    (label: Label, naming: Naming) => `${labels(label, naming)}: those that can reach a kept component.`,
  ],
  bounded: [
    "  a window: one pass a step",
    (label: Label, naming: Naming) =>
      `${labels(label, naming)}, by one backward pass for each step of its window.`,
  ],
  universal: [
    "  A…: rewrite to E, and negate",
    (label: Label & { rewriting: string }, naming: Naming) =>
      `${labels(label, naming)}: it is ${label.rewriting}.`,
  ],
  verdict: [
    "return initial states ⊆ labelled",
    ({ violating }: { violating: readonly number[] }, naming: Naming) =>
      violating.length === 0
        ? "Every initial state that counts has the label, so the property holds."
        : `The label is missing from ${named(violating, naming)} among the initial states, so the property fails.`,
  ],
});

export class Labeller<A> {
  readonly work: Work = { looks: 0 };
  /** The states of every formula labelled so far, those of rewritings too. */
  private readonly known = new Map<Formula<A>, BitSet>();
  private fairStates?: BitSet;

  /** The space must be a whole graph, not one cut down by `within`. */
  constructor(
    private readonly space: ExplicitSpace,
    private readonly statesOfAtom: (atom: A) => BitSet,
  ) {}

  /** Whether the formula labels every fair initial state. */
  *check(formula: Formula<A>): Exploring<boolean> {
    const { space } = this;
    const judged = space.intersect(space.initial, yield* this.fair());
    const states = yield* this.label(formula);
    const violating = membersOf(space.difference(judged, states));
    yield step.verdict({ text: printFormula(formula), states: membersOf(states), violating });
    return violating.length === 0;
  }

  *label(formula: Formula<A>): Exploring<BitSet> {
    if (formula.kind === "constant") return formula.value ? this.space.all : this.space.empty;
    let states = this.known.get(formula);
    if (states) return states;
    if (formula.kind === "atom") {
      this.work.looks += this.space.size;
      states = this.statesOfAtom(formula.atom);
      yield step.atom(this.labelOf(formula, states));
    } else if (formula.kind === "E") {
      states = yield* this.exists(formula);
    } else if (formula.kind === "A") {
      const dual = existentialDual(formula);
      states = yield* this.combine(dual);
      yield step.universal({ ...this.labelOf(formula, states), rewriting: printFormula(dual) });
    } else {
      states = yield* this.combine(formula);
      yield step.connective(this.labelOf(formula, states));
    }
    this.known.set(formula, states);
    return states;
  }

  private *exists(formula: Quantified<A>): Exploring<BitSet> {
    const { space, work } = this;
    const path = formula.operand;
    const fair = yield* this.fair();
    let states: BitSet;
    if (path.kind === "X") {
      states = this.predecessorsOf(space.intersect(fair, yield* this.label(path.operand)));
      yield step.next(this.labelOf(formula, states));
      return states;
    }
    const [kind, left, right] = asBinary(path);
    const [hold, goal] = [yield* this.label(left), yield* this.label(right)];
    const text = printFormula(formula);
    if ("bounds" in path && path.bounds) {
      states = this.inWindow(kind, space.intersect(fair, hold), space.intersect(fair, goal), path.bounds);
      yield step.bounded(this.labelOf(formula, states));
    } else if (kind === "V") {
      states = yield* globallyByComponents(
        space,
        goal,
        { text, hold: printFormula(right), goal: null },
        work,
      );
      yield step.globally(this.labelOf(formula, states));
    } else {
      const heading = {
        text,
        hold: left.kind === "constant" && left.value ? null : printFormula(left),
        goal: printFormula(right) + (space.equal(fair, space.all) ? "" : " and fair"),
      };
      states = yield* searchBackward(space, hold, space.intersect(fair, goal), heading, work);
      yield step.until(this.labelOf(formula, states));
    }
    return states;
  }

  private *fair(): Exploring<BitSet> {
    const { space, work } = this;
    if (this.fairStates) return this.fairStates;
    const { justice, successors } = space.graph;
    if (justice.length === 0 && successors.every((targets) => targets.length > 0))
      return (this.fairStates = space.all);
    const text = "fair states";
    this.fairStates = yield* globallyByComponents(space, space.all, { text, hold: null, goal: null }, work);
    yield step.fair({ text, states: membersOf(this.fairStates), work: work.looks });
    return this.fairStates;
  }

  /** The states of a connective, from the labels of its operands. */
  private *combine(formula: Formula<A>): Exploring<BitSet> {
    const operands: Formula<BitSet>[] = [];
    for (const operand of subformulasOf(formula))
      operands.push({ kind: "atom", atom: yield* this.label(operand), text: "" });
    this.work.looks += this.space.size;
    const connective = withOperands(formula, operands);
    const holds = (state: number): boolean | undefined =>
      truthInState(connective, (set) => hasMember(set, state));
    return this.space.setOf(membersOf(this.space.all).filter(holds));
  }

  /** From the window's last step back to now. Once a pass changes nothing, none like it will. */
  private inWindow(kind: "U" | "V", left: BitSet, right: BitSet, { low, high }: Bounds): BitSet {
    const { space } = this;
    let states = right;
    for (let at = high - 1; at >= 0; at--) {
      const later = states;
      const before = this.predecessorsOf(later);
      states = kind === "U" ? space.intersect(left, before) : space.union(left, before);
      if (at >= low) states = kind === "U" ? space.union(right, states) : space.intersect(right, states);
      if (space.equal(states, later)) at = at >= low ? low : 0;
      space.budget.countIteration();
    }
    return states;
  }

  private predecessorsOf(states: BitSet): BitSet {
    for (const state of membersOf(states)) this.work.looks += 1 + this.space.predecessors[state].length;
    return this.space.pre(states);
  }

  private labelOf(formula: Formula<A>, states: BitSet): Label {
    const text = printFormula(formula);
    return { text, span: formula.span, states: membersOf(states), work: this.work.looks };
  }
}

function withOperands<A, B>({ kind }: Formula<A>, operands: Formula<B>[]): Formula<B> {
  if (kind === "not") return { kind, operand: operands[0] };
  if (kind === "and" || kind === "or") return { kind, operands };
  if (kind === "implies" || kind === "iff" || kind === "xor")
    return { kind, left: operands[0], right: operands[1] };
  throw new Error(`${kind} without a path quantifier is not CTL`);
}
