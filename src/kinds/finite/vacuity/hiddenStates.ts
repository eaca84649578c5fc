/** An invariant sees every reachable state, but CTL and LTL see only those on a fair, infinite run. */
import type { Steps } from "../../../engine/base/steps";
import type { Expression } from "../model/expression";
import type { Query } from "../model/model";
import type { LoadedModel } from "../checking/loadedModel";
import type { Verdict } from "../../../engine/runtime/reportTypes";
import { alwaysOf } from "./conditions";

/** The note for a false `INVARSPEC p` whose `AG p` is true, and for a true `AG p` or `G p` whose invariant is false. */
export function* hiddenStateNote(
  loaded: LoadedModel,
  query: Query<Expression>,
  verdict: Verdict,
): Steps<string | null, unknown> {
  const isInvariant = query.kind === "invariant";
  const condition = isInvariant ? query.condition : "formula" in query ? alwaysOf(query.formula) : null;
  if (!condition || verdict !== !isInvariant || query.kind === "mu") return null;
  const space = yield* loaded.explore();
  const { states, through } = loaded.violationOf(condition);
  const broken = space.intersect(space.all, states);
  if (space.isEmpty(broken)) return null;
  const fair = yield* loaded.fairStates();
  if (!space.isEmpty(through ? space.pre(fair, through) : space.intersect(broken, fair))) return null;
  const fate =
    loaded.system.model.justice.length > 0 ? "lies on no fair, infinite run" : "leads only to a deadlock";
  return isInvariant
    ? `Every violation ${fate}. CTL and LTL ignore those, so under \`AG\` or \`G\` this condition holds.`
    : `As an \`INVARSPEC\` this condition is false: a violation is reachable, but it ${fate}, so ${query.kind === "ltl" ? "LTL" : "CTL"} ignores it.`;
}
