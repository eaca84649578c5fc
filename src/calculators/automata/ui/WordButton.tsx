import type { JSX } from "react";
import type { NamedWord } from "../language/ltl/read";
import { wordNotation } from "./wordText";

/** A word given as proof. It opens in the timeline. */
export function WordButton({
  word,
  onOpen,
}: {
  readonly word: NamedWord;
  readonly onOpen: (word: NamedWord) => void;
}): JSX.Element {
  return (
    <button
      type="button"
      className="word-button"
      title="Show the truth of each subformula on this word"
      onClick={() => onOpen(word)}
    >
      <code className="clipped">{wordNotation(word)}</code>
      <sup>ω</sup>
    </button>
  );
}
