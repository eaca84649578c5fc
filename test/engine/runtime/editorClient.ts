import { createEditorServices } from "../../../src/engine/runtime/editorServices";

const languages = Object.entries(import.meta.glob("../../../src/{kinds,calculators}/*/editing/*.ts"));

/** The editor's services, as its worker has them. */
export const services = createEditorServices((extension) =>
  languages.find(([path]) => path.endsWith(`/${extension}.ts`))?.[1](),
);

/** A document and the offset of the `‸` in its text. */
export function caret(marked, name = "model.smv") {
  return [{ name, text: marked.replace("‸", "") }, marked.indexOf("‸")];
}
