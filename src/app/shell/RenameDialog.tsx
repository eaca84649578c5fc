import { type JSX, useState } from "react";
import { completedName, objectionToName } from "../store/documentNames";
import { activeDocument, namesBeside, renameDocument, useDocuments } from "../store/documents";
import { Button } from "./Button";
import { Dialog } from "./Dialog";

export function RenameDialog({ onClose }: { readonly onClose: () => void }): JSX.Element {
  const document = useDocuments(activeDocument);
  const [typed, setTyped] = useState(document.name);
  const [objection, setObjection] = useState<string | null>(null);
  const rename = (): void => {
    const name = completedName(typed, document.name);
    const found = objectionToName(name, namesBeside(document.id));
    if (found) return setObjection(found);
    renameDocument(document, name);
    onClose();
  };
  return (
    <Dialog title={`Rename ${document.name}`} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          rename();
        }}
      >
        <input
          type="text"
          aria-label="Name"
          aria-invalid={objection !== null}
          spellCheck={false}
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            setObjection(null);
          }}
        />
        {objection && <p role="alert">{objection}</p>}
        <div className="dialog-actions">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary">
            Rename
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
