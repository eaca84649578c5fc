import { type JSX, useRef, useState } from "react";
import { Menu, MenuGroup, MenuItem } from "./Menu";

interface Tab<Value> {
  readonly value: Value;
  readonly label: string;
  readonly hint?: string;
  /** It waits under More, and joins the row once it has been open. */
  readonly folded?: boolean;
}

interface TabsProps<Value extends string> {
  readonly label: string;
  readonly tabs: readonly Tab<Value>[];
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
}

/** A choice of one among few. They are toggle buttons, not ARIA tabs, which would take the player's arrow keys. */
export function Tabs<Value extends string>({ label, tabs, value, onChange }: TabsProps<Value>): JSX.Element {
  const row = useRef<HTMLDivElement>(null);
  const folded = tabs.filter((tab) => tab.folded);
  const [opened, setOpened] = useState<readonly Value[]>([]);
  const current = folded.find((tab) => tab.value === value);
  if (current && !opened.includes(current.value)) setOpened([...opened, current.value]);
  const isPicked = useRef(false);
  const pick = (picked: Value): void => {
    isPicked.current = true;
    onChange(picked);
  };
  // Back on the menu's button, the player's keys would open the menu again.
  const focusChosen = (event: Event): void => {
    if (!isPicked.current) return;
    isPicked.current = false;
    event.preventDefault();
    row.current?.querySelector<HTMLElement>('[aria-pressed="true"]')?.focus();
  };
  return (
    <div className="tabs" role="group" aria-label={label} ref={row}>
      {[...tabs.filter((tab) => !tab.folded), ...folded].map((tab) => (
        <button
          key={tab.value}
          type="button"
          title={tab.hint}
          hidden={tab.folded && !opened.includes(tab.value)}
          aria-pressed={tab.value === value}
          onClick={() => onChange(tab.value)}
        >
          {tab.label}
        </button>
      ))}
      {folded.length > 0 && (
        <Menu label="More" hint="More views" onClosed={focusChosen}>
          <MenuGroup>
            {folded.map((tab) => (
              <MenuItem
                key={tab.value}
                detail={tab.hint}
                current={tab === current}
                onSelect={() => pick(tab.value)}
              >
                {tab.label}
              </MenuItem>
            ))}
          </MenuGroup>
        </Menu>
      )}
    </div>
  );
}
