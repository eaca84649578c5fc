import { type Command, InvalidArgumentError, Option } from "commander";
import type { Diagram, TextDocument } from "../../engine";
import type { FunctionFigures } from "../../calculators/obdd/types";
import { diagnosticText } from "../diagnosticText";
import { ExitStatus, UsageError } from "../exitStatus";
import { readInputFile } from "../inputFile";
import { parseSeconds, wholeNumberParser } from "../optionValues";
import { printError, printResult } from "../output";
import { decodeText, LineMap } from "../../engine";

type Format = "dot" | "svg" | "tikz";

/** The most nodes that each format is written for. SVG and TikZ need a layout. */
const MAX_NODES: Record<Format, number> = { dot: 1_000_000, svg: 5000, tikz: 5000 };

interface Flags {
  readonly order?: string;
  readonly json?: boolean;
  readonly format?: Format;
  readonly param?: ReadonlyMap<string, number>;
  readonly sift?: boolean;
  readonly timeout?: number;
  readonly maxNodes?: number;
}

function addSize(text: string, sizes: Flags["param"]): Map<string, number> {
  const match = /^([^=\s]+)\s*=\s*(\d{1,9})$/.exec(text);
  if (!match) throw new InvalidArgumentError("Expected a name and a whole number, as in n=4.");
  return new Map(sizes).set(match[1], Number(match[2]));
}

async function pictureText(diagram: Diagram, format: Format): Promise<string> {
  if (format === "dot") return (await import("../../drawing/obdd/obddDot")).obddToDot(diagram);
  const { obddScene } = await import("../../drawing/obdd/obddFiles");
  if (format === "svg") return (await import("../../drawing/scene/svg")).sceneToSvg(obddScene(diagram));
  return (await import("../../drawing/scene/tikz")).sceneToTikz(obddScene(diagram));
}

function summaryText(diagram: Diagram, figures: readonly FunctionFigures[], json?: boolean): string {
  const order = diagram.levels.map(({ label }) => label);
  const levels = diagram.levels.map(({ nodeCount }) => nodeCount);
  const functions = figures.map(({ name, nodes, models }) => ({ name, nodes, models }));
  const { models } = functions[functions.length - 1];
  if (json) return `${JSON.stringify({ nodes: diagram.nodeCount, models, order, levels, functions })}\n`;
  const counts =
    functions.length === 1
      ? [`models: ${models}`]
      : functions.map((each) => `${each.name}: ${each.nodes} nodes, ${each.models} models`);
  return [
    `nodes: ${diagram.nodeCount}`,
    ...counts,
    `order: ${order.join(", ")}`,
    `levels: ${levels.join(", ")}`,
    "",
  ].join("\n");
}

async function run(formula: string, flags: Flags): Promise<void> {
  const { buildDiagram } = await import("../../calculators/obdd/wholeDiagram");
  let document: TextDocument = { name: "formula", text: formula };
  if (/\.(bool|cnf|dimacs)$/i.test(formula)) {
    const input = readInputFile(formula);
    if ("problem" in input) throw new UsageError(`${formula}: ${input.problem}`);
    document = { name: formula, text: decodeText(input.bytes) };
  }
  const { format, order } = flags;
  const { diagnostics, orderDiagnostics, result } = buildDiagram(document, {
    order,
    sizes: flags.param,
    sift: flags.sift,
    nodeLimit: format ? MAX_NODES[format] : 0,
    maxNodes: flags.maxNodes,
    timeoutSeconds: flags.timeout,
  });
  const lines = new LineMap(document.text);
  for (const each of diagnostics) printError(diagnosticText(document.name, lines, each));
  for (const each of orderDiagnostics) printError(diagnosticText("--order", new LineMap(order ?? ""), each));

  if (!result) process.exitCode = ExitStatus.badInput;
  else if ("refusal" in result) {
    printError(`error: ${result.refusal}\n`);
    process.exitCode = ExitStatus.unknown;
  } else if (!format) printResult(summaryText(result.diagram, result.figures, flags.json));
  else if (!result.diagram.truncated) printResult(await pictureText(result.diagram, format));
  else {
    const [size, limit] = [result.diagram.nodeCount, MAX_NODES[format]].map((count) =>
      count.toLocaleString("en"),
    );
    printError(`error: the diagram has ${size} nodes, and ${format} is written for at most ${limit}.\n`);
    process.exitCode = ExitStatus.unknown;
  }
}

export function addCommand(program: Command): void {
  program
    .command("bdd")
    .description("build the OBDD of a formula")
    .argument("<formula>", "a formula, or a .bool, .cnf or .dimacs file")
    .option("--order <names>", "the variables, top first; those left out go last")
    .option("--json", "print the counts as one line of JSON")
    .addOption(
      new Option("--format <format>", "print the picture").choices(Object.keys(MAX_NODES)).conflicts("json"),
    )
    .option("--param <name=value>", "set a size that the document declares with `param`", addSize)
    .option("--sift", "improve the order by sifting")
    .option("--timeout <seconds>", "give up after this time", parseSeconds)
    .option("--max-nodes <count>", "the budget of live BDD nodes", wholeNumberParser(1000, 250_000_000))
    .addHelpText("after", "\nExit status: 0 built; 2 bad input or usage; 3 a limit was reached.")
    .action(run);
}
