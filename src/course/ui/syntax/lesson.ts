import { sheetLanguage } from "../lesson/sheetLanguage";

export const language = sheetLanguage("lesson");
