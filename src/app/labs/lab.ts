import type { ComponentType } from "react";
import type { OpenDocument } from "../store/documents";
import type { EditorLanguage } from "./editorLanguage";

export interface LabProps {
  /** It changes with every keystroke. A lab is mounted afresh for another document. */
  readonly document: OpenDocument;
}

/** What labs/NAME/descriptor.ts exports as `lab`. It is loaded at start, so it imports little. */
export interface Lab {
  /** The kind of document, as it reads after "New": "SMV model". */
  readonly title: string;
  /** With their dots. A new document gets the first. */
  readonly extensions: readonly string[];
  readonly language: EditorLanguage;
  /** The text of a new document. */
  readonly template: string;
  /** Made with `lazy`. It renders a `LabLayout`. */
  readonly Component: ComponentType<LabProps>;
}
