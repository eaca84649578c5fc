/** New orders from old. */
import type { RowMove } from "../../views/obdd/useRowDrag";

/** Puts `rows` in the places that its variables have in `order`. The others stay where they are. */
export function withRows(order: readonly string[], rows: readonly string[]): string[] {
  const moved = new Set(rows);
  let next = 0;
  return order.map((name) => (moved.has(name) ? rows[next++] : name));
}

/** `drawn` are the variables that have a row, which in a model are not all. */
export function moved(order: readonly string[], drawn: readonly string[], move: RowMove): readonly string[] {
  const hasRow = new Set(drawn);
  const rows = order.filter((name) => hasRow.has(name));
  const target = rows["to" in move ? move.to : rows.indexOf(move.variable) + move.by];
  if (target === undefined || !rows.includes(move.variable)) return order;
  // A next-state bit without a row goes along with its twin.
  const withTwin = (name: string): string[] => [
    name,
    ...(order.includes(`${name}′`) && !hasRow.has(`${name}′`) ? [`${name}′`] : []),
  ];
  if (target === move.variable) return order;
  const [carried, passed] = [withTwin(move.variable), withTwin(target)];
  const rest = order.filter((name) => !carried.includes(name));
  const downwards = order.indexOf(target) > order.indexOf(move.variable);
  const after = rest[rest.indexOf(target) + 1] === passed[1] ? passed.length : 1;
  return rest.toSpliced(rest.indexOf(target) + (downwards ? after : 0), 0, ...carried);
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
  return order
    .map((name) => ({ name, key: Math.random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ name }) => name);
}
