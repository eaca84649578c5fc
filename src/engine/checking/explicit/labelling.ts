/**
 * The labelling algorithm for fair CTL: subformulas from the inside out, each by one pass over the
 * graph, so O(|f| · (|S| + |R|)) in all. A bounded operator takes a pass for each step of its window.
 */
import { existentialDual, type Quantified } from "../../logic/ctl";
import { subformulasOf, type Bounds, type Formula } from "../../logic/formula";
import { printFormula } from "../../logic/print";
import { truthInState } from "../../logic/truth";
import { hasMember, membersOf, type BitSet } from "../../systems/explicit/bitSet";
import type { ExplicitSpace } from "../../systems/explicit/space";
import { asBinary } from "../ctl";
import { searchBackward } from "./backward";
import { globallyByComponents } from "./globally";
import type { Exploring, LabellingStep, Work } from "./stepTypes";

type Line = Exclude<LabellingStep["line"], "verdict">;

export class Labeller<A> {
  readonly work: Work = { looks: 0 };
  /** The states of every formula labelled so far, those of rewritings too. */
  private readonly labels = new Map<Formula<A>, BitSet>();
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
    const text = printFormula(formula);
    yield { algorithm: "labelling", line: "verdict", text, states: membersOf(states), violating };
    return violating.length === 0;
  }

  *label(formula: Formula<A>): Exploring<BitSet> {
    if (formula.kind === "constant") return formula.value ? this.space.all : this.space.empty;
    const known = this.labels.get(formula);
    if (known) return known;
    const dual = formula.kind === "A" ? existentialDual(formula) : undefined;
    const [line, states] = yield* this.compute(dual ?? formula);
    this.labels.set(formula, states);
    yield {
      ...this.labelled(dual ? "universal" : line, printFormula(formula), states),
      span: formula.span,
      rewriting: dual && printFormula(dual),
    };
    return states;
  }

  private *fair(): Exploring<BitSet> {
    const { space } = this;
    if (this.fairStates) return this.fairStates;
    const { justice, successors } = space.graph;
    if (justice.length === 0 && successors.every((targets) => targets.length > 0))
      return (this.fairStates = space.all);
    const heading = { text: "fair states", hold: "true", goal: "" };
    this.fairStates = yield* globallyByComponents(space, space.all, heading, this.work);
    yield this.labelled("fair", heading.text, this.fairStates);
    return this.fairStates;
  }

  private *compute(formula: Formula<A>): Exploring<[Line, BitSet]> {
    if (formula.kind === "E") return yield* this.exists(formula);
    const operands: Formula<BitSet>[] = [];
    for (const operand of subformulasOf(formula))
      operands.push({ kind: "atom", atom: yield* this.label(operand), text: "" });
    this.work.looks += this.space.size;
    if (formula.kind === "atom") return ["atom", this.statesOfAtom(formula.atom)];
    const connective = withOperands(formula, operands);
    const holds = (state: number): boolean | undefined =>
      truthInState(connective, (set) => hasMember(set, state));
    return ["connective", this.space.setOf(membersOf(this.space.all).filter(holds))];
  }

  private *exists(formula: Quantified<A>): Exploring<[Line, BitSet]> {
    const { space, work } = this;
    const path = formula.operand;
    const fair = yield* this.fair();
    if (path.kind === "X")
      return ["next", this.predecessorsOf(space.intersect(fair, yield* this.label(path.operand)))];
    const [kind, left, right] = asBinary(path);
    const [hold, goal] = [yield* this.label(left), yield* this.label(right)];
    const text = printFormula(formula);
    if ("bounds" in path && path.bounds) {
      return [
        "bounded",
        this.inWindow(kind, space.intersect(fair, hold), space.intersect(fair, goal), path.bounds),
      ];
    }
    if (kind === "V") {
      return [
        "globally",
        yield* globallyByComponents(space, goal, { text, hold: printFormula(right), goal: "" }, work),
      ];
    }
    const fairly = space.equal(fair, space.all) ? "" : " and fair";
    const heading = { text, hold: printFormula(left), goal: printFormula(right) + fairly };
    return ["until", yield* searchBackward(space, hold, space.intersect(fair, goal), heading, work)];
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

  private labelled(line: Line, text: string, states: BitSet): Extract<LabellingStep, { work: number }> {
    return { algorithm: "labelling", line, text, states: membersOf(states), work: this.work.looks };
  }
}

function withOperands<A, B>({ kind }: Formula<A>, operands: Formula<B>[]): Formula<B> {
  if (kind === "not") return { kind, operand: operands[0] };
  if (kind === "and" || kind === "or") return { kind, operands };
  if (kind === "implies" || kind === "iff" || kind === "xor")
    return { kind, left: operands[0], right: operands[1] };
  throw new Error(`${kind} without a path quantifier is not CTL`);
}
