import { type JSX, lazy, Suspense, useEffect } from "react";
import { openOverlay, useStage } from "../store/stage";
import { FaultBoundary } from "./FaultBoundary";

const Palette = lazy(async () => ({ default: (await import("../sharing/Palette")).Palette }));
const LinkDialog = lazy(async () => ({ default: (await import("../sharing/LinkDialog")).LinkDialog }));
const ExportDialog = lazy(async () => ({
  default: (await import("../sharing/export/ExportDialog")).ExportDialog,
}));

/** It listens before the editor does, which has its own use for the key. */
function onKeyDown(event: KeyboardEvent): void {
  if (event.key.toLowerCase() !== "k" || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey)
    return;
  event.preventDefault();
  event.stopPropagation();
  if (!document.querySelector(".dialog")) openOverlay({ kind: "palette" });
}

/** The palette and the dialogs for sharing, each fetched when it is first wanted. */
export function Overlays(): JSX.Element | null {
  const overlay = useStage((stage) => stage.overlay);
  useEffect(() => {
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, []);
  if (!overlay) return null;
  const onClose = (): void => openOverlay(null);
  return (
    <FaultBoundary key={overlay.kind} what="This dialog">
      <Suspense>
        {overlay.kind === "palette" && <Palette onClose={onClose} />}
        {(overlay.kind === "link" || overlay.kind === "embed") && (
          <LinkDialog opensOn={overlay.kind} onClose={onClose} />
        )}
        {(overlay.kind === "export" || overlay.kind === "text") && (
          <ExportDialog view={overlay.view} asText={overlay.kind === "text"} onClose={onClose} />
        )}
      </Suspense>
    </FaultBoundary>
  );
}
