/** What is said of a counter model beside its verdicts: its deadlocks, and what holds vacuously. */
import type { Budget } from "../../engine/base/budget";
import type { Steps } from "../../engine/base/steps";
import type { CounterModel, CounterProperty } from "./model/model";
import type { Finding, PropertyResult } from "../../engine/runtime/reportTypes";
import { type DeadlockSearch, deadlockWarning, searchDeadlock } from "./deadlock";
import { type Doubt, doubtEndings, doubtPremise, doubtStart } from "./vacuity";
import { type CounterOptions, unfoldingOf } from "./options";

export class Review {
  private deadlock: DeadlockSearch | null = null;

  constructor(
    private readonly model: CounterModel,
    private readonly options: CounterOptions,
    private readonly budget: Budget,
    private readonly report: (finding: Finding) => void,
  ) {}

  /** It must take turns with `ofResult`, which waits for it. */
  *ofSystem(): Steps<void, undefined> {
    const { system, reactive } = this.model;
    this.deadlock = reactive ? yield* searchDeadlock(system, reactive, this.budget) : { kind: "none" };
    if (reactive && this.deadlock.kind === "found")
      this.report(
        deadlockWarning(system, this.deadlock.run, reactive, unfoldingOf(this.options), this.budget),
      );
  }

  *ofResult(property: CounterProperty, result: PropertyResult): Steps<PropertyResult, undefined> {
    const doubt = result.verdict === true ? yield* this.doubt(property) : null;
    if (!doubt) return result;
    const { code, note, isVacuous } = doubt;
    if (code) this.report({ severity: "warning", code, message: note, span: property.span });
    return { ...result, vacuous: isVacuous, notes: code ? result.notes : [...result.notes, note] };
  }

  private *doubt(property: CounterProperty): Steps<Doubt | null, undefined> {
    const { budget } = this;
    const ofStart = yield* doubtStart(property, !this.model.reactive, budget);
    if (ofStart || property.claim.kind !== "ctl" || this.options.vacuity === "off") return ofStart;
    while (!this.deadlock) yield;
    const ofEndings = yield* doubtEndings(property, this.deadlock, budget);
    return ofEndings?.isVacuous ? ofEndings : ((yield* doubtPremise(property, budget)) ?? ofEndings);
  }
}
