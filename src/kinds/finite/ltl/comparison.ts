/** What each method costs on one property. Each gets a manager of its own, so that none profits from another's cache. */
import { BudgetExceeded } from "../../../engine/base/budget";
import type { TextDocument } from "../../../engine/base/source";
import { unwatched, type Steps } from "../../../engine/base/steps";
import { sentence } from "../../../engine/base/wording";
import type { BddManager } from "../../../engine/bdd/manager";
import { TooManyStates } from "../../../engine/checking/ltl/exploredGraph";
import type { EmptinessStep } from "../../../engine/checking/ltl/stepTypes";
import type { FiniteModel } from "../model/model";
import { OutOfVariables } from "../product/spareBits";
import { loadModel } from "../checking/loading";
import { checkEmptiness } from "./emptiness";
import type { ComparisonRequest, Cost, Measurement, SizeConstant } from "./ltlTypes";
import type { MethodChoice } from "./methods";
import { planCheck } from "./plan";
import { prepare } from "./verdicts";

/** A measurement this short is mostly noise and warming up, so the least of several is taken. */
const SHORT_MILLISECONDS = 150;
const TRIES = 3;

/** In milliseconds. */
type Clock = () => number;

export function sizeConstantsOf({ definitions }: FiniteModel, text: string): SizeConstant[] {
  const found = new Map<number, SizeConstant>();
  for (const [name, definition] of definitions) {
    const { span } = definition;
    if (definition.kind !== "constant" || typeof definition.value !== "number" || found.has(span.start))
      continue;
    if (text.slice(span.start, span.end) === String(definition.value)) {
      found.set(span.start, { name, value: definition.value, span });
    }
  }
  return [...found.values()];
}

function resized({ name, text }: TextDocument, { span }: SizeConstant, size: number): TextDocument {
  return { name, text: text.slice(0, span.start) + String(size) + text.slice(span.end) };
}

/** A method that gives out at one size is not tried at the larger ones. */
export function* compare(
  { document, property, methods, growth, seconds }: ComparisonRequest,
  tell: (measurement: Measurement) => void,
  clock: Clock = () => performance.now(),
): Steps<void, undefined> {
  const running = new Set(methods.keys());
  for (const size of growth?.sizes ?? [null]) {
    const sized = growth && size !== null ? resized(document, growth.constant, size) : document;
    for (const method of running) {
      const started = clock();
      let cost = yield* measure(sized, property, methods[method], seconds, clock);
      for (
        let tries = 1;
        typeof cost !== "string" && tries < TRIES && clock() - started < SHORT_MILLISECONDS;
        tries++
      ) {
        const again = yield* measure(sized, property, methods[method], seconds, clock);
        if (typeof again !== "string" && again.milliseconds < cost.milliseconds) cost = again;
      }
      if (typeof cost === "string") running.delete(method);
      tell({ method, size, cost });
    }
  }
}

function* measure(
  document: TextDocument,
  property: number,
  choice: MethodChoice,
  seconds: number,
  clock: Clock,
): Steps<Cost | string, undefined> {
  const loading = loadModel(document, { timeoutSeconds: seconds });
  if (loading.kind === "too-large") return sentence(loading.cause.message);
  if (loading.kind === "rejected") {
    return `The model has an error. ${loading.diagnostics.find(({ severity }) => severity === "error")?.message}`;
  }
  const { loaded, model } = loading;
  const { system } = loaded;
  const query = model.properties[property]?.query;
  if (query?.kind !== "ltl") return "The model has no such LTL property.";
  try {
    yield* unwatched(loaded.explore());
    system.budget.restart();
    const meter = new Meter(system.bdd, clock);
    const plan = yield* meter.follow(planCheck(system, query.formula, choice));
    if (plan.obstacles.length > 0) return plan.obstacles.join(" ");
    const { product, setting } = yield* meter.follow(unwatched(prepare(loaded, plan, "textbook")));
    system.budget.enter("the product");
    const core = yield* meter.follow(checkEmptiness(product, plan.method.emptiness, setting));
    const { milliseconds, peakNodes, iterations } = meter;
    return { method: plan.method, holds: core === null, milliseconds, peakNodes, iterations };
  } catch (error) {
    if (error instanceof BudgetExceeded) return sentence(error.message);
    if (error instanceof TooManyStates || error instanceof OutOfVariables) return error.message;
    throw error;
  }
}

/** Counts only the time spent inside the steps: neither the pauses between them, nor its own counting of nodes. */
class Meter {
  milliseconds = 0;
  peakNodes = 0;
  iterations = 0;
  private storedAtCount = 0;

  constructor(
    private readonly bdd: BddManager,
    private readonly clock: Clock,
  ) {}

  *follow<Result>(steps: Steps<Result, EmptinessStep<unknown> | undefined>): Steps<Result, undefined> {
    for (;;) {
      const started = this.clock();
      const next = steps.next();
      this.milliseconds += this.clock() - started;
      this.countNodes();
      if (next.done) return next.value;
      if (next.value && isIteration(next.value)) this.iterations++;
      yield;
    }
  }

  private countNodes(): void {
    const { bdd } = this;
    if (Math.abs(bdd.liveNodes - this.storedAtCount) < this.peakNodes / 8) return;
    this.storedAtCount = bdd.liveNodes;
    this.peakNodes = Math.max(this.peakNodes, bdd.countLiveNodes());
  }
}

function isIteration(step: EmptinessStep<unknown>): boolean {
  if (step.algorithm === "scc" || step.algorithm === "nestedDfs") return step.from !== null;
  if (step.algorithm === "emersonLei") return step.line === "narrow" && step.mark === null;
  return "round" in step && step.round > 0;
}
