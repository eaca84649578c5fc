import { readFileSync } from "node:fs";
import { createCheckingServices } from "../../everyKind";

export const example = (name) => readFileSync(`examples/obdd/${name}`, "utf8");

/** A document as the lab's worker sees it. */
export function lab(text, name = "test.bool") {
  const { obdd } = createCheckingServices();
  const document = { name, text };
  const source = { kind: "document", document };
  const { catalogue, diagnostics } = obdd.open(source);
  const select = (order = catalogue.order, shown = catalogue.shown) => ({ source, order, shown });
  const picture = (order?, shown?, options?) =>
    obdd.picture(select(order, shown), { slot: "main", nodeLimit: 400, ...options });
  return {
    obdd,
    document,
    source,
    catalogue,
    diagnostics,
    select,
    picture,
    size: (order?, shown?) => picture(order, shown).frames.at(-1).nodeCount,
    models: (of = catalogue.shown[0]) => picture().figures.find(({ name }) => name === of).models,
    column: (of = catalogue.shown[0]) =>
      obdd
        .truthTable(select(undefined, [of]), { assignment: [], modelsOnly: false })
        .rows.map(({ outputs }) => outputs)
        .join(""),
    run: (request) => obdd.demonstrate(source, catalogue.order, request),
  };
}

export const rowsOf = (count) =>
  Array.from({ length: 2 ** count }, (_, row) =>
    Array.from({ length: count }, (_, at) => (row >> (count - 1 - at)) & 1),
  );

/** The values of a function of bits, as a truth table lists them. */
export const columnOf = (count, f) =>
  rowsOf(count)
    .map((bits) => Number(Boolean(f(...bits))))
    .join("");

export function tableText(names, columns) {
  const rows = rowsOf(names.length).map(
    (bits, row) =>
      `${bits.join(" ")} | ${Object.values(columns)
        .map((column) => column[row])
        .join(" ")}`,
  );
  return [`table ${names.join(" ")} | ${Object.keys(columns).join(" ")}`, ...rows].join("\n");
}
