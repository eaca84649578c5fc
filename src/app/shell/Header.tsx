import { Download, Moon, Sun } from "lucide-react";
import { type ChangeEvent, type JSX, useRef } from "react";
import { labs } from "../labs/registry";
import { activate, activeDocument, createDocument, useDocuments } from "../store/documents";
import { download } from "../store/download";
import { EXTENSIONS, openFiles } from "../store/openFiles";
import { toggleTheme, useTheme } from "../store/theme";
import { Button, IconButton } from "./Button";
import { ExampleMenu } from "./ExampleMenu";
import { Menu, MenuGroup, MenuItem } from "./Menu";

export function Header(): JSX.Element {
  const dark = useTheme() === "dark";
  const unsaved = useDocuments((state) => state.unsaved.includes(state.activeId));
  return (
    <header className="app-header">
      <h1>
        <img src="icon.svg" alt="" width={24} height={24} />
        Munu
      </h1>
      <DocumentMenu />
      <ExampleMenu />
      <span className="spacer" />
      {unsaved && (
        <p className="storage-warning" role="alert">
          This browser’s storage is full or denied, so your text is not saved.
          <Button icon={Download} onClick={() => download(activeDocument())}>
            Download
          </Button>
        </p>
      )}
      <IconButton
        icon={dark ? Sun : Moon}
        label={dark ? "Light theme" : "Dark theme"}
        onClick={toggleTheme}
      />
    </header>
  );
}

function openChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  void openFiles([...(target.files ?? [])]);
  target.value = "";
}

function DocumentMenu(): JSX.Element {
  const active = useDocuments(activeDocument);
  const own = useDocuments((state) => state.documents).filter(({ example }) => !example);
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <title>{`${active.name} · Munu`}</title>
      <Menu label={<strong>{active.name}</strong>} hint="Documents">
        {own.length > 0 && (
          <MenuGroup title="Your documents">
            {own.map((document) => (
              <MenuItem key={document.id} current={document === active} onSelect={() => activate(document)}>
                {document.name}
              </MenuItem>
            ))}
          </MenuGroup>
        )}
        <MenuGroup>
          {labs.map(({ title, extensions, template }) => (
            <MenuItem
              key={title}
              aside={extensions[0]}
              onSelect={() => createDocument({ name: `untitled${extensions[0]}`, text: template })}
            >
              New {title}
            </MenuItem>
          ))}
        </MenuGroup>
        <MenuGroup>
          <MenuItem onSelect={() => picker.current?.click()}>Open a file…</MenuItem>
          <MenuItem onSelect={() => download(active)}>Download</MenuItem>
        </MenuGroup>
      </Menu>
      <input ref={picker} type="file" hidden multiple accept={EXTENSIONS.join(",")} onChange={openChosen} />
    </>
  );
}
