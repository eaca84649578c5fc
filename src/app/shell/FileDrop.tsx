import { X } from "lucide-react";
import { type JSX, useEffect, useState } from "react";
import { EXTENSIONS, openFiles, useOpeningFaults } from "../store/openFiles";
import { IconButton } from "./Button";

/** Opens the files that are dropped anywhere on the page, and says why a file was not opened. */
export function FileDrop(): JSX.Element {
  const [isOver, setOver] = useState(false);
  const { faults } = useOpeningFaults();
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
  return (
    <>
      {isOver && (
        <div className="drop-target">
          <strong>Drop to open</strong>
          <small>{EXTENSIONS.join("  ")}</small>
        </div>
      )}
      {faults.length > 0 && (
        <div className="notice" role="alert">
          <div>
            {faults.slice(0, 5).map((fault, index) => (
              <p key={index}>{fault}</p>
            ))}
          </div>
          <IconButton icon={X} label="Dismiss" onClick={() => useOpeningFaults.setState({ faults: [] })} />
        </div>
      )}
    </>
  );
}
