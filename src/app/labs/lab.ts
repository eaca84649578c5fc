import type { ComponentType } from "react";
import type { OpenDocument } from "../store/documents";
import type { Format } from "../../engine";

export interface LabProps {
  /** It changes with every keystroke. A lab is mounted afresh for another document. */
  readonly document: OpenDocument;
}

/** A sort of document, with the lab that opens it. */
export interface Lab extends Format {
  /** It renders a `LabLayout`. */
  readonly Component: ComponentType<LabProps>;
}
