import { useCallback, useEffect } from "react";
import { create } from "zustand";
import type { TextDocument } from "../../engine";
import { activeDocument, useDocuments } from "../store/documents";
import { bringUp } from "../store/guide";
import { setAnswer, useAttempt } from "./attempt";

interface QuestionDocument {
  readonly isShown: boolean;
  /** Shows it again, with another answer if one is given. */
  readonly reopen: (answer?: string) => void;
}

/** The id of the document that the question is on. */
const useHeld = create<{ readonly id: string }>(() => ({ id: "" }));

/** Shows the exercise itself, whose lab is the stage; or else the `given` document, whose text is then the answer. */
export function useQuestionDocument(
  source: TextDocument,
  given: TextDocument | null,
  at: number,
): QuestionDocument {
  const reopen = useCallback(
    (answer?: string) => {
      useHeld.setState({ id: "" });
      if (answer !== undefined) setAnswer(at, answer);
      bringUp(given ? { ...given, text: useAttempt.getState().answers[at] || given.text } : source);
      useHeld.setState({ id: activeDocument().id });
    },
    [source, given, at],
  );
  useEffect(() => {
    reopen();
    if (!given) return;
    return useDocuments.subscribe((now, before) => {
      const { id, text } = activeDocument(now);
      if (id === useHeld.getState().id && text !== activeDocument(before).text)
        setAnswer(at, text === given.text ? "" : text);
    });
  }, [reopen, given, at]);
  const held = useHeld(({ id }) => id);
  return { isShown: useDocuments(({ activeId }) => held === "" || activeId === held), reopen };
}
