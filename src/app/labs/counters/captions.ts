import type { CounterMethod, TrackEnd, TrackStep } from "../../../engine";

const MOST_NAMED = 6;

function listed(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

export const END_LABELS: Record<TrackEnd["kind"], string> = {
  safe: "holds",
  unsafe: "fails",
  unknown: "unknown",
  cut: "no fixpoint yet",
};

function endCaption({ kind, because, isCertified }: TrackEnd): string {
  const cause = because ? `: ${because}.` : ".";
  if (kind === "safe")
    return `It holds${cause}${isCertified ? " The invariant was checked to be inductive." : ""}`;
  if (kind === "unsafe")
    return `It fails${cause}${isCertified ? " The run was replayed on concrete numbers." : ""}`;
  return kind === "cut" ? `The recording stops here${cause}` : `This method cannot tell${cause}`;
}

export function captionOf(step: TrackStep, { direction, code }: CounterMethod): string {
  const { end, remark, line, round, transitions = [], dropped = [] } = step;
  const isForward = direction === "forward";
  if (end) return endCaption(end);
  if (remark) return remark;
  if (dropped.length > 0) return `Round ${round}: the widening drops what keeps moving.`;
  switch (line) {
    case "start":
      return isForward
        ? "The search starts from the initial states."
        : "The search starts from the bad states.";
    case "step":
      return `Round ${round} adds the states one step ${isForward ? "on" : "back"}, by ${listed(transitions)}.`;
    case "join":
      return `Round ${round} adds the successors, and fills in the convex hull.`;
    case "narrow":
      return "The bound has a bad state, so it is narrowed to what one more step really gives.";
    case "hit":
      return isForward ? "A bad state is reached." : "An initial state leads to a bad one.";
    case "stable":
      return "Nothing new is added: this is a fixpoint.";
    default:
      return `Round ${round}: ${code.find(([name]) => name === line)?.[1].trim() ?? line}`;
  }
}
