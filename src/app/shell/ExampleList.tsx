import type { JSX } from "react";
import { labFor } from "../labs/registry";
import { activeDocument, useDocuments } from "../store/documents";
import { fetchExample } from "../store/fetchExample";
import { examples, groupTitle } from "../store/gallery";
import { MenuGroup, MenuItem, Submenu } from "./Menu";

const readable = examples.filter(({ name }) => labFor(name));
const groups = [...new Set(readable.map(({ group }) => group))];

/** The gallery by topic. Each example says what to look for in it. */
export function ExampleList(): JSX.Element {
  const activePath = useDocuments((state) => activeDocument(state).example);
  return (
    <MenuGroup>
      {groups.map((group) => (
        <Submenu key={group} label={groupTitle(group)} current={activePath?.startsWith(`${group}/`) ?? false}>
          {readable
            .filter((example) => example.group === group)
            .map((example) => (
              <MenuItem
                key={example.path}
                detail={example.hint}
                current={example.path === activePath}
                onSelect={() => void fetchExample(example.path)}
              >
                {example.title}
              </MenuItem>
            ))}
        </Submenu>
      ))}
    </MenuGroup>
  );
}
