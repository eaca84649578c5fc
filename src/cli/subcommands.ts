import type { Command } from "commander";

const files = import.meta.glob<(program: Command) => void>(["./commands/*.ts", "../kinds/*/commands/*.ts"], {
  import: "addCommand",
  eager: true,
});
const nameOf = (path: string): string => path.slice(path.lastIndexOf("/"));

/** Each file of a folder called commands/, here or in a kind, adds one subcommand. */
export const subcommands = Object.keys(files)
  .sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1))
  .map((path) => files[path]);
