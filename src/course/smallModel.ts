/** A model that is small enough to draw, with its sets as lists of numbered states. */
import { drain } from "../engine/base/steps";
import type { Bdd } from "../engine/bdd/manager";
import { CtlChecker } from "../engine/checking/ctl";
import { MuChecker } from "../engine/checking/mu";
import {
  type Block,
  fieldOf,
  namesIn,
  type Passage,
  type Section,
  SheetError,
  wholeNumberOf,
} from "./language/sheet";
import { type Dice, randomStructure } from "./language/variants";
import type { Formula } from "../engine/logic/formula";
import type { Expression } from "../kinds/finite/model/expression";
import type { Query, Valuation } from "../kinds/finite/model/model";
import type { LoadedModel } from "../kinds/finite/checking/loadedModel";
import { loadModel } from "../kinds/finite/checking/loading";
import { planRun, usualUniverse } from "../kinds/finite/stepper/modelRun";
import { listGraph, stateGraphOf } from "../kinds/finite/stepper/stateGraph";
import { givenBlock, NOWHERE, POSING_SECONDS, refuseErrors } from "./kind";
import type { Universe } from "../engine/runtime/stateGraph";
import type { StateGraph } from "../engine/runtime/stateGraph";

const MAX_STATES = 40;
const MAX_DRAWS = 400;

export interface Iterate {
  readonly set: Bdd;
  /** Its place in the stepper's run, from 1. */
  readonly step: number;
}

export function loadBlock(block: Block): LoadedModel {
  const loading = loadModel(block, { timeoutSeconds: POSING_SECONDS });
  refuseErrors(loading.diagnostics, block);
  if (loading.kind !== "loaded") throw new SheetError("This model is too large.", block.span);
  return loading.loaded;
}

export function queryIn(loaded: LoadedModel, formula: Passage): Query<Expression> {
  const { query, diagnostics } = loaded.readQuery(formula.text);
  refuseErrors(diagnostics, formula);
  if (!query) throw new SheetError("Expected a formula.", formula.span);
  return query;
}

/** Z₀, Z₁, … of the last outermost fixpoint that the stepper shows. A null query asks for the reachable states. */
export function iteratesOf(loaded: LoadedModel, query: Query<Expression> | null): Iterate[] {
  let iterates: Iterate[] = [];
  let [depth, step] = [0, 0];
  for (const made of planRun(loaded, query).steps) {
    if (!made) continue;
    step++;
    if ("nest" in made && made.nest === "enter" && depth++ === 0) iterates = [];
    if ("round" in made && depth === 1)
      iterates.push({ set: loaded.system.bdd.retain(made.sets.current), step });
    if ("nest" in made && made.nest === "leave") depth--;
  }
  return iterates;
}

export class SmallModel {
  readonly loaded: LoadedModel;
  readonly graph: StateGraph;
  readonly valuations: readonly Valuation[];
  /** As they are typed: a Kripke structure's own, or else s0, s1, … */
  readonly names: readonly string[];

  constructor(
    readonly block: Block,
    chosen?: Universe,
  ) {
    this.loaded = loadBlock(block);
    const universe = chosen ?? usualUniverse(this.loaded);
    const listed = listGraph(this.loaded.system, MAX_STATES, universe === "all");
    if (!listed.complete) throw new SheetError(`This model has over ${MAX_STATES} states.`, block.span);
    this.graph = stateGraphOf(this.loaded, listed, universe);
    this.valuations = listed.valuations;
    this.names = listed.states.map(({ id, named }) => named?.name ?? `s${id}`);
    this.loaded.system.budget.lift();
  }

  members(set: Bdd): number[] {
    return [...this.names.keys()].filter((id) => this.loaded.system.contains(set, this.valuations[id]));
  }

  successors(state: number): number[] {
    return this.graph.edges.flatMap(({ from, to }) => (from === state ? to : []));
  }

  statesOf(formula: Formula<Expression>, logic: "ctl" | "mu" = "ctl"): number[] {
    const { system } = this.loaded;
    const Checker = logic === "mu" ? MuChecker : CtlChecker;
    let states = system.space.empty;
    const checker = new Checker(system.space, (atom: Expression) => system.satisfying(atom));
    for (const step of checker.check(formula)) if (step.line === "verdict") states = step.sets.current;
    return this.members(states);
  }

  satisfying(formula: Passage): number[] {
    const query = queryIn(this.loaded, formula);
    if (query.kind === "ctl" || query.kind === "mu") return this.statesOf(query.formula, query.kind);
    throw new SheetError("Expected a formula of CTL or the μ-calculus.", formula.span);
  }

  /** A name may be typed as it is drawn, with subscripts, and in either case where that is plain. */
  stateNamed(typed: string, span = NOWHERE): number {
    const plain = (name: string): string => name.normalize("NFKC").toLowerCase();
    const alike = this.names.filter((name) => plain(name) === plain(typed));
    const state = this.names.indexOf(alike.length === 1 ? alike[0] : typed);
    if (state < 0) throw new SheetError(`The model has no state \`${typed.slice(0, 40)}\`.`, span);
    return state;
  }

  readSet({ text, span }: Passage): number[] {
    const isEmpty = /^(none|∅)$/i.test(text.trim()) && !this.names.includes(text.trim());
    return isEmpty ? [] : [...new Set(namesIn(text).map((name) => this.stateNamed(name, span)))];
  }

  setText(states: readonly number[]): string {
    return `{${states.map((state) => this.names[state]).join(", ")}}`;
  }

  pathText(states: readonly number[], loopStart: number | null): string {
    return states.map((state, at) => (at === loopStart ? "loop " : "") + this.names[state]).join(" ");
  }
}

/** The question's own model, or with `@states` a random one of which `isTelling` holds. Null if it has neither. */
export function modelOf(
  question: Section,
  dice: Dice,
  isTelling: (model: SmallModel) => boolean,
): SmallModel | null {
  const block = givenBlock(question);
  const size = fieldOf(question, "states");
  if (block && size) throw new SheetError("Give either a model or `@states`.", size.span);
  if (block) {
    const model = new SmallModel(block);
    const stuck = model.graph.states.find(({ deadlock }) => deadlock);
    if (stuck) throw new SheetError(`\`${model.names[stuck.id]}\` has no successor.`, block.span);
    drain(model.loaded.explore());
    return model;
  }
  if (!size) return null;
  for (let draw = 0; draw < MAX_DRAWS; draw++) {
    const text = randomStructure(wholeNumberOf(size, 3, 12), dice);
    const model = new SmallModel({ name: "random.kripke", text, span: size.span });
    if (isTelling(model)) return model;
  }
  throw new SheetError("No random structure makes this question worth asking. Give a model.", size.span);
}

export function requiredModel(...[question, ...rest]: Parameters<typeof modelOf>): SmallModel {
  const model = modelOf(question, ...rest);
  if (!model) throw new SheetError("This question needs a model in a block, or `@states`.", question.span);
  return model;
}
