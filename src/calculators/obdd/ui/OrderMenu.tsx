import { type JSX, useEffect, useRef, useState } from "react";
import { failureOf } from "../../../app/connection/failure";
import { TryAgain } from "../../../app/shell/Working";
import type { ObddRefusal } from "../types";
import { Button } from "../../../app/shell/Button";
import { Menu, MenuGroup, MenuItem } from "../../../app/shell/Menu";
import type { ObddContext } from "./obddContext";
import { interleaved, reversed, separated, shuffled, withRows } from "./orderMoves";
import { stopWork, unlessStopped } from "../../../app/connection/workers";

/** The engine's limit on the exact search. */
const MAX_EXACT = 12;

type Search = () => Promise<readonly string[] | ObddRefusal | null>;

/** How the search for an order of the selection `of` stands. */
interface Status {
  readonly of: unknown;
  readonly text: string;
  readonly isSearching?: boolean;
  readonly retry?: () => void;
}

interface OrderMenuProps {
  readonly context: ObddContext;
  /** How many variables the shown functions depend on. */
  readonly variables: number;
}

export function OrderMenu({ context, variables }: OrderMenuProps): JSX.Element {
  const { ask, selection, reorder } = context;
  const { order } = selection;
  const [status, setStatus] = useState<Status | null>(null);
  const latest = useRef(selection);
  useEffect(() => void (latest.current = selection));

  const search = async (find: Search): Promise<void> => {
    setStatus({ of: selection, text: "Searching…", isSearching: true });
    try {
      const rows = await unlessStopped(find);
      setStatus(rows && "refusal" in rows ? { of: selection, text: rows.refusal } : null);
      if (rows && !("refusal" in rows) && latest.current === selection) reorder(withRows(order, rows));
    } catch (error) {
      setStatus({ of: selection, text: failureOf(error).message, retry: () => void search(find) });
    }
  };
  const extreme = (end: 0 | -1): Promise<void> =>
    search(() =>
      ask(({ obdd }) => obdd.distribution(selection)).then((distribution) =>
        distribution && "classes" in distribution ? distribution.classes.at(end)!.example : distribution,
      ),
    );
  return (
    <>
      {status?.of === selection && <small role="status">{status.text}</small>}
      {status?.of === selection && <TryAgain retry={status.retry} />}
      {status?.isSearching && <Button onClick={stopWork}>Stop</Button>}
      <Menu label="Order" hint="Change the order of the variables">
        <MenuGroup>
          <MenuItem detail="a1, b1, a2, b2, …" onSelect={() => reorder(interleaved(order))}>
            Interleave
          </MenuItem>
          <MenuItem detail="a1, a2, …, b1, b2, …" onSelect={() => reorder(separated(order))}>
            Separate
          </MenuItem>
          <MenuItem onSelect={() => reorder(reversed(order))}>Reverse</MenuItem>
          <MenuItem onSelect={() => reorder(shuffled(order))}>Shuffle</MenuItem>
        </MenuGroup>
        <MenuGroup title={variables > MAX_EXACT ? `Exact only up to ${MAX_EXACT} variables` : undefined}>
          <MenuItem
            detail="Each variable in turn to its best place"
            onSelect={() => void search(() => ask(({ obdd }) => obdd.sift(selection)))}
          >
            Sift
          </MenuItem>
          {variables <= MAX_EXACT && (
            <>
              <MenuItem detail="The fewest nodes of all orders" onSelect={() => void extreme(0)}>
                Best order
              </MenuItem>
              <MenuItem detail="The most nodes of all orders" onSelect={() => void extreme(-1)}>
                Worst order
              </MenuItem>
            </>
          )}
        </MenuGroup>
      </Menu>
    </>
  );
}
