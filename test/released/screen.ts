import type { Page } from "@playwright/test";

/** What is visibly open, as short facts. Captions and other sentences are left out, since they may be reworded. */
export function factsOn(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const facts = new Set<string>();
    const tidy = (text) => (text ?? "").replace(/\s+/g, " ").trim();
    const nameOf = (element) => {
      const label = element.labels?.[0]?.cloneNode(true);
      label?.querySelector("select")?.remove();
      return tidy(element.getAttribute("aria-label") ?? (label ?? element).textContent);
    };
    const note = (kind, selector, describe) => {
      for (const element of document.querySelectorAll(selector))
        if (element.checkVisibility({ visibilityProperty: true })) facts.add(`${kind}: ${describe(element)}`);
    };
    const text = (element) => tidy(element.textContent);
    const all = (parent, selector) => [...parent.querySelectorAll(selector)];

    note("document", '[title="Documents"]', text);
    note("subject", ".lab-area .toolbar h2", (heading) => text(heading.querySelector("code") ?? heading));
    note("verdicts", '[aria-label="Verdicts"]', (list) =>
      all(list, "small[data-verdict]").map(text).join(", "),
    );
    note("pane", "main :is(section[aria-label], .pseudo-code)", nameOf);
    note("chosen", 'main button[aria-pressed="true"]', nameOf);
    note("question", '[aria-label="Questions"] [aria-current]:not([aria-current="false"])', nameOf);
    note("ticked", 'main :is(input:checked, [aria-checked="true"])', nameOf);
    note("unticked", 'main input[type="checkbox"]:not(:checked)', nameOf);
    note("choice", "main select", (select) => `${nameOf(select)} = ${select.value}`);
    note(
      "field",
      'main input:not([type="checkbox"], [type="radio"], [type="file"], :placeholder-shown)',
      (field) => `${nameOf(field)} = ${field.value}`,
    );
    note("position", "main [data-step][data-selected]", (cell) => cell.dataset.step);
    note("menu", '.lab-area button[aria-haspopup="menu"]:not(.player *, .tabs *)', text);
    note("part", '[aria-label="Formula"] button[aria-current="true"] code', text);
    note("row", "main .obdd-row", ({ dataset }) => `${dataset.row} = ${dataset.variable}`);
    note("value", 'main [aria-label^="Value of"]:not([aria-label$="none"])', nameOf);
    note("watched", 'main .trace-row[data-kind="extra"]', ({ dataset }) => dataset.row);
    note("turns", 'main [aria-label="Turns"]', (list) => list.children.length);
    note("presenting", "[data-presenting]", () => "yes");
    return [...facts];
  });
}
