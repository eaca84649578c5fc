import { type EditorLanguage, editorLanguage } from "../../../app/labs/editorLanguage";

export function sheetLanguage(id: string): EditorLanguage {
  return editorLanguage({
    id,
    rules: [
      [/^\s*```.*/, "comment", "@block"],
      [/^munu \w+ \d+|^\s*[@]note\b.*/, "comment"],
      [/^\s*#.*/, "keyword"],
      [/^\s*[@][\w-]+/, "keyword.operator"],
      [/`[^`]+`|\$\{\w+\}/, "constant"],
    ],
    states: {
      block: [
        [/^\s*```+\s*$/, "comment", "@pop"],
        [/.+/, "constant"],
      ],
    },
  });
}
