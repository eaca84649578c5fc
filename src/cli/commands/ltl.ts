import { Option, type Command } from "commander";
import type { AutomatonFormat, Construction, TextDocument } from "../../engine";
import type { TranslatedSubject } from "../../calculators/automata/building";
import { diagnosticText } from "../diagnosticText";
import { ExitStatus, UsageError } from "../exitStatus";
import { readInputFile } from "../inputFile";
import { parseSeconds, wholeNumberParser } from "../optionValues";
import { printError, printResult } from "../output";
import { decodeText, LineMap } from "../../engine";

interface Flags {
  readonly file?: string;
  readonly buchi?: boolean;
  readonly json?: boolean;
  readonly format?: AutomatonFormat;
  readonly construction: Construction;
  readonly raw?: boolean;
  readonly timeout?: number;
  readonly maxStates: number;
}

const CONSTRUCTIONS: readonly Construction[] = ["couvreur", "gpvw", "classical", "transitions", "symbolic"];
const RAW = { rewrite: false, prune: false, simulation: false, determinise: false };
const EDGES_PER_STATE = 16;

function documentOf(formula: string | undefined, file: string | undefined): TextDocument {
  if ((formula === undefined) === (file === undefined))
    throw new UsageError("give either a formula or --file");
  if (file === undefined) return { name: "formula", text: formula ?? "" };
  const input = readInputFile(file);
  if ("problem" in input) throw new UsageError(`${file}: ${input.problem}`);
  return { name: file, text: decodeText(input.bytes) };
}

function jsonLine({ states, edges, word, marks, strength, deterministic }: TranslatedSubject): string {
  const witness = word && { letters: word.items, loopStart: word.loopStart };
  return `${JSON.stringify({ states, edges, satisfiable: word !== null, marks, class: strength, deterministic, word: witness })}\n`;
}

async function translate(formula: string | undefined, flags: Flags): Promise<void> {
  const { automatonBudget, translateEach } = await import("../../calculators/automata/api");
  const document = documentOf(formula, flags.file);
  const { construction, format = "hoa", maxStates } = flags;
  const options = {
    ...(flags.raw && RAW),
    construction,
    buchi: flags.buchi === true || format === "never",
    limits: { states: maxStates, edges: EDGES_PER_STATE * Math.max(maxStates, 4096) },
  };
  const { diagnostics, results } = translateEach(document, options, () =>
    automatonBudget(flags.timeout ?? Infinity),
  );
  const lines = new LineMap(document.text);
  for (const diagnostic of diagnostics) printError(diagnosticText(document.name, lines, diagnostic));
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) {
    if (flags.json) printResult(`${JSON.stringify({ error: errors[0].message, code: errors[0].code })}\n`);
    process.exitCode = ExitStatus.badInput;
    return;
  }
  let isEmpty = true;
  for (const result of results) {
    isEmpty = false;
    const output = "diagnostic" in result ? result : flags.json ? jsonLine(result) : result.format(format);
    if (typeof output === "string") {
      printResult(output);
      continue;
    }
    const { message, code } = output.diagnostic;
    printError(diagnosticText(document.name, lines, { ...output.diagnostic, severity: "error" }));
    if (flags.json) printResult(`${JSON.stringify({ satisfiable: "unknown", error: message, code })}\n`);
    process.exitCode = ExitStatus.unknown;
  }
  if (isEmpty) throw new UsageError(`${flags.file ?? "the text"} holds nothing to translate`);
}

export function addCommand(program: Command): void {
  program
    .command("ltl")
    .description("translate an LTL formula to a generalised Büchi automaton")
    .argument("[formula]", "in NuSMV's, Spin's or Spot's spelling")
    .option("--file <file>", "take every formula of a .ltl file, or every automaton of a .hoa file")
    .option("--buchi", "give a state-based Büchi automaton")
    .option("--json", "print the automaton's size, and whether the formula is satisfiable")
    .addOption(
      new Option("--format <format>", "how to print the automaton (default: hoa)")
        .choices(["hoa", "dot", "never"])
        .conflicts("json"),
    )
    .addOption(
      new Option("--construction <name>", "the translation").choices(CONSTRUCTIONS).default("couvreur"),
    )
    .option("--raw", "neither rewrite the formula nor reduce the automaton")
    .option("--timeout <seconds>", "the time for each formula, and for reading and printing", parseSeconds)
    .option("--max-states <count>", "the budget of states", wholeNumberParser(1, 1_000_000), 4096)
    .addHelpText("after", "\nExit status: 0 translated; 2 bad input or usage; 3 a limit was reached.")
    .action(translate);
}
