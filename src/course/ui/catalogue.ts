import type { TextDocument } from "../../engine";

export interface Unit extends TextDocument {
  readonly title: string;
  /** The first line under the title. */
  readonly summary: string;
}

const files = import.meta.glob<string>("../../../course/*.{lesson,exercise}", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The files of course/, in the order of their names, which start with a number. */
export const units: readonly Unit[] = Object.entries(files)
  .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
  .map(([path, text]) => {
    const [, title = path, summary = ""] = /^# (.+)\s+(.+)/m.exec(text) ?? [];
    return { name: path.replace(/.*\/[\d-]*/, ""), text, title, summary };
  });
