/** Indexed variables are plain ones by another name: `a[2]` is `a2`, and `q[1, 3]` is `q1_3`. */

const MEMBER = /^(.*?\D)(\d+(?:_\d+)*)('*)$/;

export function memberName(family: string, indices: readonly bigint[]): string {
  const stem = family.replace(/'+$/, "");
  return `${stem}${/\d$/.test(stem) ? "_" : ""}${indices.join("_")}${family.slice(stem.length)}`;
}

export function familyOf(name: string): string | null {
  const match = MEMBER.exec(name);
  return match && match[1] + match[3];
}

/** Each family's members, by rising index. */
export function familiesOf(names: Iterable<string>): Map<string, string[]> {
  const families = new Map<string, string[]>();
  for (const name of [...names].sort(new Intl.Collator("en", { numeric: true }).compare)) {
    const family = familyOf(name);
    if (family !== null && !families.get(family)?.push(name)) families.set(family, [name]);
  }
  return families;
}

/** The first of each list, then the second of each, and so on. */
export function interleave<T>(lists: readonly (readonly T[])[]): T[] {
  const longest = lists.reduce((most, list) => Math.max(most, list.length), 0);
  return Array.from({ length: longest }, (_, at) => lists.flatMap((list) => list.slice(at, at + 1))).flat();
}

/** An order as a list of items, with whole families named as such, so that it holds at every size. */
export function orderPattern(order: readonly string[]): string[] {
  const families = familiesOf(order);
  for (const name of order) families.delete(name);
  const items: string[] = [];
  for (let at = 0; at < order.length;) {
    const runs: { text: string; members: readonly string[] }[] = [];
    let found = { text: order[at], length: 1 };
    for (let next = at; next < order.length; next++) {
      const family = familyOf(order[next]) ?? "";
      const members = families.get(family);
      if (members?.[0] === order[next]) runs.push({ text: family, members });
      else if (members?.at(-1) === order[next])
        runs.push({ text: `reverse(${family})`, members: members.toReversed() });
      else break;
      const names = interleave(runs.map((run) => run.members));
      if (!names.every((name, offset) => order[at + offset] === name)) continue;
      const texts = runs.map((run) => run.text).join(", ");
      found = { text: runs.length > 1 ? `interleave(${texts})` : texts, length: names.length };
      break;
    }
    items.push(found.text);
    at += found.length;
  }
  return items;
}
