import type { Command } from "commander";

/** Each file of commands/ adds one subcommand. */
export const subcommands = import.meta.glob<(program: Command) => void>("./commands/*.ts", {
  import: "addCommand",
  eager: true,
});
