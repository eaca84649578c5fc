/**
 * Indents as one types. Monaco's own rules would act on the `SPEC` of `SPECIAL`, go back one level where a
 * heading may need several, and do nothing while the colouring lags behind a fast typist.
 */
import { activeDocument } from "../store/documents";
import { languageOf } from "./languages";
import { indentOf, type Nesting, opensLevel, outdented } from "./indentation";
import { monaco } from "./monaco";

type Model = monaco.editor.ITextModel;
type Edit = monaco.editor.ISingleEditOperation;

/** Monaco has this event, but leaves it out of its declarations. Pasting does not fire it. */
interface Typing {
  onDidType(listener: (text: string) => void): monaco.IDisposable;
}

/** A line's first word with the key that has just ended it, or a closing bracket. */
const JUST_COMPLETED = /^\s+(?:[\w:-]+[\s;(]|[)\]}])$/;

function nesting(): Nesting {
  const language = languageOf(activeDocument().name);
  return (language !== "unfetched" && language?.nesting) || { headings: [], blocks: [] };
}

function* linesAbove(model: Model, lineNumber: number): Generator<string> {
  for (let above = lineNumber - 1; above >= 1; above--) yield model.getLineContent(above);
}

function indentFor(model: Model, lineNumber: number, line: string): string {
  return outdented(nesting(), line, linesAbove(model, lineNumber));
}

function reindent(lineNumber: number, line: string, text: string): Edit[] {
  const own = indentOf(line);
  const range = new monaco.Range(lineNumber, 1, lineNumber, 1 + own.length);
  return own === text ? [] : [{ range, text, forceMoveMarkers: true }];
}

/** What to do to the indentation before a place, if a whole statement is inserted there. */
export function outdentingFor(model: Model, place: monaco.IRange, statement: string): Edit[] {
  const { startLineNumber: lineNumber, startColumn } = place;
  const before = model.getLineContent(lineNumber).slice(0, startColumn - 1);
  if (before.trim() !== "") return [];
  return reindent(lineNumber, before, indentFor(model, lineNumber, before + statement));
}

/** The new line has the indentation of the one that was ended. */
function afterBreak(model: Model, lineNumber: number): Edit[] {
  const [ended, fresh] = [lineNumber - 1, lineNumber].map((each) => model.getLineContent(each));
  if (ended.trim() === "") return fresh.trim() === "" ? reindent(lineNumber - 1, ended, "") : [];
  const indent = JUST_COMPLETED.test(`${ended}\n`)
    ? indentFor(model, lineNumber - 1, ended)
    : indentOf(ended);
  const step = opensLevel(nesting(), ended) ? " ".repeat(model.getOptions().indentSize) : "";
  const inherited = model.normalizeIndentation(indent + step);
  return [
    ...reindent(lineNumber - 1, ended, indent),
    ...reindent(lineNumber, fresh, indentFor(model, lineNumber, inherited + fresh.trimStart())),
  ];
}

function afterKey(model: Model, { lineNumber, column }: monaco.Position): Edit[] {
  const typed = model.getLineContent(lineNumber).slice(0, column - 1);
  return JUST_COMPLETED.test(typed) ? reindent(lineNumber, typed, indentFor(model, lineNumber, typed)) : [];
}

export function bindIndentation(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const listener = (editor as unknown as Typing).onDidType((key) => {
    const [model, caret] = [editor.getModel(), editor.getPosition()];
    if (!model || !caret) return;
    const edits = key === "\n" ? afterBreak(model, caret.lineNumber) : afterKey(model, caret);
    if (edits.length > 0) editor.executeEdits("indentation", edits);
  });
  return () => listener.dispose();
}
