import { useEffect, useRef } from "react";
import { useStore } from "zustand";
import type { TextDocument } from "../../engine";
import { annotate } from "../editor/editorLink";
import type { CheckSession } from "./CheckSession";
import { verdictKind, verdictText } from "./VerdictIcon";

const CHECK_DELAY_MS = 350;

/** Checks the document at once, and again whenever the typing pauses. */
export function useChecking(session: CheckSession, { name, text }: TextDocument): void {
  const delay = useRef(0);
  useEffect(() => {
    delay.current = 0;
    return session.connect();
  }, [session]);
  useEffect(() => {
    const timer = setTimeout(() => void session.check({ name, text }), delay.current);
    delay.current = CHECK_DELAY_MS;
    return () => clearTimeout(timer);
  }, [session, name, text]);
}

/** Puts the verdicts in the editor's gutter, and the findings at their places. Memoise `onChoose`. */
export function useAnnotations(session: CheckSession, onChoose: (property: number) => void): void {
  const results = useStore(session.store, (state) => state.results);
  const rejected = useStore(session.store, (state) => state.rejected);
  useEffect(() => {
    if (rejected)
      return annotate({ text: rejected.text, marks: results ? null : [], diagnostics: rejected.problems });
    if (!results) return;
    const marks = results.properties.map(({ span, result, instance }, index) => ({
      span,
      kind: verdictKind(result),
      message: `${instance && `${instance}: `}${verdictText(result)}`,
      onChoose: () => onChoose(index),
    }));
    annotate({ text: results.document.text, marks, diagnostics: results.findings });
  }, [results, rejected, onChoose]);
  useEffect(() => () => annotate(null), [session]);
}
