import { type JSX, useState } from "react";
import { labFor } from "../labs/registry";
import { activeDocument, openExample, useDocuments } from "../store/documents";
import { type Example, examples, groupTitle } from "../store/gallery";
import { Menu, MenuGroup, MenuItem } from "./Menu";

const ROWS_PER_COLUMN = 16;
const MOST_COLUMNS = 4;

const readable = examples.filter(({ name }) => labFor(name));
const groups = [...new Set(readable.map(({ group }) => group))];
const columnCount = Math.min(
  MOST_COLUMNS,
  Math.ceil((readable.length + 2 * groups.length) / ROWS_PER_COLUMN),
);

/** The whole gallery at a glance, in columns. What to look for in an example is said beneath them. */
export function ExampleMenu(): JSX.Element {
  const activePath = useDocuments((state) => activeDocument(state).example);
  const [pointed, setPointed] = useState<Example | null>(null);
  return (
    <Menu label="Examples" className="gallery">
      <div className="gallery-groups" style={{ columnCount, width: `${columnCount * 17}rem` }}>
        {groups.map((group) => (
          <MenuGroup key={group} title={groupTitle(group)}>
            {readable
              .filter((example) => example.group === group)
              .map((example) => (
                <MenuItem
                  key={example.path}
                  description={example.hint}
                  current={example.path === activePath}
                  onPoint={() => setPointed(example)}
                  onSelect={() => openExample(example)}
                >
                  {example.title}
                </MenuItem>
              ))}
          </MenuGroup>
        ))}
      </div>
      <p className="gallery-hint" aria-hidden>
        {pointed && <code>{pointed.name}</code>}
        {pointed?.hint ?? "Point at an example to see what it shows."}
      </p>
    </Menu>
  );
}
