/** The evidence of an answer, as a user reads it. */
import type { Notation } from "../../engine/arithmetic/print";
import { type Budget, BudgetExceeded } from "../../engine/base/budget";
import type { Steps } from "../../engine/base/steps";
import type { PropertyResult } from "../../engine/runtime/reportTypes";
import type { Found } from "./methods/method";
import { refutes } from "./methods/refutation";
import { type Witness, witnessFault } from "./methods/witness";
import type { CounterProperty, CounterSystem } from "./model/model";
import { folded } from "./model/replay";
import { type CounterOptions, unfoldingOf } from "./options";
import { runNotes, traceOf } from "./runs";
import { sideCheck } from "./sideCheck";
import { formulaText } from "./wording";

const MAX_INVARIANT_LENGTH = 20_000;
const MAX_SET_LENGTH = 400;

function sequelNotes(system: CounterSystem, { sequel }: Witness, notation: Notation): string[] {
  if (!sequel || sequel.kind === "loop") return [];
  const set = sequel.set && `\`${formulaText(system, sequel.set, MAX_SET_LENGTH, notation)}\``;
  const claim = `\`${sequel.claim}\``;
  if (sequel.kind === "recurrent") {
    const reason = set
      ? ` It stays in the set ${set}, each state of which was checked to have a successor there.`
      : "";
    return [`From its last state the run can go on for ever with ${claim} true.${reason}`];
  }
  const reason = set
    ? ` So it is in all of the set ${set}, and it was checked that no step leaves that set.`
    : "";
  return [`In the last state ${claim} is false: no path from there meets it.${reason}`];
}

/** The run that shows why a CTL property fails, or its fault. Null if there is no time for it: the verdict stands. */
function* explained(
  system: CounterSystem,
  explain: () => Steps<Witness, undefined>,
  budget: Budget,
): Steps<Witness | string | null, undefined> {
  try {
    const { run, sequel } = yield* explain();
    const witness = { run: folded(run), sequel };
    return (yield* witnessFault(system, witness, budget)) ?? witness;
  } catch (error) {
    if (error instanceof BudgetExceeded) return null;
    throw error;
  }
}

export function* present(
  { system, claim, prints }: CounterProperty,
  found: Found,
  options: CounterOptions,
  budget: Budget,
): Steps<Partial<PropertyResult>, undefined> {
  const notation = options.audience === "page" ? "unicode" : "ascii";
  const printed =
    (found.verdict ? prints?.holds : prints?.fails)?.map((text) => `The script prints: ${text}`) ?? [];
  if (found.verdict) {
    const invariant = found.invariant && formulaText(system, found.invariant, MAX_INVARIANT_LENGTH, notation);
    return { notes: printed, invariant: invariant ?? undefined };
  }
  const whole = found.explain && (yield* explained(system, found.explain, budget));
  if (typeof whole === "string") return { verdict: "unknown", reason: `Its run did not replay: ${whole}.` };
  const witness = whole ?? { run: folded(found.run), sequel: found.sequel };
  const unfolding = unfoldingOf(options);
  const trace = traceOf(system, witness, unfolding, budget);
  const notes = [
    ...runNotes(witness),
    ...sequelNotes(system, witness, notation),
    ...(whole === null ? ["A limit was reached before a run was found. Only its first state is shown."] : []),
    ...(unfolding === true && typeof trace.unfolded === "string" ? [trace.unfolded] : []),
    ...printed,
  ];
  if (!whole || claim.kind !== "ctl") return { notes, trace };
  const isRefuted = yield* sideCheck(budget, (part) => refutes(system, claim.formula, whole, part));
  return { notes, trace, certified: isRefuted === true };
}
