/** One sentence on each step of an emptiness check. */
import { shorten } from "../../../../../drawing/text";
import type { NestedStep, SccStep } from "../../../../../engine";
import type { ProductScene, ProductSummary } from "../../../ltl/ltlTypes";
import { counted, formatCount, indexed } from "../../../../../app/shell/notation";
import { isApproach, type Step } from "./code";
import { marksIn, marksText } from "./productGraph";

const MAX_NAMED = 4;

export interface Telling {
  readonly scene: ProductScene;
  /** The names of the drawn states. */
  readonly names: readonly string[];
  readonly steps: readonly Step[];
}

export function captionOf(step: Step, telling: Telling): string {
  switch (step.algorithm) {
    case "ltl":
      return framing(step, telling.scene);
    case "weak":
      return step.line === "terminal"
        ? `The automaton is terminal: its accepting components take whatever follows, so no cycle need be sought. Z is the ${size(step.sets.current)} there.`
        : `The automaton is weak: a run accepts just if it stays in an accepting component. A is the ${size(step.sets.current)} there.`;
    case "emersonLei":
      return emersonLei(step, telling);
    case "existsUntil":
    case "existsGlobally":
      return fixpoint(step, telling);
    case "l2s":
      return livenessToSafety(step);
    case "scc":
      return scc(step, telling);
    case "nestedDfs":
      return nested(step, telling);
    default:
      return "";
  }
}

function framing(
  step: Extract<Step, { algorithm: "ltl" }>,
  { count, marks, automaton }: ProductScene,
): string {
  switch (step.line) {
    case "product": {
      const demand =
        marks.length === 0 ? "a cycle" : `a cycle with ${marks.length > 1 ? "every mark" : "the mark"}`;
      return `The model and the ${automaton ? "automaton" : "tableau"} of the negation run together, through ${counted(count, "state")}. The property fails just if they can reach ${demand}.`;
    }
    case "empty":
      return "No accepting cycle can be reached, so no fair run satisfies the negation: the property holds.";
    case "lasso":
      return `This lasso, with a loop of ${counted(step.states.length - step.loopStart, "step")}, is accepted. Its model half is a run that breaks the property.`;
    case "stopped":
      return step.reason;
  }
}

function emersonLei(step: Extract<Step, { algorithm: "emersonLei" }>, telling: Telling): string {
  const { current } = step.sets;
  if (step.line === "start") {
    const where = telling.scene.automaton ? "in the automaton's accepting components" : "of the product";
    return `Z starts as the ${size(current)} ${where}.`;
  }
  if (step.line === "stable") {
    return current.count === "0"
      ? "Z is empty: there is no accepting cycle."
      : `Z is stable. From each of its ${size(current)}, an accepting path starts.`;
  }
  const dropped = change(step.sets.previous, current, telling);
  if (step.mark === null)
    return dropped
      ? `Z drops ${dropped}: no successor is left in Z.`
      : "Every state of Z has a successor in Z.";
  return dropped
    ? `Z drops ${dropped}: from there, no path within Z meets mark ${step.mark}.`
    : `Every state of Z can meet mark ${step.mark} within Z, so Z stays as it is.`;
}

function fixpoint(
  step: Extract<Step, { round: number; algorithm: string }> & Step,
  telling: Telling,
): string {
  if (!step.sets || !("current" in step.sets)) return "";
  const { current } = step.sets;
  const previous = "previous" in step.sets ? step.sets.previous : current;
  const { line, round } = step;
  if (step.algorithm === "existsGlobally") {
    if (line === "start")
      return "Z starts as all of A. One fixpoint is enough, since every cycle inside A accepts.";
    if (line === "iterate")
      return `${indexed("Z", round)} drops ${change(previous, current, telling)}: no successor is left in ${indexed("Z", round - 1)}.`;
    return current.count === "0"
      ? "Z is stable and empty: no run can stay in A."
      : `Z is stable: from its ${size(current)}, a run can stay in A for ever.`;
  }
  const name = indexed(isApproach(step) ? "B" : "Y", round);
  const added = change(current, previous, telling);
  if (isApproach(step)) {
    if (line === "start")
      return "Does an initial state lead to Z? B collects the states that do, and starts empty.";
    if (line === "stable") return "B is stable, and has no initial state.";
    const growth = round === 1 ? `${name} is Z` : `${name} adds ${added}, one step further back`;
    return line === "enough" ? `${growth}, and has an initial state.` : `${growth}.`;
  }
  const mark = markOf(step, telling);
  if (line === "start")
    return `Which states can meet mark ${mark}, ${shorten(telling.scene.marks[mark], 50)}, without leaving Z? Y starts empty.`;
  if (line !== "iterate") return `Y is stable, with ${size(current)}.`;
  return round === 1
    ? `${name} has ${added}: an edge with mark ${mark} leads from there into Z.`
    : `${name} adds ${added}, one step further back within Z.`;
}

/** The marks take turns, so it is one past that of the last narrowing. */
function markOf({ index }: Step, { steps, scene }: Telling): number {
  for (let at = index; at >= 0; at--) {
    const step = steps[at];
    if (step.algorithm === "emersonLei" && step.line === "narrow")
      return ((step.mark ?? 0) + 1) % scene.marks.length;
  }
  return 0;
}

function livenessToSafety({ line, round, sets, pairNodes }: Extract<Step, { algorithm: "l2s" }>): string {
  if (line === "start")
    return "Every bit gets a copy, in which a path can save a state. R starts as the initial states, with nothing saved.";
  if (line === "stable") return "R is stable, and no path came back to its saved state with every mark.";
  if (line === "looped")
    return `After ${counted(round, "step")}, a path with every mark is back in the state that it saved: a lasso.`;
  return `Within ${counted(round, "step")} R reaches ${size(sets.current)}: ${formatCount(sets.saved.count)} with a saved state, ${formatCount(sets.armed.count)} with every mark since. The pairs take ${counted(pairNodes, "node")}.`;
}

function scc(step: SccStep, telling: Telling): string {
  const name = nameOf(step.state, telling);
  const top = step.roots.at(-1);
  switch (step.line) {
    case "visit": {
      const how = step.from === null ? `The search starts in ${name}` : `${name} is new`;
      const arc =
        step.marks === 0n ? "" : ` The edge's marks ${marksText(step.marks)} wait on the arc stack.`;
      return `${how}. It gets number ${top?.number}, and is the root of a component of its own.${arc}`;
    }
    case "ignore":
      return `${name} was removed: no accepting cycle goes through it, so it is ignored.`;
    case "merge": {
      const missing = marksIn(~(top?.marks ?? 0n) & ((1n << BigInt(telling.scene.marks.length)) - 1n));
      return `The edge to ${name} closes a cycle. All from number ${top?.number} on is one component, which still lacks mark ${missing.join(" and ")}.`;
    }
    case "accept":
      return `The edge to ${name} closes a cycle, and the component of root ${top?.number} has every mark. The search stops.`;
    case "return":
      return `${name} has no more edges. It is no root, so it stays in its component.`;
    case "remove":
      return `The root ${name} has no more edges. Its component of ${counted(step.removed?.length ?? 1, "state")} is complete, does not accept, and is removed.`;
  }
}

function nested(step: NestedStep, telling: Telling): string {
  const goal = telling.scene.marks.length;
  const name = nameOf(step.state, telling) + (goal > 0 ? ` at count ${step.level}` : "");
  switch (step.line) {
    case "visit":
      if (step.from === null)
        return `The outer search starts in ${name}.${goal > 0 ? ` The count is of the marks met in turn; at ${goal} it accepts.` : ""}`;
      return `The outer search goes on to ${name}${step.level === goal ? ", which is accepting" : ""}.`;
    case "skip":
      return `The outer search has seen ${name} before.`;
    case "return":
      return `The outer search is done with ${name}, and goes back.`;
    case "seed":
      return `${name} is accepting and has no more edges. An inner search looks for a way from it back to the outer path.`;
    case "innerVisit":
      return `The inner search goes on to ${name}.`;
    case "innerSkip":
      return `An inner search has been in ${name} before, and found no way back.`;
    case "innerReturn":
      return `The inner search finds nothing beyond ${name}.`;
    case "accept":
      return `${name} is on the outer path, which leads to where the inner search began: an accepting cycle.`;
  }
}

export function nameOf(state: number, { names }: Pick<Telling, "names">): string {
  return state < names.length ? `(${names[state]})` : `state #${state + 1}`;
}

function size({ count }: ProductSummary): string {
  return counted(count, "state");
}

/** The states of the larger set that the smaller lacks: by name if they are few and drawn. Empty if none. */
function change(larger: ProductSummary, smaller: ProductSummary, telling: Telling): string {
  const count = BigInt(larger.count) - BigInt(smaller.count);
  const drawn = larger.members.filter((id) => !smaller.members.includes(id));
  if (count > MAX_NAMED || BigInt(drawn.length) !== count) return counted(count, "state");
  return new Intl.ListFormat("en-GB").format(drawn.map((id) => nameOf(id, telling)));
}
