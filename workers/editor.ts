import { createEditorServices, type LoadLanguage } from "../src/engine/runtime/editorServices";
import { serve } from "./serve";

type Language = Awaited<NonNullable<ReturnType<LoadLanguage>>>;

// Each language is fetched when its first document is opened.
const languages = Object.entries(import.meta.glob<Language>("../src/{kinds,calculators}/*/editing/*.ts"));

serve(
  createEditorServices((extension) => languages.find(([path]) => path.endsWith(`/${extension}.ts`))?.[1]()),
);
