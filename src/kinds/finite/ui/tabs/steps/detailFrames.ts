/** The frames of an image, of a lasso, and of a fixpoint begun at the other end. */
import type { LassoStep, SetSummary } from "../../../../../engine";
import { indexed } from "../../../../../app/shell/notation";
import { type Detail, type ImageDetail, type RecordedDetail, titleOf } from "./details";
import type { Frame, Mark } from "./frames";

const MAX_WALK_DRAWN = 200;

type Uncaptioned = Omit<Frame, "caption">;

function imageFrame(step: RecordedDetail & { algorithm: "image" }, detail: ImageDetail): Uncaptioned {
  if (step.line === "contribute" || step.line === "result") {
    const name = step.line === "result" ? titleOf(detail) : "P";
    const marks = [{ set: detail.set, badge: detail.name[0], text: `in ${detail.name}` }];
    return { name, litLabel: `in ${name}`, current: step.sets.current, marks };
  }
  const name =
    step.line === "part" ? indexed("R", step.place[0]) : step.line === "prime" ? `${detail.name}′` : "P";
  const obdd = step.line === "start" ? undefined : { name, set: step.sets.current };
  return { name: detail.name, litLabel: `in ${detail.name}`, current: detail.set, obdd };
}

/** The last walk that a step gave whole, and the steps down the rings since then. */
function walkAt(steps: readonly RecordedDetail[], position: number): NonNullable<Frame["walk"]> {
  const since: SetSummary[] = [];
  for (let at = position; at >= 0; at--) {
    const step = steps[at];
    if (step.line === "descend" && step.moved) since.push(step.sets.state);
    if (!("loopStart" in step)) continue;
    const states = Object.entries(step.sets)
      .flatMap(([key, set]) => (key === "current" ? [] : set))
      .concat(since.reverse());
    return {
      states: states.slice(0, MAX_WALK_DRAWN),
      loopStart: states.length > MAX_WALK_DRAWN ? null : step.loopStart,
    };
  }
  return { states: [], loopStart: null };
}

function lassoFrame(step: LassoStep<SetSummary>, walk: NonNullable<Frame["walk"]>): Uncaptioned {
  const name =
    step.line === "descend"
      ? indexed("Y", step.ring)
      : "ring" in step
        ? `ring ${step.ring + Number(step.line === "seekAnchor")}`
        : "Z";
  const marks: Mark[] = walk.loopStart === null ? [{ set: walk.states[0], badge: "A", text: "anchor" }] : [];
  if (step.line === "descend") marks.push({ set: step.sets.state, tone: "path", badge: "▸", text: "here" });
  return { name, litLabel: `in ${name}`, current: step.sets.current, walk, marks };
}

export function detailFrameOf(
  detail: Detail,
  steps: readonly RecordedDetail[],
  position: number,
): Frame | null {
  const step = steps.at(position);
  if (!step) return null;
  const { caption } = step;
  if (step.algorithm === "image")
    return detail.kind === "image" ? { ...imageFrame(step, detail), caption } : null;
  if (step.algorithm === "lasso") return { ...lassoFrame(step, walkAt(steps, position)), caption };
  if (step.algorithm !== "opposite") return null;
  const name = indexed("Z", step.round);
  const previous = step.line === "start" ? undefined : step.sets.previous;
  return { name, litLabel: `in ${name}`, current: step.sets.current, previous, caption };
}
