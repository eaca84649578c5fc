// Finds the stored answers in a corpus: JSON Lines files, each beside the inputs that it speaks of.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";

export interface Stored<Row> {
  /** The folder of the file that holds the row. */
  readonly home: string;
  readonly row: Row;
}

function readRows<Row>(path: string): Stored<Row>[] {
  return readFileSync(path, "utf8")
    .split("\n")
    .flatMap((line, index) => {
      try {
        return line.trim() === "" ? [] : [{ home: dirname(path), row: JSON.parse(line) as Row }];
      } catch (cause) {
        throw new Error(`${path}:${index + 1}: this line is not JSON`, { cause });
      }
    });
}

/** The rows of every file of that name in or below a folder. */
export function rowsBelow<Row>(folder: string, fileName: string): Stored<Row>[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => basename(path) === fileName)
    .sort()
    .flatMap((path) => readRows<Row>(join(folder, path)));
}

function nearestAbove(folder: string, fileName: string): string | null {
  for (let below = folder; dirname(below) !== below; below = dirname(below)) {
    const path = join(dirname(below), fileName);
    if (existsSync(path)) return path;
  }
  return null;
}

/** The rows of `expected.jsonl` about the folder's files of one kind. That list may lie above it. */
export function expectedRows<Row extends { readonly file?: string }>(
  folder: string,
  extension: string,
): (Stored<Row> & { readonly path: string })[] {
  const below = rowsBelow<Row>(folder, "expected.jsonl");
  const above = below.length === 0 ? nearestAbove(folder, "expected.jsonl") : null;
  return (above ? readRows<Row>(above) : below)
    .map((stored) => ({ ...stored, path: join(stored.home, stored.row.file ?? "") }))
    .filter(({ path }) => path.endsWith(extension) && path.startsWith(folder + sep));
}
