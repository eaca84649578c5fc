import { createEditorServices, type LoadLanguage } from "../src/engine/services/editorServices";
import { serve } from "./serve";

type Language = Awaited<NonNullable<ReturnType<LoadLanguage>>>;

// Each language is fetched when its first document is opened.
const languages = import.meta.glob<Language>("../src/engine/services/editing/*.ts");

serve(createEditorServices((extension) => languages[`../src/engine/services/editing/${extension}.ts`]?.()));
