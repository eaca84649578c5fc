/** A calculator's session with its document. Each question names its text, so a new worker needs no mending. */
import { useCallback, useEffect, useRef, useState } from "react";
import type { Diagnostic, TextDocument } from "../../engine";
import { type Pulled, usePulled } from "../connection/usePulled";
import { checkingWorker, stopWork } from "../connection/workers";
import { useSettledText } from "../editor/useSettledText";

/** How long a new text waits for the worker to finish with an old one. */
const PATIENCE_MS = 1500;

/** What a calculator has found in one text. */
export interface Reading {
  readonly document: TextDocument;
  readonly diagnostics: readonly Diagnostic[];
}

/** It has a `failure` if the newest text could not be read. */
export interface Readings<Own extends Reading = Reading, Good extends Own = Own> extends Pick<
  Pulled<Own>,
  "failure" | "retry"
> {
  /** Of the newest text that has been read, which may have errors. */
  readonly latest: Own | null;
  /** Of the newest text that can be shown. The views keep it while the text is broken. */
  readonly good: Good | null;
  /** Whether `good` is older than `latest`, or than a text that could not be read. */
  readonly stale: boolean;
  /** Whether `latest` is of the text in the editor. */
  readonly current: boolean;
}

export function hasErrors({ diagnostics }: Reading): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/** Settles once the worker is listening. Work that keeps it deaf for too long is stopped. */
async function makeWay(): Promise<void> {
  const timer = setTimeout(stopWork, PATIENCE_MS);
  await Promise.allSettled([checkingWorker.call(({ ping }) => ping())]);
  clearTimeout(timer);
}

/** Reads the document at once, and again whenever the typing pauses or `read` changes (so memoise it). */
export function useReading<Own extends Reading, Good extends Own = Own>(
  { name, text }: TextDocument,
  read: (document: TextDocument) => Promise<Own>,
  isGood: ((reading: Own) => reading is Good) | ((reading: Own) => boolean),
): Readings<Own, Good> {
  const settled = useSettledText(text);
  // Not a part of the question, which waits for the last one: that may be what the worker is stuck on.
  const way = useRef(Promise.resolve());
  useEffect(() => {
    way.current = makeWay();
  }, [name, settled]);
  const {
    value: latest,
    failure,
    retry,
  } = usePulled(
    useCallback(async () => {
      await way.current;
      return read({ name, text: settled });
    }, [read, name, settled]),
  );
  const [kept, keep] = useState<Good | null>(null);
  const good = latest && isGood(latest) ? (latest as Good) : kept;
  if (good !== kept) keep(good);
  const stale = latest !== good || (good !== null && failure !== undefined);
  return { latest, good, stale, current: latest?.document.text === text, failure, retry };
}
