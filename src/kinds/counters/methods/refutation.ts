/**
 * Whether a witness by itself shows that a CTL formula fails. It reads the formula along the one run, and shares no code
 * with the search. Where the claim needs more than this run and its set, the answer is no.
 */
import { evaluate } from "../../../engine/arithmetic/evaluate";
import { and, type Formula, not, TRUE } from "../../../engine/arithmetic/formula";
import { decideByOmega } from "../../../engine/arithmetic/polyhedra/decide";
import type { Valuation } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import { type Steps, unwatched } from "../../../engine/base/steps";
import type { Formula as Temporal } from "../../../engine/logic/formula";
import { type CounterSystem, stateCondition } from "../model/model";
import { predecessors } from "../model/predecessors";
import { stepCount, unfolded } from "../model/replay";
import type { Sequel, Witness } from "./witness";

/** Each state of the run is looked at. */
const MAX_STEPS = 10_000n;

type Ctl = Temporal<Formula>;
type Showing = Steps<boolean, undefined>;
/** A formula with the value that it is to have. */
type Literal = readonly [formula: Ctl, value: boolean];

/** For a witness in which `witnessFault` has found nothing wrong. */
export function* refutes(
  system: CounterSystem,
  formula: Ctl,
  { run, sequel }: Witness,
  budget: Budget,
): Showing {
  const loop = sequel?.kind === "loop" ? sequel.segments : [];
  const whole = { start: run.start, segments: [...run.segments, ...loop] };
  if (stepCount(whole) > MAX_STEPS) return false;
  const states = [run.start, ...unfolded(system, whole, budget).segments.map(({ end }) => end)];
  const loopStart = loop.length > 0 ? Number(stepCount(run)) : null;
  const reading = new Reading(
    system,
    loopStart === null ? states : states.slice(0, -1),
    loopStart,
    sequel,
    budget,
  );
  const fails = yield* reading.shows([formula, false], 0);
  return fails && (yield* reading.goesOn());
}

class Reading {
  constructor(
    private readonly system: CounterSystem,
    private readonly states: readonly Valuation[],
    private readonly loopStart: number | null,
    private readonly sequel: Sequel | undefined,
    private readonly budget: Budget,
  ) {}

  /** CTL counts only the paths that never end. */
  *goesOn(): Showing {
    if (this.loopStart !== null || this.setOf("recurrent")) return true;
    const enabled = yield* predecessors(this.system, TRUE, this.budget);
    return yield* this.entails(this.setOf("closed") ?? TRUE, enabled);
  }

  *shows([formula, value]: Literal, at: number): Showing {
    this.budget.countWork();
    switch (formula.kind) {
      case "constant":
        return formula.value === value;
      case "atom":
        return evaluate(formula.atom, this.states[at]) === value;
      case "not":
        return yield* this.shows([formula.operand, !value], at);
      case "and":
      case "or": {
        const operands = formula.operands.map((operand): Literal => [operand, value]);
        return yield* value === (formula.kind === "and") ? this.all(operands, at) : this.some(operands, at);
      }
      case "implies": {
        const operands: Literal[] = [
          [formula.left, !value],
          [formula.right, value],
        ];
        return yield* value ? this.some(operands, at) : this.all(operands, at);
      }
      case "E":
      case "A":
        return yield* value === (formula.kind === "E")
          ? this.onThisPath(formula.operand, value, at)
          : this.onEveryPath(formula.operand, value, at);
      default:
        return false;
    }
  }

  private *onThisPath(path: Ctl, value: boolean, at: number): Showing {
    if (path.kind === "X") {
      const next = at + 1 < this.states.length ? at + 1 : this.loopStart;
      return next !== null && (yield* this.shows([path.operand, value], next));
    }
    if (path.kind === "F" || path.kind === "G") {
      const body: Literal = [path.operand, value];
      return yield* value === (path.kind === "F") ? this.until([], [body], at) : this.forEver(body, at);
    }
    if (path.kind !== "U") return false;
    if (value) return yield* this.until([[path.left, true]], [[path.right, true]], at);
    const unmet: Literal = [path.right, false];
    return (yield* this.until([unmet], [unmet, [path.left, false]], at)) || (yield* this.forEver(unmet, at));
  }

  /** Only a set that no step leaves can show that something holds on every path. */
  private *onEveryPath(path: Ctl, value: boolean, at: number): Showing {
    const isAlways = path.kind === (value ? "G" : "F");
    const set = this.setOf("closed");
    if (!isAlways || !set || !evaluate(set, this.states[at])) return false;
    return yield* this.throughout(set, [path.operand, value]);
  }

  private *until(hold: readonly Literal[], goal: readonly Literal[], from: number): Showing {
    for (const at of this.positionsFrom(from)) {
      if (yield* this.all(goal, at)) return true;
      if (!(yield* this.all(hold, at))) return false;
      yield;
    }
    return false;
  }

  private *forEver(body: Literal, from: number): Showing {
    for (const at of this.positionsFrom(from)) if (!(yield* this.shows(body, at))) return false;
    const set = this.setOf("recurrent");
    return set ? yield* this.throughout(set, body) : this.loopStart !== null;
  }

  private *throughout(set: Formula, [formula, value]: Literal): Showing {
    if (formula.kind !== "atom") return false;
    return yield* this.entails(set, value ? formula.atom : not(formula.atom));
  }

  private *all(literals: readonly Literal[], at: number): Showing {
    for (const literal of literals) if (!(yield* this.shows(literal, at))) return false;
    return true;
  }

  private *some(literals: readonly Literal[], at: number): Showing {
    for (const literal of literals) if (yield* this.shows(literal, at)) return true;
    return false;
  }

  private *entails(set: Formula, condition: Formula): Showing {
    const exceptions = and([stateCondition(this.system), set, not(condition)]);
    return (yield* unwatched(decideByOmega(exceptions, this.budget))) === null;
  }

  /** Each position that the run comes to from there, once. */
  private *positionsFrom(from: number): Iterable<number> {
    for (let at = from; at < this.states.length; at++) yield at;
    for (let at = this.loopStart ?? from; at < from; at++) yield at;
  }

  private setOf(kind: "recurrent" | "closed"): Formula | null {
    return this.sequel?.kind === kind ? this.sequel.set : null;
  }
}
