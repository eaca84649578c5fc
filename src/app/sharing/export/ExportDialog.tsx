import { Download } from "lucide-react";
import { type JSX, useEffect, useMemo, useState } from "react";
import { withKey } from "../../../drawing/scene/key";
import { usePlaying } from "../../player/useShownStep";
import { Button } from "../../shell/Button";
import { Dialog } from "../../shell/Dialog";
import { Tabs } from "../../shell/Tabs";
import { activeDocument } from "../../store/documents";
import { downloadFile } from "../../store/download";
import "../sharing.css";
import { stillness } from "./slides";
import { type Format, formatsOf, imageAddress } from "./formats";
import { figureOf, noteOf, type Picture, pictures } from "./pictures";
import { PictureText } from "./PictureText";
import { RunExport } from "./RunExport";

const MODES = [
  { value: "picture", label: "Picture" },
  { value: "text", label: "As text" },
  { value: "run", label: "Whole run" },
] as const;

/** A long computation elsewhere in the lab must not hold the dialog up. */
const PATIENCE_MS = 3000;

function fileName(part: string, extension: string): string {
  const stem = activeDocument().name.replace(/\.[^.]*$/, "");
  return `${stem}-${part.toLowerCase().replace(/[^\p{L}\d]+/gu, "-")}.${extension}`;
}

function PictureFiles({ picture }: { readonly picture: Picture }): JSX.Element {
  const scene = useMemo(() => withKey(figureOf(picture)), [picture]);
  const preview = useMemo(() => imageAddress(scene), [scene]);
  const [fault, setFault] = useState<string | null>(null);
  const save = async ({ label, extension, write }: Format): Promise<void> => {
    try {
      downloadFile(fileName(picture.name, extension), await write());
      setFault(null);
    } catch {
      setFault(`This browser could not make the ${label} file.`);
    }
  };
  return (
    <>
      <img className="export-preview" src={preview} alt={picture.title} />
      {fault && <p role="alert">{fault}</p>}
      <div className="dialog-actions" role="group" aria-label="Download as">
        {formatsOf(scene, picture.content, noteOf(picture)).map((format) => (
          <Button key={format.label} icon={Download} onClick={() => void save(format)}>
            {format.label}
          </Button>
        ))}
      </div>
    </>
  );
}

interface ExportDialogProps {
  /** The picture to begin with. */
  readonly view?: Element;
  readonly asText: boolean;
  readonly onClose: () => void;
}

export function ExportDialog({ view, asText, onClose }: ExportDialogProps): JSX.Element {
  const playback = usePlaying((playing) => playing.playback);
  const [mode, setMode] = useState<(typeof MODES)[number]["value"]>(asText ? "text" : "picture");
  const [name, setName] = useState<string>();
  // They are read once they stand still, and again after a run's export has stepped them.
  const isOfRun = mode === "run";
  const [read, setRead] = useState<{ readonly isOfRun: boolean; readonly all: Picture[] } | null>(null);
  useEffect(() => {
    let isWanted = true;
    if (playback?.store.getState().playing) playback.togglePlaying();
    void stillness(AbortSignal.timeout(PATIENCE_MS)).then(
      () => isWanted && setRead({ isOfRun, all: pictures() }),
    );
    return () => void (isWanted = false);
  }, [playback, isOfRun]);
  const all = read?.isOfRun === isOfRun ? read.all : null;
  const picture = all?.find((each) => (name ? each.name === name : each.view === view)) ?? all?.at(0);
  return (
    <Dialog title="Export" className="export-dialog" onClose={onClose}>
      <div className="export-choices">
        <Tabs label="Export" tabs={playback ? MODES : MODES.slice(0, -1)} value={mode} onChange={setMode} />
        {all && all.length > 1 && !isOfRun && (
          <Tabs
            label="Which picture"
            tabs={all.map(({ name }) => ({ value: name, label: name }))}
            value={picture?.name}
            onChange={setName}
          />
        )}
        <span className="spacer" />
        <Button onClick={onClose}>Close</Button>
      </div>
      {!picture && (
        <p role="status">{all ? "There is no picture on screen." : "Waiting for the pictures…"}</p>
      )}
      {picture && mode === "picture" && <PictureFiles picture={picture} />}
      {picture && mode === "text" && <PictureText key={picture.name} picture={picture} />}
      {all && picture && playback && isOfRun && (
        <RunExport
          playback={playback}
          names={all.map((each) => each.name)}
          fileName={fileName("run", "tex")}
        />
      )}
    </Dialog>
  );
}
