/** Gives the editor its document's language. Until that has come, the text is read-only: it would be indented wrongly. */
import { activeDocument, useDocuments } from "../store/documents";
import { fetchLanguage, languageOf } from "./languages";
import { monaco } from "./monaco";

const registered = new Set<string>();

export function bindLanguage(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const apply = (): void => {
    const model = editor.getModel();
    if (!model) return;
    const { name } = activeDocument();
    const language = languageOf(name);
    const readOnly = language === "unfetched";
    if (readOnly !== editor.getOption(monaco.editor.EditorOption.readOnly)) {
      editor.updateOptions({ readOnly, readOnlyMessage: { value: "Loading this language…" } });
      editor.getContainerDomNode().ariaBusy = String(readOnly);
    }
    if (readOnly) return void fetchLanguage(name).then(apply);
    if (language && !registered.has(language.id)) {
      registered.add(language.id);
      monaco.languages.register({ id: language.id });
      monaco.languages.setMonarchTokensProvider(language.id, language.tokens);
      monaco.languages.setLanguageConfiguration(language.id, language.configuration);
    }
    const id = language?.id ?? "plaintext";
    if (model.getLanguageId() !== id) monaco.editor.setModelLanguage(model, id);
  };
  apply();
  return useDocuments.subscribe(apply);
}
