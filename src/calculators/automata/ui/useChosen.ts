import { useCallback, useState } from "react";
import { isIndex, useShownChoice } from "../../../app/store/shown";
import type { Outline } from "../labTypes";

/** An index into the subjects of `outline`, and the way to change it. It follows the formula that is being edited. */
export function useChosen(outline: Outline | null): [number, (index: number) => void] {
  const [chosen, choose] = useState(0);
  const [before, setBefore] = useState<Outline | null>(null);
  const count = outline?.subjects.length ?? Infinity;
  useShownChoice(
    "property",
    chosen + 1,
    useCallback((asked) => isIndex(asked) && choose(Math.max(0, Math.min(asked, count) - 1)), [count]),
  );
  if (outline && outline !== before) {
    setBefore(outline);
    const edited = before
      ? outline.subjects.findIndex(({ label }, index) => label !== before.subjects[index]?.label)
      : -1;
    choose(edited >= 0 ? edited : Math.max(0, Math.min(chosen, count - 1)));
  }
  return [chosen, choose];
}
