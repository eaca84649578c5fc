import { useCallback, useEffect, useState } from "react";
import type { TextDocument } from "../../engine";
import { activeDocument, lend, recordText, takeBack, useDocuments } from "../../app/store/documents";
import { bringUp } from "../../app/store/guide";
import { setAnswer, useAttempt } from "./attempt";

interface QuestionDocument {
  readonly isShown: boolean;
  readonly reopen: () => void;
}

/** The untouched model is no answer. An emptied editor must differ from that, or the model would come back. */
function answerOf(text: string, given: TextDocument): string {
  return text === given.text ? "" : text || "\n";
}

/**
 * Shows the exercise itself, whose lab is the stage; or else the `given` document, whose text is then the answer.
 * That one is only lent to the editor, so the answer is its one copy.
 */
export function useQuestionDocument(
  source: TextDocument,
  given: TextDocument | null,
  at: number,
): QuestionDocument {
  const [visits, setVisits] = useState(0);
  useEffect(() => {
    if (!given) return bringUp(source);
    const { exercise, answers } = useAttempt.getState();
    const keeper = (text: string): void => setAnswer(at, answerOf(text, given));
    lend({ name: given.name, text: answers[at] || given.text }, keeper);
    // The answer also changes by Start again, by Undo, and in other tabs.
    const unsubscribe = useAttempt.subscribe((now) => {
      const shown = activeDocument();
      if (shown.keeper !== keeper || now.exercise !== exercise) return;
      if (answerOf(shown.text, given) !== now.answers[at]) recordText(now.answers[at] || given.text);
    });
    return () => {
      unsubscribe();
      takeBack();
    };
  }, [source, given, at, visits]);
  const isShown = useDocuments((documents) => {
    const { keeper, text } = activeDocument(documents);
    return given ? keeper !== undefined : text === source.text;
  });
  return { isShown, reopen: useCallback(() => setVisits((count) => count + 1), []) };
}
