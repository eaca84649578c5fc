import type { JSX } from "react";
import type { TextDocument } from "../../engine";
import { createDocument } from "../store/documents";
import { Button } from "./Button";
import { Pane } from "./Pane";

const SHOWN_LENGTH = 50_000;

/** A text that a lab has made from the open one, and that can become a document. */
export function GeneratedText({ label, name, text }: TextDocument & { readonly label: string }): JSX.Element {
  const open = (
    <Button variant="primary" onClick={() => createDocument({ name, text })}>
      Open as a document
    </Button>
  );
  return (
    <Pane label={label} aside={open}>
      <pre className="pane-text" tabIndex={0}>
        {text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text}
      </pre>
    </Pane>
  );
}
