import { type JSX, useEffect, useState } from "react";
import { OPENABLE, openFiles } from "../store/openFiles";

/** Opens the files that are dropped anywhere on the page. */
export function FileDrop(): JSX.Element | null {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      const hear = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        setOver(type === "dragover" || (type === "dragleave" && event.relatedTarget !== null));
        if (type === "drop") void openFiles([...event.dataTransfer.files]);
      };
      window.addEventListener(type, hear, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  if (!isOver) return null;
  return (
    <div className="drop-target">
      <strong>Drop to open</strong>
      <small>{OPENABLE.join("\u2002")}</small>
    </div>
  );
}
