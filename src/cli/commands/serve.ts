import type { Command } from "commander";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../exitStatus";
import { wholeNumberParser } from "../optionValues";
import { printResult } from "../output";

/** A fixed port, since the browser keeps a user's documents under the page's address. */
const DEFAULT_PORT = 4747;

function explain(error: NodeJS.ErrnoException, port: number): never {
  const advice = "Choose another with --port, or any free one with --port 0.";
  if (error.code === "EADDRINUSE") throw new UsageError(`port ${port} is already in use. ${advice}`);
  if (error.code === "EACCES") throw new UsageError(`there is no permission to use port ${port}. ${advice}`);
  throw new UsageError(`cannot listen on port ${port}: ${error.message}`);
}

async function serve(flags: { readonly port: number }): Promise<void> {
  // Every chunk of the built command lies in dist/cli.
  const folder = join(import.meta.dirname, "../ide");
  if (!existsSync(join(folder, "index.html")))
    throw new UsageError(`the IDE is not built: ${folder} has no index.html. Run \`npm run build\`.`);
  const { serveFolder } = await import("../staticServer");
  const port = await serveFolder(folder, flags.port).catch((error) => explain(error, flags.port));
  printResult(`Munu is at http://localhost:${port}/ (Ctrl+C stops it)\n`);
}

export function addCommand(program: Command): void {
  program
    .command("serve")
    .description("serve the IDE on localhost")
    .option("--port <number>", "the port; 0 takes any free one", wholeNumberParser(0, 65535), DEFAULT_PORT)
    .action(serve);
}
