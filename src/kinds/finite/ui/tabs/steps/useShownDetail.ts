import { useCallback, useMemo } from "react";
import type { RelationForm, StateBits } from "../../../stepper/stepperTypes";
import { isIndex, isOneOf, isRecord, useAsked, useTold } from "../../../../../app/store/shown";
import type { Run } from "../../modelState";
import { type Detail, imageAt, lassoOf, oppositeOf } from "./details";
import { indexOf } from "./runIndex";

const isForm = isOneOf(["monolithic", "conjunctive", "disjunctive", "automatic"] satisfies RelationForm[]);

/** The detail that a value from outside names: an image at the run's step, or one of the fixpoint begun at `call`. */
function detailOf(asked: unknown, playback: Run["playback"]): Detail | null {
  const { recording, position } = playback.store.getState();
  const step = isRecord(asked) && recording.steps.at(isIndex(asked.call) ? asked.call - 1 : position);
  if (!step) return null;
  const call = indexOf(recording).callOf(step);
  if (asked.kind === "image") {
    const image = imageAt(step, call);
    return image && isForm(asked.form) ? { ...image, form: asked.form as RelationForm } : image;
  }
  if (!call) return null;
  const from = Array.isArray(asked.from) ? (asked.from as StateBits) : undefined;
  return asked.kind === "lasso" ? lassoOf(call, from) : oppositeOf(call);
}

/** While a detail is open the player steps that, so the run's own step is told from here. */
export function useShownDetail(run: Run, detail: Detail | null, open: (detail: Detail | null) => void): void {
  const { playback } = run;
  const told = useMemo(() => {
    if (!detail) return undefined;
    if (detail.kind === "image") return { kind: detail.kind, form: detail.form };
    return {
      kind: detail.kind,
      call: detail.call.start.index + 1,
      from: "from" in detail ? detail.from : undefined,
    };
  }, [detail]);
  useTold("detail", told);
  useTold("step", detail ? playback.store.getState().position + 1 : undefined);
  const isWhole = run.live && run.outcome?.kind === "finished";
  useAsked(
    "detail",
    useCallback((asked) => isWhole && open(detailOf(asked, playback)), [isWhole, open, playback]),
  );
}
