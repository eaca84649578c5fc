import { createEditorServices } from "../../../src/engine";

const languages = import.meta.glob("../../../src/engine/services/editing/*.ts");

/** The editor's services, as its worker has them. */
export const services = createEditorServices((extension) =>
  languages[`../../../src/engine/services/editing/${extension}.ts`]?.(),
);

/** A document and the offset of the `‸` in its text. */
export function caret(marked, name = "model.smv") {
  return [{ name, text: marked.replace("‸", "") }, marked.indexOf("‸")];
}
