import type { languages } from "monaco-editor/editor";

/** `brackets("()", "[]")` has the editor match and close these pairs, and leave them uncoloured. */
export function brackets(...pairs: string[]): languages.LanguageConfiguration {
  return {
    brackets: pairs.map(([open, close]) => [open, close]),
    colorizedBracketPairs: [],
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close })),
  };
}
