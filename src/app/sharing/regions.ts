/** The named parts of whichever lab is open, found on the page so that no lab has to list them. */

export interface Region {
  readonly name: string;
  readonly element: HTMLElement;
}

const REGIONS = "section[aria-label], .view, .pseudo-code";

/** Numbers the names that come twice. */
export function distinct<Named extends { readonly name: string }>(all: readonly Named[]): Named[] {
  const seen = new Map<string, number>();
  return all.map((each) => {
    const count = (seen.get(each.name) ?? 0) + 1;
    seen.set(each.name, count);
    return count === 1 ? each : { ...each, name: `${each.name} ${count}` };
  });
}

export function labArea(): HTMLElement {
  return document.querySelector<HTMLElement>(".lab-area")!;
}

/** Those of the lab's main area come first. None lies within another. */
export function regions(): Region[] {
  const found = [...document.querySelectorAll<HTMLElement>(`main :is(${REGIONS})`)].filter(
    (element) => !element.matches(".player") && !element.querySelector(".player"),
  );
  const outermost = found.filter(
    (element) => !found.some((other) => other !== element && other.contains(element)),
  );
  const isInLab = (element: Element): number => Number(labArea().contains(element));
  return distinct(
    outermost
      .sort((a, b) => isInLab(b) - isInLab(a))
      .map((element) => ({ element, name: element.getAttribute("aria-label") ?? "Picture" })),
  );
}

/** The regions that have these names or, if there are none, the first two with pictures. */
export function chosenAmong(all: readonly Region[], names: readonly string[]): Region[] {
  const named = all.filter(({ name }) => names.includes(name));
  const inLab = all.filter(({ element }) => labArea().contains(element));
  const pictured = inLab.filter(({ element }) => element.matches(".view, :has(.view, .graph-view)"));
  return ([named, pictured, inLab].find((some) => some.length > 0) ?? []).slice(0, 2);
}

/** A pane may change its name, as from OBDD to Table. Null if none of those `staged` has; else the names to choose now. */
export function afterRenaming(
  all: readonly Region[],
  staged: readonly Region[],
  names: readonly string[],
): string[] | null {
  const now = new Map(
    staged.map(({ name, element }) => [name, all.find((each) => each.element === element)?.name ?? name]),
  );
  if ([...now].every(([before, after]) => before === after)) return null;
  const isNamed = names.some((name) => now.has(name));
  return isNamed ? names.map((name) => now.get(name) ?? name) : [...now.values()];
}

/** At most two are chosen: a third takes the place of the earlier. The last cannot be taken away. */
export function toggled(chosen: readonly string[], name: string): readonly string[] {
  if (!chosen.includes(name)) return [...chosen.slice(-1), name];
  return chosen.length > 1 ? chosen.filter((other) => other !== name) : chosen;
}

/** What the lab's heading says is shown, such as the property. */
export function subjectTitle(): string | null {
  const heading = labArea().querySelector(".toolbar h2");
  return (heading?.querySelector("code") ?? heading)?.textContent ?? null;
}
