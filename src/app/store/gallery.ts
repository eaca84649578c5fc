import type { TextDocument } from "../../engine";
import { manifests } from "../labs/registry";

/** A file examples/GROUP/NAME. Its first two comment lines are its title and what to look for. */
export interface Example extends TextDocument {
  /** GROUP/NAME */
  readonly path: string;
  readonly group: string;
  readonly title: string;
  readonly hint: string;
}

const COMMENT_LINE = /^\s*(?:(?:--|\/\/|\/\*|#|%|;)+|c\s)\s*(.*?)\s*(?:\*\/\s*)?$/;

export function readExample(path: string, text: string): Example {
  const [group, name] = path.split("/");
  const [title, hint] = text.split("\n", 2).map((line) => COMMENT_LINE.exec(line)?.[1]);
  return { path, group, name, text, title: title ?? name, hint: hint ?? "" };
}

const files = import.meta.glob<string>(["../../../examples/*/*", "!**/*.md", "!**/*.json"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The groups in the order of a course. A folder that no manifest lists comes last, under its own name. */
const GROUP_TITLES = new Map(
  manifests
    .flatMap(({ topics = [] }) => topics)
    .sort((a, b) => a.week - b.week)
    .map(({ folder, title }) => [folder, title]),
);

export function groupTitle(group: string): string {
  return GROUP_TITLES.get(group) ?? group.replaceAll("-", " ");
}

function rankOf({ group }: Example): number {
  return GROUP_TITLES.has(group) ? [...GROUP_TITLES.keys()].indexOf(group) : GROUP_TITLES.size;
}

export const examples: readonly Example[] = Object.entries(files)
  .map(([file, text]) => readExample(file.split("/").slice(-2).join("/"), text))
  .sort((a, b) => rankOf(a) - rankOf(b) || a.title.localeCompare(b.title, "en", { numeric: true }));

export const firstExample = examples.find(({ path }) => path === "fixpoints/mutex.smv") ?? examples[0];
