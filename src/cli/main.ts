#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { description, version } from "../../package.json";
import { ExitStatus, UsageError } from "./exitStatus";
import { printError, printResult } from "./output";
import { subcommands } from "./subcommands";

const program = new Command("munu")
  .description(description)
  .version(version)
  .configureOutput({ writeOut: printResult, writeErr: printError })
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();
for (const addCommand of subcommands) addCommand(program);

// Left to themselves, Commander and Node both exit with 1, which here means that a property fails.
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : ExitStatus.badInput;
  } else if (error instanceof UsageError) {
    printError(`error: ${error.message}\n`);
    process.exitCode = ExitStatus.badInput;
  } else {
    printError(`internal error: ${error instanceof Error ? error.stack : String(error)}\n`);
    process.exitCode = ExitStatus.unknown;
  }
});
