import { type JSX, useCallback } from "react";
import type { TextDocument } from "../../../engine";
import { usePulled } from "../../connection/usePulled";
import { checkingWorker } from "../../connection/workers";
import { GeneratedText } from "../../shell/GeneratedText";

/** An Action Language document as one module, with its instances written out or counted. */
export function FlatPane({ document }: { readonly document: TextDocument }): JSX.Element | null {
  const text = usePulled(
    useCallback(() => checkingWorker.call(({ counters }) => counters.flatten(document.text)), [document]),
  ).value?.text;
  if (!text) return null;
  const name = document.name.replace(/\.al$/i, "-flat.al");
  return <GeneratedText label="Counter system" {...{ name, text }} />;
}
