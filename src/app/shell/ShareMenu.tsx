import { Presentation, Search } from "lucide-react";
import { type JSX, useRef } from "react";
import { openOverlay, type Overlay, startPresenting } from "../store/stage";
import { Button, IconButton } from "./Button";
import { Menu, MenuGroup, MenuItem } from "./Menu";

export const SHARING: readonly { kind: Overlay["kind"]; label: string; detail: string }[] = [
  { kind: "link", label: "Link…", detail: "To this document, at this step" },
  { kind: "embed", label: "Embed…", detail: "A live figure for your own page" },
  { kind: "export", label: "Export…", detail: "SVG, PNG, TikZ, Beamer, DOT, CSV" },
  { kind: "text", label: "Pictures as text…", detail: "What each picture shows, as a table" },
];

export function ShareMenu(): JSX.Element {
  // A dialog must wait until the menu has given the keyboard back.
  const chosen = useRef<Overlay | null>(null);
  const onClosed = (): void => {
    if (chosen.current) setTimeout(openOverlay, 0, chosen.current);
    chosen.current = null;
  };
  return (
    <>
      <Menu label="Share" onClosed={onClosed}>
        <MenuGroup>
          {SHARING.map(({ kind, label, detail }) => (
            <MenuItem key={kind} detail={detail} onSelect={() => (chosen.current = { kind })}>
              {label}
            </MenuItem>
          ))}
        </MenuGroup>
      </Menu>
      <Button variant="quiet" icon={Presentation} onClick={startPresenting}>
        Present
      </Button>
      <IconButton
        icon={Search}
        label="Commands"
        shortcut="Ctrl+K"
        onClick={() => openOverlay({ kind: "palette" })}
      />
    </>
  );
}
