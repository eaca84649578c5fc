/** Closer looks at one step of a run. Each is a run of its own, shown in the same panes. */
import { useEffect, useMemo } from "react";
import type {
  DetailRequest,
  DetailStep,
  ImageRequest,
  RelationForm,
  StateBits,
} from "../../../stepper/stepperTypes";
import type { Recorded, SetSummary } from "../../../../../engine";
import { checkingWorker } from "../../../../../app/connection/workers";
import { type RunStarter, useRun, type WatchedRun } from "../../../../../app/player/useRun";
import type { ModelStep } from "../../modelState";
import { type Call, isIterate, iterateName, resultOf } from "./runIndex";

export type RecordedDetail = Recorded<DetailStep>;

export interface ImageDetail {
  readonly kind: "image";
  readonly direction: ImageRequest["direction"];
  readonly form: RelationForm;
  readonly set: SetSummary;
  readonly name: string;
}

export type Detail =
  | ImageDetail
  | { readonly kind: "lasso"; readonly call: Call; readonly region: SetSummary; readonly from?: StateBits }
  | { readonly kind: "opposite"; readonly call: Call; readonly result: SetSummary };

export function titleOf(detail: Detail): string {
  if (detail.kind === "image") return `${detail.direction === "forward" ? "post" : "EX"} ${detail.name}`;
  return detail.kind === "lasso" ? "A lasso" : "From the other end";
}

/** The image that the round after this step takes, or that the step itself is. */
export function imageAt(step: ModelStep, call: Call | undefined): ImageDetail | null {
  const image = { kind: "image", direction: "backward", form: "conjunctive" } as const;
  if (step.line === "next" && "operand" in step.sets)
    return { ...image, set: step.sets.operand, name: call?.variable ?? "S" };
  if (!call || !isIterate(step)) return null;
  const direction = call.start.equation.image;
  return direction
    ? { ...image, direction, set: step.sets.current, name: iterateName(call, step.round) }
    : null;
}

export function lassoOf(call: Call, from?: StateBits): Detail | null {
  const region = resultOf(call);
  const isGlobal = call.algorithm === "existsGlobally" || call.algorithm === "fairGlobally";
  return isGlobal && region && region.count !== "0" ? { kind: "lasso", call, region, from } : null;
}

export function oppositeOf(call: Call): Detail | null {
  const result = resultOf(call);
  const isPlain = call.algorithm === "existsGlobally" || call.algorithm === "existsUntil";
  return isPlain && result && !call.within ? { kind: "opposite", call, result } : null;
}

function requestOf(detail: Detail): DetailRequest {
  switch (detail.kind) {
    case "image":
      return { ...detail, set: detail.set.handle };
    case "lasso": {
      const { inner, iterates, start } = detail.call;
      const lastRound = inner.get(iterates.length - 1) ?? [];
      const rings = lastRound.map((call) => call.iterates.map(({ sets }) => sets.current.handle));
      return {
        kind: "lasso",
        title: start.heading.title,
        region: detail.region.handle,
        rings,
        from: detail.from,
      };
    }
    case "opposite": {
      const { sets, heading, equation } = detail.call.start;
      return {
        kind: "opposite",
        heading,
        equation,
        result: detail.result.handle,
        hold: sets.hold.handle,
        goal: "goal" in sets ? sets.goal.handle : undefined,
      };
    }
  }
}

export function useDetailRun(detail: Detail | null): WatchedRun<RecordedDetail> | null {
  const start = useMemo<RunStarter<RecordedDetail> | null>(
    () =>
      detail &&
      ((hear) =>
        checkingWorker.call(({ stepper }, listen) => stepper.watchDetail(requestOf(detail), listen(hear)))),
    [detail],
  );
  // A search for a lasso may be endless, and must not outlast its pane.
  useEffect(() => {
    if (!detail) return undefined;
    return () => void checkingWorker.call(({ stepper }) => stepper.closeDetail()).catch(() => null);
  }, [detail]);
  return useRun(start);
}
