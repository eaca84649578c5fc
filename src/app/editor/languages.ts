/** How each sort of document is coloured and indented. */
import { type EditorLanguage, editorLanguage, wordRule } from "../labs/editorLanguage";
import type { Lab } from "../labs/lab";
import { labs } from "../labs/registry";

const WRITTEN = Object.entries(
  import.meta.glob<EditorLanguage>(
    ["../../{kinds,calculators}/*/ui/syntax/*.ts", "../../course/ui/syntax/*.ts"],
    { import: "language", eager: true },
  ),
);

/** Its folder's `ui/syntax/EXTENSION.ts`, or else what its manifest says. */
function languageOf({ extensions: [extension], comment, keywords = [] }: Lab): EditorLanguage {
  const id = extension.slice(1);
  const written = WRITTEN.find(([path]) => path.endsWith(`/${id}.ts`))?.[1];
  const rules = [
    wordRule(/[A-Za-z_]\w*/, { keyword: keywords.join(" ") }),
    [/\d+/, "number"] as [RegExp, string],
  ];
  return written ?? editorLanguage({ id, lineComments: comment ? [comment] : [], brackets: ["()"], rules });
}

export const languages: ReadonlyMap<Lab | undefined, EditorLanguage> = new Map(
  labs.map((lab) => [lab, languageOf(lab)]),
);
