/** New orders from old. */
import type { RowMove } from "../../../app/views/obdd/useRowDrag";

/**
 * Puts `rows` in the places that its variables have in `order`. The others stay where they are, except that a
 * model's next-state bit goes along with its twin.
 */
export function withRows(order: readonly string[], rows: readonly string[]): string[] {
  const given = new Set(rows);
  const twins = new Set(
    order.filter((name) => name.endsWith("′") && !given.has(name) && given.has(name.slice(0, -1))),
  );
  let next = 0;
  return order
    .filter((name) => !twins.has(name))
    .map((name) => (given.has(name) ? rows[next++] : name))
    .flatMap((name) => (twins.has(`${name}′`) ? [name, `${name}′`] : name));
}

/** `drawn` are the variables that have a row, which in a model are not all. */
export function moved(order: readonly string[], drawn: readonly string[], move: RowMove): readonly string[] {
  const hasRow = new Set(drawn);
  const rows = order.filter((name) => hasRow.has(name));
  const from = rows.indexOf(move.variable);
  const to = "to" in move ? move.to : from + move.by;
  if (from < 0 || to < 0 || to >= rows.length) return order;
  return withRows(order, rows.toSpliced(from, 1).toSpliced(to, 0, move.variable));
}

const currentBits = (order: readonly string[]): string[] => order.filter((name) => !name.endsWith("′"));

export function reversed(order: readonly string[]): string[] {
  return withRows(order, currentBits(order).reverse());
}

function groupedBy(order: readonly string[], keyOf: (name: string) => string): string[][] {
  const groups = new Map<string, string[]>();
  for (const name of order) if (!groups.get(keyOf(name))?.push(name)) groups.set(keyOf(name), [name]);
  return [...groups.values()];
}

/** a₁, a₂, … are a family, and so are the bits of a model's variable. Without any, the two halves are. */
function familiesIn(order: readonly string[]): string[][] {
  const families = groupedBy(order, (name) => name.replace(/\d+(?=\D*$)/, ""));
  if (families.length > 1 && families.length < order.length) return families;
  return [order.slice(0, (order.length + 1) >> 1), order.slice((order.length + 1) >> 1)];
}

export function interleaved(order: readonly string[]): string[] {
  const present = new Set(order);
  const isTwin = (name: string): boolean => /['′]$/.test(name) && present.has(name.slice(0, -1));
  const firsts = order.filter((name) => !isTwin(name));
  const hasFamilies = firsts.length === order.length || firsts.some((name) => /\d$/.test(name));
  const families = hasFamilies ? familiesIn(firsts) : [firsts];
  const longest = Math.max(...families.map((family) => family.length));
  const mixed = Array.from({ length: longest }, (_, at) =>
    families.flatMap((family) => family.slice(at, at + 1)),
  ).flat();
  return [
    ...new Set([
      ...mixed.flatMap((name) => [name, `${name}'`, `${name}′`].filter((each) => present.has(each))),
      ...order,
    ]),
  ];
}

export function separated(order: readonly string[]): string[] {
  const isPrimed = (name: string): boolean => /['′]$/.test(name);
  if (order.some(isPrimed)) return [...order.filter((name) => !isPrimed(name)), ...order.filter(isPrimed)];
  const families = groupedBy(order, (name) => name.replace(/\d+(?=\D*$)/, ""));
  if (families.length > 1 && families.length < order.length) return families.flat();
  return [0, 1].flatMap((parity) => order.filter((_, at) => at % 2 === parity));
}

export function shuffled(order: readonly string[]): string[] {
  const keyed = currentBits(order).map((name) => ({ name, key: Math.random() }));
  return withRows(
    order,
    keyed.sort((a, b) => a.key - b.key).map(({ name }) => name),
  );
}
