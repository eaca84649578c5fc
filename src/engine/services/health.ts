/** What is wrong with a model whatever its properties say: it cannot start, stops, or is never fair. */
import { groupDigits } from "../base/numbers";
import type { Span } from "../base/source";
import type { Steps } from "../base/steps";
import type { Bdd } from "../bdd/manager";
import { finitePath, promisedPath } from "../checking/paths";
import type { Condition } from "../systems/finite/model";
import type { LoadedModel } from "./loadedModel";
import type { Finding } from "./reportTypes";
import { replay, traceOf } from "./traces";

const START_OF_FILE: Span = { start: 0, end: 0 };

export function* examineHealth(loaded: LoadedModel): Steps<Finding[], unknown> {
  const { model } = loaded.system;
  const space = yield* loaded.explore();
  if (space.isEmpty(space.initial)) {
    const message = "No state is initial, so every property holds for want of a run.";
    return [warning("no-initial-state", message, [...model.initialConditions, ...model.stateConditions])];
  }

  const findings: Finding[] = [];
  const blockers = [...model.transitionConditions, ...model.stateConditions];
  const dead = yield* loaded.deadlocks();
  if (!space.isEmpty(dead)) findings.push(yield* deadlock(loaded, dead, blockers));

  if (!space.isEmpty(dead) || model.justice.length > 0) {
    const fair = yield* loaded.fairStates();
    if (space.isEmpty(space.intersect(space.initial, fair))) {
      const cause =
        model.justice.length > 0
          ? "No infinite run meets the fairness constraints"
          : "Every run ends in a deadlock";
      const message = `${cause}, so every CTL and LTL property holds for want of a run.`;
      findings.push(warning("no-fair-path", message, model.justice.length > 0 ? model.justice : blockers));
    }
  }
  return findings;
}

function* deadlock(loaded: LoadedModel, dead: Bdd, blockers: readonly Condition[]): Steps<Finding, unknown> {
  const { system } = loaded;
  const space = yield* loaded.explore();
  space.budget.enter("the path to a deadlock");
  const count = system.count(dead);
  const states = count === 1n ? "1 reachable state has" : `${groupDigits(count)} reachable states have`;
  const message = `Deadlock: ${states} no successor. CTL and LTL ignore the runs that end there.`;
  const path = finitePath(yield* promisedPath(space, space.initial, dead));
  return { ...warning("deadlock", message, blockers), trace: traceOf(system.model, replay(system, path)) };
}

function warning(code: string, message: string, suspects: readonly Condition[]): Finding {
  const [first, ...others] = suspects;
  const related = others.map(({ span }) => ({ span, message: "This may be part of the cause." }));
  return { severity: "warning", code, message, span: first?.span ?? START_OF_FILE, related };
}
