import { type JSX, useEffect, useState } from "react";
import type { SizeParameter } from "../types";
import { editDocument } from "../../../app/editor/editorLink";

interface SizeSliderProps {
  readonly parameter: SizeParameter;
  /** Whether the parameter's span refers to the editor's text. A move waits until it does. */
  readonly current: boolean;
}

/** Edits the value of a `param`. */
export function SizeSlider({ parameter, current }: SizeSliderProps): JSX.Element {
  const { name, value, least, most, span } = parameter;
  const [wanted, setWanted] = useState<number | null>(null);
  useEffect(() => {
    if (wanted === null || !current) return;
    if (wanted === value) setWanted(null);
    else editDocument([{ span, text: String(wanted) }]);
  }, [wanted, current, value, span]);
  return (
    <label className="size-slider">
      <code>
        {name} = {wanted ?? value}
      </code>
      <input
        type="range"
        aria-label={`Size ${name}`}
        min={least}
        max={most}
        value={wanted ?? value}
        onChange={({ target }) => setWanted(target.valueAsNumber)}
      />
    </label>
  );
}
