/** Turns the snapshot of a step into what the page draws. */
import { AutomatonBuilder } from "../../engine/automata/automaton";
import type { Snapshot } from "../../engine/automata/steps";
import type { SnapshotPicture } from "./labTypes";
import { pictureOf } from "../../engine/automata/picture";

const MAX_BDD_NODES = 80;
const MAX_TABLE_ROWS = 64;

export function snapshotPicture({ automaton, bdd, connections, table, ...rest }: Snapshot): SnapshotPicture {
  const picture = automaton ? pictureOf(automaton) : null;
  let guards: string[] | null = null;
  if (picture && automaton instanceof AutomatonBuilder) {
    const made = new Map(automaton.connections.slice(0, connections));
    guards = [...made.values()]
      .slice(0, picture.edges.length)
      .map((guard) => automaton.alphabet.print(guard));
  }
  const diagram =
    automaton && bdd !== undefined
      ? automaton.alphabet.bdd.diagram([{ label: "", node: bdd }], { nodeLimit: MAX_BDD_NODES })
      : null;
  return { ...rest, picture, guards, diagram, table: table ? stretchOf(table) : null };
}

function stretchOf({ rows, filled, ...table }: NonNullable<Snapshot["table"]>): SnapshotPicture["table"] {
  const first = Math.floor((table.current ?? 0) / MAX_TABLE_ROWS) * MAX_TABLE_ROWS;
  const shown = rows.slice(first, Math.min(filled, first + MAX_TABLE_ROWS));
  return { ...table, rows: shown.map((values, index) => ({ number: first + index, values })) };
}
