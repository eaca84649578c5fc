import { Download } from "lucide-react";
import { type JSX, useEffect, useState } from "react";
import { useStore } from "zustand";
import { slidesToBeamer } from "../../../drawing/scene/beamer";
import type { Playback } from "../../player/Playback";
import { Button } from "../../shell/Button";
import { counted } from "../../shell/notation";
import { activeDocument } from "../../store/documents";
import { downloadFile } from "../../store/download";
import { subjectTitle } from "../regions";
import { ViewChoice } from "../ViewChoice";
import { captureSlides } from "./slides";

const MAX_FRAMES = 200;

interface RunExportProps {
  readonly playback: Playback;
  /** Of the pictures on screen. */
  readonly names: readonly string[];
  readonly fileName: string;
}

/** The player's run as Beamer frames. */
export function RunExport({ playback, names, fileName }: RunExportProps): JSX.Element {
  const length = useStore(playback.store, (state) => state.length);
  const [chosen, choose] = useState<readonly string[]>(names.slice(0, 2));
  const [range, setRange] = useState<{ readonly from?: string; readonly to?: string }>({});
  const from = Number(range.from ?? 1);
  const to = Number(range.to ?? Math.min(length, from + MAX_FRAMES - 1));
  const isRange = Number.isInteger(from) && Number.isInteger(to) && from >= 1 && from <= to && to <= length;
  const objection = !isRange
    ? `The run has the steps 1 to ${length}.`
    : to - from >= MAX_FRAMES && `A file has at most ${MAX_FRAMES} frames.`;

  const [capturing, setCapturing] = useState<AbortController | null>(null);
  const [step, onStep] = useState(0);
  useEffect(() => () => capturing?.abort(), [capturing]);
  const save = async (): Promise<void> => {
    const control = new AbortController();
    setCapturing(control);
    const slides = await captureSlides({
      playback,
      from,
      to,
      names: chosen,
      signal: control.signal,
      onStep,
    }).finally(() => setCapturing(null));
    if (slides) downloadFile(fileName, slidesToBeamer(subjectTitle() ?? activeDocument().name, slides));
  };
  const end = (key: "from" | "to", label: string, value: number): JSX.Element => (
    <label>
      {label}{" "}
      <input
        type="number"
        className="field"
        min={1}
        max={length}
        value={range[key] ?? value}
        onChange={({ target }) => setRange({ ...range, [key]: target.value })}
      />
    </label>
  );
  return (
    <>
      <p>A Beamer document with a frame for each step: one or two pictures, and the caption.</p>
      <ViewChoice label="Pictures on each frame" names={names} chosen={chosen} onChange={choose} />
      <div className="export-range">
        {end("from", "From step", from)}
        {end("to", "to step", to)}
        of {length}
      </div>
      {objection && <p role="alert">{objection}</p>}
      <div className="dialog-actions">
        <small>
          {capturing ? `Drawing step ${step} of ${to}…` : !objection && counted(to - from + 1, "frame")}
        </small>
        <Button
          variant="primary"
          icon={capturing ? undefined : Download}
          disabled={!capturing && Boolean(objection)}
          onClick={() => (capturing ? capturing.abort() : void save())}
        >
          {capturing ? "Stop" : "Beamer"}
        </Button>
      </div>
    </>
  );
}
