import type { TextDocument } from "../../engine";

/** A file examples/GROUP/NAME. Its first two comment lines are its title and what to look for. */
export interface Example extends TextDocument {
  /** GROUP/NAME */
  readonly path: string;
  readonly group: string;
  readonly title: string;
  readonly hint: string;
}

const COMMENT_LINE = /^\s*(?:--|\/\/|#|%|;)+\s*(.*?)\s*$/;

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

export const examples: readonly Example[] = Object.entries(files).map(([file, text]) =>
  readExample(file.split("/").slice(-2).join("/"), text),
);

export const firstExample = examples.find(({ path }) => path === "fixpoints/mutex.smv") ?? examples[0];
