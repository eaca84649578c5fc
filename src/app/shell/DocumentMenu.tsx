import { type ChangeEvent, type JSX, useRef, useState } from "react";
import { runInEditor } from "../editor/editorLink";
import { labs } from "../labs/registry";
import {
  activate,
  activeDocument,
  createDocument,
  deleteDocument,
  ownDocuments,
  useDocuments,
} from "../store/documents";
import { download, downloadWorkspace } from "../store/download";
import { OPENABLE, openFiles } from "../store/openFiles";
import { hasSavedAnswers, useSavedAnswers } from "../store/savedAnswers";
import { Menu, MenuGroup, MenuItem, Submenu } from "./Menu";
import { RenameDialog } from "./RenameDialog";

function openChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  void openFiles([...(target.files ?? [])]);
  target.value = "";
}

/** The workspace, under the name of the active document. */
export function DocumentMenu(): JSX.Element {
  const state = useDocuments();
  const active = activeDocument(state);
  const own = ownDocuments(state).sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  const hasAnswers = useSavedAnswers(hasSavedAnswers);
  const picker = useRef<HTMLInputElement>(null);
  const [isRenaming, setRenaming] = useState(false);
  // What takes the keyboard must wait until the menu has let go of it.
  const pending = useRef<((closing: Event) => void) | null>(null);
  const afterClosing = (run: (closing: Event) => void) => () => void (pending.current = run);
  const inEditor = (action: string): (() => void) =>
    afterClosing((closing) => {
      closing.preventDefault();
      runInEditor(action);
    });
  const onClosed = (event: Event): void => {
    pending.current?.(event);
    pending.current = null;
  };
  return (
    <>
      <title>{`${active.name} · Munu`}</title>
      <Menu label={<strong>{active.name}</strong>} hint="Documents" className="documents" onClosed={onClosed}>
        {own.length > 0 && (
          <MenuGroup title="Your documents">
            <div className="document-list">
              {own.map((document) => (
                <MenuItem
                  key={document.id}
                  aside={state.unsaved.includes(document.id) ? "not saved" : undefined}
                  current={document === active}
                  onSelect={() => activate(document)}
                >
                  {document.name}
                </MenuItem>
              ))}
            </div>
          </MenuGroup>
        )}
        <MenuGroup>
          <Submenu label="New">
            {labs
              .toSorted((a, b) => a.title.localeCompare(b.title, "en"))
              .map(({ title, extensions, template }) => (
                <MenuItem
                  key={title}
                  aside={extensions[0]}
                  onSelect={() => createDocument({ name: `untitled${extensions[0]}`, text: template })}
                >
                  {title}
                </MenuItem>
              ))}
          </Submenu>
          <MenuItem onSelect={() => picker.current?.click()}>Open a file…</MenuItem>
        </MenuGroup>
        <MenuGroup>
          <MenuItem onSelect={inEditor("editor.action.quickOutline")}>Go to a name…</MenuItem>
          <MenuItem onSelect={inEditor("editor.action.formatDocument")}>Format</MenuItem>
          <MenuItem onSelect={afterClosing(() => setRenaming(true))}>Rename…</MenuItem>
          <MenuItem disabled={active.isVisitor} onSelect={() => deleteDocument(active)}>
            Delete
          </MenuItem>
        </MenuGroup>
        <MenuGroup>
          <MenuItem onSelect={() => download(active)}>Download</MenuItem>
          <MenuItem
            aside=".zip"
            disabled={own.length === 0 && !hasAnswers}
            onSelect={() => void downloadWorkspace()}
          >
            Download all
          </MenuItem>
        </MenuGroup>
      </Menu>
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        accept={[...OPENABLE, ".txt"].join(",")}
        onChange={openChosen}
      />
      {isRenaming && <RenameDialog onClose={() => setRenaming(false)} />}
    </>
  );
}
