import { BudgetExceeded } from "../../../engine/base/budget";
import type { Listed } from "../../../engine/base/listing";
import type { Naming } from "../../../engine/base/naming";
import { unwatched, type Steps } from "../../../engine/base/steps";
import type { Bdd } from "../../../engine/bdd/manager";
import { CtlChecker } from "../../../engine/checking/ctl";
import { labellingOf } from "../../../engine/checking/evidence/explain";
import type { ExplicitStep } from "../../../engine/checking/explicit/stepTypes";
import type { Formula } from "../../../engine/logic/formula";
import type { ExplicitSystem } from "../model/explicitSystem";
import type { Expression } from "../model/expression";
import type { LoadedModel } from "../checking/loadedModel";
import type { Trace } from "../../../engine/runtime/reportTypes";
import { RunSlot } from "../../../engine/runtime/runSlot";
import type { RunEvent, RunOutcome } from "../../../engine/runtime/runTypes";
import { CANCELLED } from "../../../engine/runtime/scheduler";
import { executionOf, ReplayFailure } from "../checking/traces";
import type { FormulaSource, Piece, Support, TypedRow } from "./evidenceTypes";
import { compare, explicitSteps, listed, type ExplicitRun, type Refusal } from "./explicitRun";
import { Reasons } from "./reasons";
import { fairnessRows, subformulaRows, typedRows } from "./rows";
import type { TraceRowValues } from "../../../engine/runtime/reportTypes";
import type { Goal } from "../../../engine/runtime/reportTypes";
import type { Universe } from "../../../engine/runtime/stateGraph";
import type { Session } from "../../../engine/runtime/session";
import { loadedIn } from "../kind";

export type * from "./evidenceTypes";
export type { ComparedLabel, ExplicitRun, Refusal } from "./explicitRun";
export type { ExplicitStep };

/** Null where no model is open, the question is not about it, or the work was cancelled. */
type Answer<Result> = Promise<Result | Refusal | null>;

export interface ExplainingServices {
  /** Where the evidence for a CTL formula starts: its value in the initial states. */
  roots(source: FormulaSource): Answer<Support[]>;
  /** The members of a set start at `offset`, in decimal. */
  piece(source: FormulaSource, goal: Goal, offset: string): Answer<Piece>;
  /** A CTL formula's subformulas along a trace, and the fairness constraints along its loop. */
  formulaRows(
    source: FormulaSource,
    trace: Trace,
  ): Answer<Record<"subformulas" | "fairness", TraceRowValues[]>>;
  typedRows(trace: Trace, texts: readonly string[]): Answer<TypedRow[]>;

  /** Lists the model, and checks a CTL formula both ways. */
  compareExplicit(source: FormulaSource, universe: Universe): Answer<ExplicitRun>;
  /** Records the explicit check, in place of the last one. `names` has what the picture calls each listed state. */
  watchExplicit(
    source: FormulaSource,
    universe: Universe,
    names: readonly string[],
    listen: (event: RunEvent<ExplicitStep>) => void,
  ): Promise<RunOutcome>;
}

/** What has been worked out about a model. It lasts as long as the model, since a paused task may be reading it. */
interface Studied {
  readonly loaded: LoadedModel;
  readonly reasons: Map<FormulaSource, Reasons>;
  readonly listings: Map<Universe, ExplicitSystem<Bdd> | Refusal>;
}

const NOT_CTL: Refusal = { refusal: "This view is for formulas of CTL." };

function formulaOf(loaded: LoadedModel, source: FormulaSource): Formula<Expression> | null {
  const { query } =
    (typeof source === "string" ? loaded.readQuery(source) : loaded.system.model.properties[source]) ?? {};
  return query?.kind === "ctl" ? query.formula : null;
}

function* reasonsOf(
  { loaded, reasons }: Studied,
  source: FormulaSource,
): Steps<Reasons | undefined, unknown> {
  const formula = reasons.has(source) ? null : formulaOf(loaded, source);
  if (formula) {
    const { system } = loaded;
    const [space, fair] = [yield* loaded.exploreQuickly(), yield* loaded.fairStates()];
    const checker = new CtlChecker<Bdd, Expression>(space, (atom) => system.satisfying(atom), fair);
    const labelling = yield* labellingOf(checker, formula, (set) => space.retain(set));
    reasons.set(source, new Reasons(system, labelling, formula));
  }
  return reasons.get(source);
}

function* listingOf(
  { loaded, listings }: Studied,
  universe: Universe,
): Steps<ExplicitSystem<Bdd> | Refusal, unknown> {
  const listing = listings.get(universe) ?? (yield* listed(loaded, universe));
  listings.set(universe, listing);
  return listing;
}

/** The services that explain a verdict: evidence, and the explicit algorithms. */
export function createQuestions(session: Session): ExplainingServices {
  const { workbench } = session;
  const slot = new RunSlot<Bdd, ExplicitStep>(workbench);
  const studies = new WeakMap<LoadedModel, Studied>();
  function study(loaded: LoadedModel): Studied {
    const studied = studies.get(loaded) ?? { loaded, reasons: new Map(), listings: new Map() };
    studies.set(loaded, studied);
    return studied;
  }

  async function run<Result>(
    steps: (studied: Studied) => Steps<Result | null | undefined, unknown>,
  ): Answer<Result> {
    const loaded = loadedIn(session);
    if (!loaded) return null;
    loaded.system.budget.restart(workbench.report);
    try {
      const result = await workbench.start(steps(study(loaded)), loaded.system.bdd).result;
      return result === CANCELLED ? null : (result ?? null);
    } catch (cause) {
      if (cause instanceof BudgetExceeded) return { refusal: `A limit was reached: ${cause.message}.` };
      if (cause instanceof ReplayFailure) return { refusal: cause.message };
      throw cause;
    }
  }

  return {
    roots: (source) =>
      run(function* (studied) {
        return (yield* reasonsOf(studied, source))?.roots() ?? NOT_CTL;
      }),
    piece: (source, goal, offset) =>
      run(function* (studied) {
        const reasons = yield* reasonsOf(studied, source);
        return reasons && (yield* reasons.piece(goal, BigInt(offset)));
      }),
    formulaRows: (source, trace) =>
      run(function* (studied) {
        const { system } = studied.loaded;
        const reasons = yield* reasonsOf(studied, source);
        if (!reasons) return null;
        const execution = executionOf(system.model, trace);
        const subformulas = subformulaRows(system, reasons.labelling, reasons.formula, execution);
        return { subformulas, fairness: fairnessRows(system.model, execution) };
      }),
    typedRows: (trace, texts) =>
      run(({ loaded }) => typedRows(loaded, texts, executionOf(loaded.system.model, trace))),
    compareExplicit: (source, universe) =>
      run(function* (studied) {
        const formula = formulaOf(studied.loaded, source);
        if (!formula) return NOT_CTL;
        const listing = yield* listingOf(studied, universe);
        return "refusal" in listing ? listing : yield* compare(studied.loaded, listing, formula, universe);
      }),
    async watchExplicit(source, universe, names, listen) {
      const loaded = loadedIn(session);
      const formula = loaded && formulaOf(loaded, source);
      if (!formula) return { kind: "incomplete", reason: NOT_CTL.refusal };
      const steps = function* (): Steps<void, Listed<ExplicitStep, Naming> | undefined> {
        const listing = yield* unwatched(listingOf(study(loaded), universe));
        if (!("refusal" in listing)) yield* explicitSteps(listing, formula);
      };
      const naming: Naming = { name: (state) => names[state] };
      return slot.record({ engine: loaded.system.bdd, steps: steps(), contextOf: () => naming }, listen);
    },
  };
}

declare module "../../../engine/runtime/checkingServices" {
  interface CheckingServices {
    readonly explaining: ExplainingServices;
  }
}
