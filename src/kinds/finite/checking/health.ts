/** What is wrong with a model whatever its properties say: it cannot start, stops, or is never fair. */
import { groupDigits } from "../../../engine/base/numbers";
import type { Span } from "../../../engine/base/source";
import type { Steps } from "../../../engine/base/steps";
import { abbreviated } from "../../../engine/base/wording";
import { clashAmong } from "../../../engine/bdd/clash";
import type { Bdd } from "../../../engine/bdd/manager";
import { fairStates } from "../../../engine/checking/ctl";
import { finitePath, type Path, promisedPath } from "../../../engine/checking/paths";
import type { SymbolicSystem } from "../symbolic/system";
import type { LoadedModel } from "./loadedModel";
import type { Finding } from "../../../engine/runtime/reportTypes";
import { obstaclesAt } from "../simulation/deadlock";
import { replay, traceOf } from "./traces";

const START_OF_FILE: Span = { start: 0, end: 0 };
/** A longer state is left to the path that comes with the warning. */
const MAX_STATE_LETTERS = 80;

interface Suspect {
  readonly span: Span;
}

export function* examineHealth(loaded: LoadedModel): Steps<Finding[], unknown> {
  const { model, space } = loaded.system;
  if (space.isEmpty(space.initial)) return [noInitialState(loaded.system)];

  const findings: Finding[] = [];
  const dead = yield* loaded.deadlocks();
  if (!space.isEmpty(dead)) findings.push(yield* deadlock(loaded, dead));

  if (!space.isEmpty(dead) || model.justice.length > 0) {
    const fair = yield* loaded.fairStates();
    if (space.isEmpty(space.intersect(space.initial, fair)))
      findings.push(yield* noFairPath(loaded, findings.at(0)));
  }
  return findings;
}

function noInitialState(system: SymbolicSystem): Finding {
  const { bdd, layout, encoder, model } = system;
  const rules = [
    ...model.assignments
      .filter(({ kind }) => kind !== "next")
      .map((rule) => ({ span: rule.span, allows: encoder.sweep(() => encoder.assigns(rule, "current")) })),
    ...[...model.initialConditions, ...model.stateConditions].map(({ span, expression }) => ({
      span,
      allows: system.encode(expression),
    })),
  ].sort((a, b) => a.span.start - b.span.start);
  const domains = bdd.andAll(layout.stateVariables.map((variable) => layout.valid(variable)));
  const clash = clashAmong(bdd, domains, rules);
  const cause =
    clash.length === 1
      ? "this condition can never hold"
      : `these ${clash.length} conditions cannot hold together`;
  return warning(
    "no-initial-state",
    `No state is initial: ${cause}. So every property holds for want of a run.`,
    clash,
  );
}

function* deadlock(loaded: LoadedModel, dead: Bdd): Steps<Finding, unknown> {
  const { system } = loaded;
  const space = yield* loaded.explore();
  space.budget.enter("the path to a deadlock");
  return deadlockWarning(
    system,
    finitePath(yield* promisedPath(space, space.initial, dead)),
    system.count(dead),
  );
}

/** `count` is null where the reachable deadlocks were not counted. */
export function deadlockWarning(system: SymbolicSystem, path: Path<Bdd>, count: bigint | null): Finding {
  const execution = replay(system, path);
  const trace = traceOf(system.model, execution);
  const states =
    count !== null && count > 1n
      ? `${groupDigits(count)} reachable states have`
      : `${count ?? "a"} reachable state has`;
  const values = Object.entries(trace.states.at(-1) ?? {})
    .map((pair) => pair.join(" = "))
    .join(", ");
  const which =
    values === "" || values.length > MAX_STATE_LETTERS
      ? ""
      : ` (${(count ?? 1n) === 1n ? "" : "such as "}${values})`;
  const message = `Deadlock: ${states} no successor${which}. CTL and LTL ignore the runs that end there.`;
  const obstacles = obstaclesAt(system, execution.states[execution.states.length - 1]);
  // An assignment alone blocks nothing, so a condition is the first place to look.
  obstacles.sort((a, b) => Number(a.kind === "assignment") - Number(b.kind === "assignment"));
  return { ...warning("deadlock", message, obstacles), trace };
}

/** Drops one fairness constraint after another, for as long as no fair run appears. */
function* noFairPath(loaded: LoadedModel, deadlocked: Finding | undefined): Steps<Finding, unknown> {
  const space = yield* loaded.explore();
  let needed = [...space.justice.keys()];
  for (const spared of needed.toReversed()) {
    const rest = needed.filter((index) => index !== spared);
    const justice = rest.map((index) => space.justice[index]);
    const mark = space.mark();
    const relaxed = Object.create(space, { justice: { value: justice } }) as typeof space;
    if (space.isEmpty(space.intersect(space.initial, yield* fairStates(relaxed)))) needed = rest;
    space.release(mark);
  }
  const clash = needed.map((index) => loaded.system.model.justice[index]);
  const cause =
    clash.length === 0
      ? "Every run ends in a deadlock"
      : clash.length === 1
        ? `No infinite run meets the fairness constraint \`${abbreviated(clash[0].text)}\` again and again`
        : `No infinite run meets these ${clash.length} fairness constraints together`;
  const message = `${cause}, so every CTL and LTL property holds for want of a run.`;
  return warning("no-fair-path", message, clash.length === 0 && deadlocked ? [deadlocked] : clash);
}

export function warning(code: string, message: string, suspects: readonly Suspect[]): Finding {
  const [first, ...others] = suspects;
  const related = others.map(({ span }) => ({ span, message: "This is part of the cause." }));
  return { severity: "warning", code, message, span: first?.span ?? START_OF_FILE, related };
}
