/** A check by abstraction refinement. It looks at the model's reachable states only for what refinement cannot decide. */
import type { Diagnostic } from "../../../engine/base/diagnostic";
import { counted } from "../../../engine/base/numbers";
import type { Steps } from "../../../engine/base/steps";
import { abbreviated } from "../../../engine/base/wording";
import type { Bdd } from "../../../engine/bdd/manager";
import { atomsOfGoal } from "../../../engine/checking/abstraction/abstractCheck";
import { concretePath } from "../../../engine/checking/abstraction/follow";
import {
  firstPartition,
  MAX_ABSTRACT_STATES,
  type Piece,
} from "../../../engine/checking/abstraction/partition";
import { refine, type Refined } from "../../../engine/checking/abstraction/refinement";
import type { Impasse } from "../../../engine/checking/abstraction/stepTypes";
import { tighten } from "../../../engine/checking/lasso";
import type { Path } from "../../../engine/checking/paths";
import type { WrittenAbstraction } from "../model/abstraction";
import type { Property } from "../model/model";
import type { SymbolicSystem } from "../symbolic/system";
import { deadlockWarning, examineHealth } from "../checking/health";
import type { LoadedModel } from "../checking/loadedModel";
import type { Finding, PropertyResult } from "../../../engine/runtime/reportTypes";
import { replay, traceOf } from "../checking/traces";
import { decide, type Deciding, holdsVacuously } from "../checking/verdicts";
import { approximately } from "./approximation";
import { coarseCut, guardsOf } from "./heuristics";
import { unlessSearchWins } from "./rivalry";
import { type Task, taskOf } from "./task";
import { mergeProblem, writtenPartition } from "./written";
import type { FiniteOptions } from "../checking/options";

export const LIMITS = { maxRounds: 200, maxImages: 10_000 } as const;
export const TOO_MANY_ATOMS = `its atoms alone make more than ${MAX_ABSTRACT_STATES} abstract states`;
const MAX_LASSO_LENGTH = 10_000;

const IMPASSES: Record<Impasse, string> = {
  branching: "its abstract counterexample is a tree, not a path or a lasso",
  rounds: `${LIMITS.maxRounds} rounds of refinement did not decide it`,
  images: "following its abstract counterexamples took too many images",
};

/** Why the document's abstraction cannot be used for its properties. */
export function abstractionProblems(loaded: LoadedModel): Diagnostic[] {
  const { system } = loaded;
  const { abstraction, properties } = system.model;
  if (!abstraction?.mergesStates) return [];
  const mark = system.bdd.mark();
  const pieces = writtenPartition(system, abstraction);
  const problems = !Array.isArray(pieces)
    ? [pieces]
    : properties.flatMap((property) => {
        const task = taskOf(loaded, property.query);
        return ("goal" in task && mergeProblem(system, pieces, task, property)) || [];
      });
  system.bdd.release(mark);
  return problems;
}

export function automaticPartition(
  system: SymbolicSystem,
  task: Task,
  withGuards = true,
): Piece<Bdd>[] | null {
  const guards = withGuards ? guardsOf(system.model, task.expressions, system.budget) : [];
  const sets = guards.map((guard) => system.satisfying(guard));
  return firstPartition(system.space, atomsOfGoal(task.goal), sets, MAX_ABSTRACT_STATES);
}

type Decided = Exclude<Refined<Bdd>, { verdict: "unknown" }>;

/** A string says why refinement gave no verdict. */
function* refineTask(
  loaded: LoadedModel,
  task: Task,
  phase: string,
  written?: WrittenAbstraction,
): Steps<Decided | string, unknown> {
  const { system } = loaded;
  system.budget.enter(phase);
  const pieces = written?.mergesStates ? writtenPartition(system, written) : automaticPartition(system, task);
  if (!Array.isArray(pieces)) return TOO_MANY_ATOMS;
  const precision = written?.approximate ? approximately(system) : undefined;
  const cut = coarseCut(system, task.expressions);
  const steps = refine(system.space, pieces, task.goal, { ...LIMITS, precision, cut, fromAnywhere: true });
  const refined = yield* unlessSearchWins(loaded, steps, phase);
  if (!refined) return "refinement was taking longer than the search for the reachable states";
  return refined.verdict === "unknown" ? IMPASSES[refined.impasse] : refined;
}

export function* decideByRefinement(
  loaded: LoadedModel,
  property: Property,
  options: FiniteOptions,
): Deciding {
  const { system } = loaded;
  const { space } = system;
  function* directly(why: string): Deciding {
    const result = yield* decide(loaded, property, options);
    if (property.query.kind === "unsupported") return result;
    return { ...result, notes: [`Checked directly: ${why}.`, ...result.notes], refinement: { direct: true } };
  }
  const phase = `the refinement for ${abbreviated(property.text)}`;
  space.budget.enter(phase);
  const task = taskOf(loaded, property.query);
  if (!("goal" in task)) return yield* directly(task.why);
  const refined = yield* refineTask(loaded, task, phase, system.model.abstraction);
  if (typeof refined === "string") return yield* directly(refined);

  const { rounds, abstractStates } = refined;
  const how = `Decided by abstraction refinement, in ${counted(rounds, "round")} and with ${counted(abstractStates, "abstract state")}.`;
  const result: PropertyResult = {
    verdict: refined.verdict,
    notes: [how],
    vacuous: false,
    refinement: { direct: false, rounds, abstractStates },
  };
  if (refined.verdict) {
    if (refined.hasRun) return result;
    const why =
      task.goal.kind === "invariant"
        ? "No state is initial."
        : "No initial state starts a fair, infinite run.";
    return { ...result, vacuous: true, notes: [how, ...holdsVacuously(why).notes] };
  }
  space.budget.enter(`the counterexample to ${abbreviated(property.text)}`);
  const path = yield* concretePath(space, refined.viable, MAX_LASSO_LENGTH);
  if (!path) return { ...result, notes: [how, "The counterexample is a lasso that is too long to list."] };
  return { ...result, trace: traceOf(system.model, replay(system, finished(system, path, task))) };
}

function finished({ space }: SymbolicSystem, path: Path<Bdd>, { through }: Task): Path<Bdd> {
  if (!through) return tighten(space, path);
  const { state } = path.visits[path.visits.length - 1];
  const last = [{ state, leavesThrough: through }, { state: space.pick(space.post(state, through)) }];
  return { visits: [...path.visits.slice(0, -1), ...last], loopStart: null };
}

/** `examineHealth`, with refinement in place of a search wherever that gives the answer. */
export function* examineHealthByRefinement(loaded: LoadedModel): Steps<Finding[], unknown> {
  const { system } = loaded;
  const { space } = system;
  if (loaded.explored || space.isEmpty(space.initial)) return yield* examineHealth(loaded);
  const findings: Finding[] = [];
  if (!loaded.plainlyNeverStops()) {
    const goal = { kind: "invariant", bad: space.complement(space.pre(space.all)) } as const;
    const refined = yield* refineTask(
      loaded,
      { goal, atoms: [], expressions: [] },
      "the search for deadlocks",
    );
    if (typeof refined === "string") return yield* examineHealth(loaded);
    const path = refined.verdict ? null : yield* concretePath(space, refined.viable, Infinity);
    if (path) findings.push(deadlockWarning(system, path, null));
  }
  if (findings.length === 0 && space.justice.length === 0) return [];
  // A counterexample to FALSE is a fair run. Where there is none, the search says which constraints are to blame.
  const goal = { kind: "ctl", formula: { kind: "constant", value: false }, neverStops: false } as const;
  const refined = yield* refineTask(
    loaded,
    { goal, atoms: [], expressions: [] },
    "the search for a fair run",
  );
  return typeof refined !== "string" && !refined.verdict ? findings : yield* examineHealth(loaded);
}
