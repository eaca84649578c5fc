/** The explicit algorithms on a listed model, and how they compare with the symbolic ones. */
import { counted, groupDigits } from "../../../engine/base/numbers";
import type { Span } from "../../../engine/base/source";
import type { Steps } from "../../../engine/base/steps";
import type { Bdd } from "../../../engine/bdd/manager";
import { CtlChecker } from "../../../engine/checking/ctl";
import { Labeller } from "../../../engine/checking/explicit/labelling";
import type { Exploring } from "../../../engine/checking/explicit/stepTypes";
import type { Formula } from "../../../engine/logic/formula";
import { listSystem, type ExplicitSystem } from "../model/explicitSystem";
import type { Expression } from "../model/expression";
import type { LoadedModel } from "../checking/loadedModel";
import type { ValueTexts } from "../../../engine/runtime/reportTypes";
import { stateTexts } from "../checking/traces";
import type { Universe } from "../../../engine/runtime/stateGraph";

const LIMITS = { states: 2000, edges: 20_000 };
/** Every step is sent to the page, with the states that it names. */
const MAX_WEIGHT = 400_000;

/** One subformula, by both methods. */
export interface ComparedLabel {
  readonly text: string;
  readonly span?: Span;
  /** The step at which it has all its labels. */
  readonly step: number;
  readonly count: number;
  /** The states and edges that the explicit algorithm looks at for it. */
  readonly looks: number;
  /** The rounds of the symbolic algorithm's fixpoints for it, inner ones too. */
  readonly rounds: number;
  /** Whether the two give the same states. */
  readonly agrees: boolean;
}

export interface ExplicitRun {
  /** By the numbers that the steps use. */
  readonly states: readonly ValueTexts[];
  readonly edges: number;
  readonly labels: readonly ComparedLabel[];
}

export interface Refusal {
  readonly refusal: string;
}

export function* listed(
  loaded: LoadedModel,
  universe: Universe,
): Steps<ExplicitSystem<Bdd> | Refusal, unknown> {
  const { system } = loaded;
  const space = universe === "all" ? system.space : yield* loaded.exploreQuickly();
  const count = system.count(space.all);
  space.budget.enter("the list of states");
  const listing = count <= LIMITS.states ? yield* listSystem(system, universe === "all", LIMITS) : null;
  if (listing) return listing;
  const limit = `${groupDigits(LIMITS.states)} states and ${groupDigits(LIMITS.edges)} edges`;
  return {
    refusal:
      `The explicit algorithms visit states one by one, and are stepped up to ${limit}. ` +
      `This model has ${counted(count, "state")}, which an OBDD holds in ${groupDigits(system.bdd.nodeCount(space.all))} nodes.`,
  };
}

export function explicitSteps(
  listing: ExplicitSystem<Bdd>,
  formula: Formula<Expression>,
): Exploring<boolean> {
  return new Labeller<Expression>(listing.space, (atom) => listing.satisfying(atom)).check(formula);
}

export function* compare(
  loaded: LoadedModel,
  listing: ExplicitSystem<Bdd>,
  formula: Formula<Expression>,
  universe: Universe,
): Steps<ExplicitRun | Refusal, unknown> {
  const symbolic = yield* symbolicLabels(loaded, formula, universe);
  const { space, model, valuations } = listing;
  const labels: ComparedLabel[] = [];
  let [index, weight, before] = [0, 0, 0];
  for (const step of explicitSteps(listing, formula)) {
    weight += 2 + ("states" in step ? step.states.length / 8 : 0);
    if (weight > MAX_WEIGHT)
      return { refusal: "The run has too many steps to record. Try a smaller model or formula." };
    if ("work" in step) {
      const { text, span, states, work } = step;
      const other = symbolic.get(step.line === "fair" ? null : text);
      const agrees =
        other !== undefined && space.equal(listing.fromSource(other.states), space.setOf(states));
      labels.push({
        text,
        span,
        step: index,
        count: states.length,
        looks: work - before,
        rounds: other?.rounds ?? 0,
        agrees,
      });
      before = work;
    }
    index++;
    yield;
  }
  const edges = space.graph.successors.reduce((sum, targets) => sum + targets.length, 0);
  return { states: valuations.map((state) => stateTexts(model, state)), edges, labels };
}

/** By the text of each subformula, and the fair states under null. */
function* symbolicLabels(
  loaded: LoadedModel,
  formula: Formula<Expression>,
  universe: Universe,
): Steps<Map<string | null, { states: Bdd; rounds: number }>, unknown> {
  const { system } = loaded;
  const space = universe === "all" ? system.space : yield* loaded.explore();
  const checker = new CtlChecker<Bdd, Expression>(space, (atom) => system.satisfying(atom));
  const found = new Map<string | null, { states: Bdd; rounds: number }>();
  let [rounds, depth] = [0, 0];
  const note = (text: string | null, states: Bdd): void => {
    if (!found.has(text)) found.set(text, { states, rounds });
    rounds = 0;
  };
  for (const isFair of [true, false]) {
    for (const step of isFair ? checker.fair() : checker.satisfying(formula)) {
      if ("nest" in step) depth += step.nest === "enter" ? 1 : -1;
      if (step.algorithm === "ctl" && depth === 0) note(step.text, step.sets.current);
      else if (step.line === "iterate" || step.line === "stable") rounds++;
      yield;
    }
    if (isFair) note(null, yield* checker.fair());
  }
  return found;
}
