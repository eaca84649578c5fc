import { type JSX, type KeyboardEvent, useEffect, useId, useRef, useState } from "react";
import { Dialog } from "../shell/Dialog";
import { reveal } from "../views/canvas/reveal";
import { type Command, commands, matching } from "./commands";
import "./sharing.css";

const MAX_LISTED = 60;

/** Finds a command by a few letters of its name. */
export function Palette({ onClose }: { readonly onClose: () => void }): JSX.Element {
  const [all] = useState(commands);
  const [typed, setTyped] = useState("");
  const [at, setAt] = useState(0);
  const listed = matching(all, typed).slice(0, MAX_LISTED);
  const id = useId();
  useEffect(() => {
    reveal(document.getElementById(`${id}-${at}`));
  }, [id, at, typed]);

  // It runs once the keyboard is back where it was, since it may want to move it.
  const chosen = useRef<Command | null>(null);
  const choose = (command: Command): void => {
    chosen.current = command;
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (listed.length === 0) return;
    if (event.key === "Enter") choose(listed[at]);
    else if (event.key === "ArrowDown") setAt((at + 1) % listed.length);
    else if (event.key === "ArrowUp") setAt((at + listed.length - 1) % listed.length);
    else return;
    event.preventDefault();
  };
  return (
    <Dialog title="Commands" className="palette" onClose={onClose} onClosed={() => chosen.current?.run()}>
      <input
        type="text"
        role="combobox"
        aria-label="Command"
        aria-expanded={listed.length > 0}
        aria-controls={id}
        aria-activedescendant={listed.length > 0 ? `${id}-${at}` : undefined}
        placeholder="A command, a view, a property or an example"
        autoComplete="off"
        spellCheck={false}
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
          setAt(0);
        }}
        onKeyDown={onKeyDown}
      />
      <ul id={id} role="listbox" aria-label="Commands" hidden={listed.length === 0}>
        {listed.map((command, index) => (
          <li
            key={index}
            id={`${id}-${index}`}
            className="menu-item"
            role="option"
            aria-selected={index === at}
            data-highlighted={index === at || undefined}
            onPointerMove={() => setAt(index)}
            onClick={() => choose(command)}
          >
            <span className="clipped">{command.label}</span>
            <small>{command.group}</small>
          </li>
        ))}
      </ul>
      {listed.length === 0 && <p role="status">No command has those words.</p>}
    </Dialog>
  );
}
