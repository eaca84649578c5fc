import { type Bdd, type BddManager, FALSE, TRUE } from "../../../src/engine/bdd/manager";

/** A function's value in each row. Bit v of a row's number is the value of variable v. */
export type Table = boolean[];

export const bit = (row: number, variable: number) => ((row >> variable) & 1) === 1;

export const withBit = (row: number, variable: number, value: boolean) =>
  value ? row | (1 << variable) : row & ~(1 << variable);

export function tabulate(variables: number, value: (row: number) => boolean): Table {
  return Array.from({ length: 1 << variables }, (_, row) => value(row));
}

export function tableOf(bdd: BddManager, f: Bdd, variables: number): Table {
  return tabulate(variables, (row) => bdd.evaluate(f, (variable) => bit(row, variable)));
}

export function fromTable(bdd: BddManager, table: Table): Bdd {
  if (table.every((value) => value === table[0])) return table[0] ? TRUE : FALSE;
  const half = table.length / 2;
  const [low, high] = [table.slice(0, half), table.slice(half)].map((part) => fromTable(bdd, part));
  return low === high ? low : bdd.ite(bdd.variable(Math.log2(half)), high, low);
}

export function existsIn(table: Table, variables: number[]): Table {
  return variables.reduce((rows, v) => rows.map((value, row) => value || rows[row ^ (1 << v)]), table);
}

export function dependsOn(table: Table, variable: number): boolean {
  return table.some((value, row) => value !== table[row ^ (1 << variable)]);
}

/** The size of the reduced diagram: the distinct functions left by fixing a prefix of the order. */
export function distinctCofactors(table: Table, order: number[]): number {
  const key = (rows: Table) => rows.map(Number).join("");
  const found = new Set([key(table)]);
  let frontier = [table];
  for (const variable of order) {
    frontier = frontier.flatMap((rows) =>
      [false, true].map((value) => rows.map((_, row) => rows[withBit(row, variable, value)])),
    );
    frontier = [...new Map(frontier.map((rows) => [key(rows), rows])).values()];
    for (const rows of frontier) found.add(key(rows));
  }
  return found.size;
}
