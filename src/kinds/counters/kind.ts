/** Systems of unbounded counters, in Action Language, FAST and MIST. */
import type { Budget } from "../../engine/base/budget";
import type { Steps } from "../../engine/base/steps";
import type { Checking, SystemKind } from "../../engine/runtime/kind";
import { extensionOf } from "../../engine/runtime/manifest";
import { optionIgnored } from "../../engine/runtime/options";
import { checkInTurns, chosenMethods, decide, resultOf } from "../../engine/runtime/portfolio";
import type { PropertyResult, PropertySummary } from "../../engine/runtime/reportTypes";
import { certify } from "./certify";
import { compileAction } from "./language/action/compile";
import { readFast } from "./language/fast/read";
import { withGiven } from "./language/given";
import { readMist } from "./language/mist";
import type { CounterStep, Found } from "./methods/method";
import { METHODS } from "./methods/methods";
import { PREDICATE_ABSTRACTION, UNSUITED } from "./methods/predicates";
import type { CompiledCounters, CounterModel, CounterProperty } from "./model/model";
import { type CounterOptions, DEFAULT_WORK } from "./options";
import { present } from "./present";
import { Review } from "./review";
import { scene } from "./scenes/scene";
import { simulatorOf } from "./simulation/simulator";

type Property = CounterProperty & PropertySummary;

const LANGUAGES: Record<string, (text: string, options: CounterOptions, budget: Budget) => CompiledCounters> =
  {
    ".al": (text, _, budget) => compileAction(text, budget),
    ".fst": (text, { naturals = false }, budget) => readFast(text, naturals, budget),
    ".spec": (text, _, budget) => readMist(text, budget),
  };

/** A method that is named goes before `cegar`. */
function refines({ cegar, method }: CounterOptions): boolean {
  return cegar === true && method === undefined;
}

/** With `cegar`, by predicate abstraction, unless that cannot decide a property of this form. */
function* settle(
  property: Property,
  checking: Checking<CounterModel, CounterOptions>,
): Steps<PropertyResult, unknown> {
  const { options, budget } = checking;
  const methods = chosenMethods(METHODS, options);
  const decision = yield* decide(
    kind,
    refines(options) ? [PREDICATE_ABSTRACTION] : methods,
    property,
    budget,
  );
  const refusal = "refusals" in decision && decision.refusals.find(({ cause }) => cause === UNSUITED);
  if (!refusal) return yield* resultOf(kind, property, decision, checking);
  const direct = yield* settle(property, { ...checking, options: { ...options, cegar: false } });
  return {
    ...direct,
    notes: [`Checked directly: ${refusal.because}.`, ...direct.notes],
    refinement: { direct: true },
  };
}

export const kind: SystemKind<CounterModel, Property, Found, CounterStep, CounterOptions> = {
  compile({ name, text }, options, budget) {
    const compiled = withGiven(LANGUAGES[extensionOf(name)](text, options, budget), options);
    if (!options.cegar || refines(options)) return compiled;
    const warning = optionIgnored(
      `--cegar was ignored, since --method ${options.method} chooses the method.`,
    );
    return { ...compiled, diagnostics: [...compiled.diagnostics, warning] };
  },
  properties: ({ properties }) =>
    properties.map((property) => ({ ...property, logic: property.claim.kind, instance: "" })),
  methods: METHODS,
  methodBehind: ({ refinement }, options) =>
    refines(options) && !refinement?.direct ? PREDICATE_ABSTRACTION : null,
  certify,
  present,
  scene,
  simulator: (model, property, budget) => simulatorOf((property ?? model).system, budget),
  defaultWork: DEFAULT_WORK,
  check: (checking) =>
    checkInTurns(checking, kind.properties(checking.model), (tell) => {
      const review = new Review(checking.model, checking.options, checking.budget, tell);
      return {
        beside: review.ofSystem(),
        *settle(property) {
          return yield* review.ofResult(property, yield* settle(property, checking));
        },
      };
    }),
};
