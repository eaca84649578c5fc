import { useCallback, useEffect, useRef, useState } from "react";
import type { NamedWord } from "../language/ltl/read";
import type { Outline } from "../labTypes";
import { editDocument } from "../../../app/editor/editorLink";
import { isIndex, isRecord, useAsked, useTold } from "../../../app/store/shown";
import { wordEdit, wordText } from "./wordText";

export interface WordChoice {
  /** Null if the document has none, and none was asked for. */
  readonly word: NamedWord | null;
  /** Shows a word, and leaves the document as it is. */
  readonly show: (word: NamedWord) => void;
  /** Shows a word, and makes it the document's if its language has words. */
  readonly edit: (word: NamedWord) => void;
}

/**
 * The word on show. An edit is shown at once, and written as soon as the spans of `outline` fit the text, so that no
 * click is lost while the last one is being read.
 */
export function useWord(outline: Outline | null, text: string, writable: boolean): WordChoice {
  const [draft, setDraft] = useState<{ word: NamedWord; save: boolean; over: string } | null>(null);
  const current = outline?.document.text === text;
  const own = outline?.word ? wordText(outline.word) : "";
  if (draft && current && (draft.save ? wordText(draft.word) === own : draft.over !== own)) setDraft(null);

  useTold("word", draft?.word);
  useAsked(
    "word",
    useCallback(
      (word) => {
        if (
          isRecord(word) &&
          Array.isArray(word.items) &&
          isIndex(word.loopStart) &&
          word.loopStart < word.items.length
        )
          setDraft({ word: word as unknown as NamedWord, save: false, over: own });
      },
      [own],
    ),
  );

  const editedAt = useRef<Outline | null>(null);
  useEffect(() => {
    if (!draft?.save || !outline || !current || editedAt.current === outline) return;
    editedAt.current = outline;
    editDocument([wordEdit(outline, draft.word)]);
  }, [draft, outline, current]);

  return {
    word: draft?.word ?? outline?.word ?? null,
    show: (word) => setDraft({ word, save: false, over: own }),
    edit: (word) => setDraft({ word, save: writable, over: own }),
  };
}
