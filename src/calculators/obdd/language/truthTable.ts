/** Truth tables: a heading of names, then rows of 0, 1 and `-`. Rows that are left out give 0. */
import type { Reporter } from "../../../engine/syntax/reporter";
import type { TokenStream } from "../../../engine/syntax/tokenStream";
import { constant, gate, type Term } from "./circuit";
import { parseName } from "./formulas";
import type { Name, Statement, TableRow } from "./syntax";

type Table = Extract<Statement, { kind: "table" }>;

/** Without the word `table`, a heading is told from a formula by the row under it. */
const HEADING_AND_ROW =
  /[^\r\n=:&!()]+\r?\n(?:[\s|:+-]*\n)?(?=[ \t,;|-]*[01TF])[ \t|]*[01TF-][ \t,;|01TF-]+(?:[\r\n#]|\/\/|(?<=[01TF-][ \t,;|]*[ \t]--) |$)/y;
const ROW = /[ \t,;|:+01TF-]*(?=--|#|\/\/|[\r\n]|$)/y;

export function atTable(tokens: TokenStream): boolean {
  if (tokens.at("table")) return tokens.peek().kind === "name";
  HEADING_AND_ROW.lastIndex = tokens.current.start;
  return (tokens.current.kind === "name" || tokens.at("|")) && HEADING_AND_ROW.test(tokens.text);
}

export function parseTable(tokens: TokenStream): Table {
  const first = tokens.current;
  tokens.accept("table");
  const groups: Name[][] = [[]];
  do {
    if (tokens.accept("|")) groups.push([]);
    else if (!tokens.accept(",") && !tokens.accept(";"))
      groups[groups.length - 1].push(parseName(tokens, "the name of a column"));
  } while (!tokens.atEnd() && !tokens.atLineStart());
  const filled = groups.filter((group) => group.length > 0);
  const names = filled.flat();
  const inputs = filled.length === 2 ? filled[0] : names.slice(0, -1);

  const rows: TableRow[] = [];
  while (!tokens.atEnd()) {
    const { start } = tokens.current;
    ROW.lastIndex = start;
    const line = ROW.exec(tokens.text)?.[0].replace(/(?<=\s)-- .*/, "");
    if (!line) break;
    const span = { start, end: start + line.trimEnd().length };
    while (!tokens.atEnd() && tokens.current.start < span.end) tokens.advance();
    const cells = line.replace(/[^01TF-]/g, "").replace(/[TF]/g, (letter) => (letter === "T" ? "1" : "0"));
    if (!/[01]/.test(cells)) continue;
    if (cells.length === names.length) rows.push({ span, cells });
    else {
      const message = `This row has ${cells.length} values, but the table has ${names.length} columns.`;
      tokens.reporter.error("table-row", message, span);
    }
  }
  return { kind: "table", inputs, outputs: names.slice(inputs.length), rows, span: tokens.spanFrom(first) };
}

function reportClashes({ inputs, rows }: Table, reporter: Reporter): void {
  const width = inputs.length;
  const clash = (a: TableRow, b: TableRow): boolean => {
    const differ = (at: number): boolean =>
      a.cells[at] !== b.cells[at] && a.cells[at] !== "-" && b.cells[at] !== "-";
    for (let at = 0; at < a.cells.length; at++) if (differ(at)) return at >= width;
    return false;
  };
  const exact = new Map<string, TableRow>();
  const loose: TableRow[] = [];
  for (const row of rows) {
    const key = row.cells.slice(0, width);
    const rivals = key.includes("-") ? [...exact.values()] : exact.has(key) ? [exact.get(key)!] : [];
    const other = [...rivals, ...loose].find((rival) => clash(row, rival));
    if (other) {
      reporter.error("table-clash", "An earlier row gives these inputs another value.", row.span, {
        related: [{ span: other.span, message: "The earlier row" }],
      });
    }
    if (key.includes("-")) loose.push(row);
    else exact.set(key, row);
  }
}

/** A function for each output column. */
export function tableTerms(table: Table, variables: readonly Term[], reporter: Reporter): Term[] {
  reportClashes(table, reporter);
  const negated = variables.map((variable) => gate("not", [variable]));
  const products = table.rows.map(({ cells }) =>
    gate(
      "and",
      variables.map((variable, at) =>
        cells[at] === "-" ? constant(1n) : cells[at] === "1" ? variable : negated[at],
      ),
    ),
  );
  return table.outputs.map((_, output) =>
    gate(
      "or",
      products.filter((_, row) => table.rows[row].cells[variables.length + output] === "1"),
    ),
  );
}
