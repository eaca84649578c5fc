import { type JSX, useEffect, useRef, useState } from "react";
import type { ObddRefusal } from "../types";
import { Button } from "../../../app/shell/Button";
import { Menu, MenuGroup, MenuItem } from "../../../app/shell/Menu";
import { type ObddContext, refusalOfFailure } from "./obddContext";
import { interleaved, reversed, separated, shuffled, withRows } from "./orderMoves";
import { stopWork } from "../../../app/connection/workers";

/** The engine's limit on the exact search. */
const MAX_EXACT = 12;
const SEARCHING = "Searching…";

interface OrderMenuProps {
  readonly context: ObddContext;
  /** How many variables the shown functions depend on. */
  readonly variables: number;
}

export function OrderMenu({ context, variables }: OrderMenuProps): JSX.Element {
  const { ask, selection, reorder } = context;
  const { order } = selection;
  const [status, setStatus] = useState<{ of: unknown; text: string } | null>(null);
  const latest = useRef(selection);
  useEffect(() => void (latest.current = selection));

  const search = async (found: Promise<readonly string[] | ObddRefusal | null>): Promise<void> => {
    setStatus({ of: selection, text: SEARCHING });
    const rows = await found.catch(refusalOfFailure);
    setStatus(rows && "refusal" in rows ? { of: selection, text: rows.refusal } : null);
    if (rows && !("refusal" in rows) && latest.current === selection) reorder(withRows(order, rows));
  };
  const extreme = (end: 0 | -1): Promise<void> =>
    search(
      ask(({ obdd }) => obdd.distribution(selection)).then((distribution) =>
        distribution && "classes" in distribution ? distribution.classes.at(end)!.example : distribution,
      ),
    );
  return (
    <>
      {status?.of === selection && <small role="status">{status.text}</small>}
      {status?.text === SEARCHING && <Button onClick={stopWork}>Stop</Button>}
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
            onSelect={() => void search(ask(({ obdd }) => obdd.sift(selection)))}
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
