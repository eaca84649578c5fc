/** How each sort of document is coloured and indented. That is fetched with the first document of the sort. */
import { type EditorLanguage, editorLanguage, wordRule } from "../labs/editorLanguage";
import type { Lab } from "../labs/lab";
import { labFor } from "../labs/registry";

const WRITTEN = Object.entries(
  import.meta.glob<EditorLanguage>(
    ["../../{kinds,calculators}/*/ui/syntax/*.ts", "../../course/ui/syntax/*.ts"],
    { import: "language" },
  ),
);

const fetched = new Map<Lab, EditorLanguage>();

/** From what its manifest says. */
function plainLanguage(id: string, { comment, keywords = [] }: Lab): EditorLanguage {
  const rules = [
    wordRule(/[A-Za-z_]\w*/, { keyword: keywords.join(" ") }),
    [/\d+/, "number"] as [RegExp, string],
  ];
  return editorLanguage({ id, lineComments: comment ? [comment] : [], brackets: ["()"], rules });
}

/** Null where no lab reads the document. */
export function languageOf(documentName: string): EditorLanguage | "unfetched" | null {
  const lab = labFor(documentName);
  return lab ? (fetched.get(lab) ?? "unfetched") : null;
}

/** Its folder's `ui/syntax/EXTENSION.ts`. Where that is missing or cannot be fetched, the text must still be editable. */
export async function fetchLanguage(documentName: string): Promise<void> {
  const lab = labFor(documentName);
  if (!lab) return;
  const id = lab.extensions[0].slice(1);
  const load = WRITTEN.find(([path]) => path.endsWith(`/${id}.ts`))?.[1];
  const written = await load?.().catch(() => undefined);
  if (!fetched.has(lab)) fetched.set(lab, written ?? plainLanguage(id, lab));
}
