import type { EditorLanguage } from "../lab";

export function sheetLanguage(id: string): EditorLanguage {
  return {
    id,
    tokens: {
      tokenizer: {
        root: [
          [/^\s*```.*/, "comment", "@block"],
          [/^munu \w+ \d+|^\s*[@]note\b.*/, "comment"],
          [/^\s*#.*/, "keyword"],
          [/^\s*[@][\w-]+/, "keyword.operator"],
          [/`[^`]+`|\$\{\w+\}/, "constant"],
        ],
        block: [
          [/^\s*```+\s*$/, "comment", "@pop"],
          [/.+/, "constant"],
        ],
      },
    },
    configuration: { colorizedBracketPairs: [] },
  };
}
