import { Expand, ExternalLink, Link, X } from "lucide-react";
import { type JSX, useEffect } from "react";
import { isPageKey } from "../player/usePlayerKeys";
import { Button, IconButton } from "../shell/Button";
import { linkToScreen } from "../store/address";
import { activeDocument, useDocuments } from "../store/documents";
import { notify } from "../store/notices";
import { fillScreen, isEmbedded, openOverlay, present } from "../store/stage";
import { contents } from "../views/canvas/picture";
import "./sharing.css";
import { useStaging } from "./useStaging";
import { ViewChoice } from "./ViewChoice";

const STEPS: Partial<Record<string, number>> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

/** Where there is no player, the clicker walks along the trace or the word, and round its loop. */
function walk(by: number): void {
  for (const view of document.querySelectorAll("main .view")) {
    const content = contents.get(view);
    if (content?.kind !== "trace" && content?.kind !== "timeline") continue;
    const { length, loopStart } =
      content.kind === "trace" ? { ...content.trace, length: content.trace.states.length } : content;
    const next = (content.position ?? -1) + by;
    return content.onPosition?.(next < length ? Math.max(0, next) : (loopStart ?? length - 1));
  }
}

function onKeyDown(event: KeyboardEvent): void {
  if (!isPageKey(event)) return;
  const by = STEPS[event.key];
  if (event.key === "Escape" && !isEmbedded()) present(null);
  else if (by && !document.querySelector(".player")) walk(by);
  else return;
  event.preventDefault();
}

async function openInMunu(): Promise<void> {
  const link = await linkToScreen();
  if (typeof link === "string") open(link, "_blank", "noopener");
  else notify({ topic: "link", tone: "warning", text: link.refusal });
}

/** Stands in place of the header for as long as views are presented. */
export function PresentBar({ views }: { readonly views: readonly string[] }): JSX.Element {
  const name = useDocuments((documents) => activeDocument(documents).name);
  const { offered, staged, subject } = useStaging(views, present);
  useEffect(() => {
    // The arrow keys must reach the player, even if the editor had the keyboard.
    (document.activeElement as HTMLElement | null)?.blur();
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <header className="present-bar">
      <h1 className="clipped">{subject ?? name}</h1>
      {!isEmbedded() && (
        <ViewChoice label="Views to present" names={offered} chosen={staged} onChange={present} />
      )}
      {document.fullscreenEnabled && <IconButton icon={Expand} label="Full screen" onClick={fillScreen} />}
      {isEmbedded() ? (
        <Button variant="quiet" icon={ExternalLink} onClick={() => void openInMunu()}>
          Open in Munu
        </Button>
      ) : (
        <>
          <IconButton
            icon={Link}
            label="Link to this presentation"
            onClick={() => openOverlay({ kind: "link" })}
          />
          <IconButton icon={X} label="Stop presenting" shortcut="Escape" onClick={() => present(null)} />
        </>
      )}
    </header>
  );
}
