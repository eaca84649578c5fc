import type { JSX } from "react";

interface TabsProps<Value extends string> {
  readonly label: string;
  readonly tabs: readonly { readonly value: Value; readonly label: string; readonly hint?: string }[];
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
}

/** A choice of one among few. They are toggle buttons, not ARIA tabs, which would take the player's arrow keys. */
export function Tabs<Value extends string>({ label, tabs, value, onChange }: TabsProps<Value>): JSX.Element {
  return (
    <div className="tabs" role="group" aria-label={label}>
      {tabs.map((tab) => (
        <button
          key={tab.value}
          type="button"
          title={tab.hint}
          aria-pressed={tab.value === value}
          onClick={() => onChange(tab.value)}
        >
          {tab.label}
        </button>
      ))}
    </div>
  );
}
