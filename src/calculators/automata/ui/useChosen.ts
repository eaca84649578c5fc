import { useCallback, useState } from "react";
import type { Outline } from "../labTypes";
import type { TextDocument } from "../../../engine";
import { usePulled } from "../../../app/connection/usePulled";
import { checkingWorker } from "../../../app/connection/workers";
import { useSettledText } from "../../../app/editor/useSettledText";
import { isIndex, useAsked, useTold } from "../../../app/store/shown";

export interface Surveyed {
  /** Of the newest text that has been read, which may have errors. */
  readonly latest: Outline | null;
  /** Of the newest text without errors. */
  readonly good: Outline | null;
  /** An index into the subjects of `good`. It follows the formula that is being edited. */
  readonly chosen: number;
  readonly choose: (index: number) => void;
  /** Set if the reading of the newest text was stopped. */
  readonly retry: (() => void) | undefined;
}

/** Reads the document at once, and again whenever the typing pauses. */
export function useSurvey({ name, text }: TextDocument): Surveyed {
  const settled = useSettledText(text);
  const { value: latest, retry } = usePulled(
    useCallback(
      () => checkingWorker.call(({ automata }) => automata.outline({ name, text: settled })),
      [name, settled],
    ),
  );

  const [good, setGood] = useState<Outline | null>(null);
  const [chosen, choose] = useState(0);
  const count = good?.subjects.length ?? Infinity;
  useTold("property", chosen + 1);
  useAsked(
    "property",
    useCallback((asked) => isIndex(asked) && choose(Math.max(0, Math.min(asked, count) - 1)), [count]),
  );
  if (latest && latest !== good && !latest.diagnostics.some(({ severity }) => severity === "error")) {
    setGood(latest);
    const edited = good
      ? latest.subjects.findIndex(({ label }, index) => label !== good.subjects[index]?.label)
      : -1;
    choose(edited >= 0 ? edited : Math.max(0, Math.min(chosen, latest.subjects.length - 1)));
  }
  return { latest, good, chosen, choose, retry };
}
