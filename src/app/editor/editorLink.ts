/** All that a lab may do to the editor. It does not import Monaco, which loads on its own. */
import { create } from "zustand";
import type { Diagnostic, Span, TextEdit } from "../../engine";

export interface GutterMark {
  readonly span: Span;
  readonly kind: "holds" | "fails" | "unknown" | "value" | "pending";
  readonly message: string;
  readonly onChoose?: () => void;
}

/** What a lab has found out about `text`. Once the text changes, its marks follow the edits and turn grey. */
export interface Annotations {
  readonly text: string;
  /** Null keeps the earlier marks, grey: this text has none of its own. */
  readonly marks: readonly GutterMark[] | null;
  /** They are shown together with those of the editor's worker. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface EditorCommands {
  edit(edits: readonly TextEdit[]): void;
  reveal(span: Span): void;
  focus(): void;
  run(action: string): void;
  travel(way: "undo" | "redo"): void;
}

interface EditorLink {
  readonly annotations: Annotations | null;
  readonly lit: Span | null;
  /** Null until the editor has loaded. */
  readonly commands: EditorCommands | null;
  /** Whether a command has had to wait for the editor. */
  readonly isWanted: boolean;
}

export const useEditorLink = create<EditorLink>(() => ({
  annotations: null,
  lit: null,
  commands: null,
  isWanted: false,
}));

function whenLoaded(run: (commands: EditorCommands) => void): void {
  const { commands } = useEditorLink.getState();
  if (commands) return run(commands);
  useEditorLink.setState({ isWanted: true });
  const unsubscribe = useEditorLink.subscribe((link) => {
    if (!link.commands) return;
    unsubscribe();
    run(link.commands);
  });
}

/** Changes the active document, as one step of undo. The spans refer to its present text. */
export function editDocument(edits: readonly TextEdit[]): void {
  whenLoaded((commands) => commands.edit(edits));
}

/** Undoes or redoes an edit of the active document. The keyboard stays where it is. */
export function travelInHistory(way: "undo" | "redo"): void {
  whenLoaded((commands) => commands.travel(way));
}

/** Gives the editor the keyboard, and runs one of Monaco's actions, such as `editor.action.formatDocument`. */
export function runInEditor(action: string): void {
  whenLoaded((commands) => commands.run(action));
}

export function focusEditor(): void {
  whenLoaded((commands) => commands.focus());
}

/** Selects a span, and gives the editor the keyboard. */
export function revealSpan(span: Span): void {
  whenLoaded((commands) => commands.reveal(span));
}

/** Highlights a span, or none. It is scrolled into view unless the user is in the editor. */
export function lightSpan(span: Span | null): void {
  useEditorLink.setState({ lit: span });
}

export function annotate(annotations: Annotations | null): void {
  useEditorLink.setState({ annotations });
}
