import type { JSX } from "react";
import { useStore } from "zustand";
import { Menu, MenuGroup, MenuItem } from "../../../../../app/shell/Menu";
import { CHECK_METHODS, type CheckMethod, methodOf } from "../../checkMethods";
import type { TabProps } from "../../modelTab";

/** Checks the model again, in another way. */
export function MethodMenu({
  session,
  results,
  openTab,
}: Pick<TabProps, "session" | "results" | "openTab">): JSX.Element {
  const used = useStore(session.store, ({ options }) => methodOf(options));
  const item = (method: CheckMethod): JSX.Element => (
    <MenuItem
      key={method.id}
      detail={method.detail}
      current={method === used}
      onSelect={() => {
        // The tab may have opened by itself, for a slow check. It now stays, to show the difference.
        openTab("cost");
        void session.setMethod(method);
      }}
    >
      {method.label}
    </MenuItem>
  );
  return (
    <Menu
      hint="Check the model again, in another way"
      label={
        <>
          <small>Method</small> {used.label}
        </>
      }
    >
      <MenuGroup>{CHECK_METHODS.filter(({ options }) => !options.ltl).map(item)}</MenuGroup>
      {results.properties.some(({ logic }) => logic === "ltl") && (
        <MenuGroup title="For LTL">{CHECK_METHODS.filter(({ options }) => options.ltl).map(item)}</MenuGroup>
      )}
    </Menu>
  );
}
