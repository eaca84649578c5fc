import { type JSX, useCallback } from "react";
import { usePulled } from "../../../app/connection/usePulled";
import { checkingWorker } from "../../../app/connection/workers";
import { GeneratedText } from "../../../app/shell/GeneratedText";
import type { LabContext } from "../../../app/checking/kindUi";

/** An Action Language document as one module, with its instances written out or counted. */
export function FlatPane({ results: { document } }: LabContext): JSX.Element | null {
  const text = usePulled(
    useCallback(() => checkingWorker.call(({ counters }) => counters.flatten(document.text)), [document]),
  ).value;
  if (!text) return null;
  const name = document.name.replace(/\.al$/i, "-flat.al");
  return <GeneratedText label="Counter system" {...{ name, text }} />;
}
