/** The flags of `munu check`: those of every kind, and those that the manifests add. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { type CheckOptions, decodeText, type KindOption } from "../engine";
import { formatOf } from "../engine/runtime/manifest";
import { registry } from "../kinds/registry";
import { UsageError } from "./exitStatus";
import { readInputFile } from "./inputFile";
import { maxVariables } from "./largeStack";
import { parseSeconds, wholeNumberParser } from "./optionValues";

export interface Flags {
  readonly json?: boolean;
  readonly stats?: boolean;
  readonly table?: boolean;
  readonly steps?: boolean;
  readonly timeout?: number;
  readonly maxNodes?: number;
  readonly method?: string;
  readonly property?: readonly string[];
  readonly properties?: string;
  readonly const?: Readonly<Record<string, string>>;
  readonly saveOrder?: string;
}

const KIND_OPTIONS: readonly KindOption[] = registry.manifests.flatMap(({ options }) =>
  options.filter((option) => typeof option !== "string"),
);
const METHODS = [...new Set(registry.manifests.flatMap(({ methods }) => methods))];

function appended(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

function parseConstants(text: string, earlier: Flags["const"] = {}): Flags["const"] {
  const constants = new Map(Object.entries(earlier));
  for (const pair of text.split(",")) {
    const [, name, value] = /^\s*([^\s=]+)\s*=\s*([^=]*[^\s=])\s*$/.exec(pair) ?? [];
    if (!name) throw new InvalidArgumentError(`Expected NAME=VALUE, as in N=3,p=0.5, but found "${pair}".`);
    if (constants.has(name)) throw new InvalidArgumentError(`${name} is given twice.`);
    constants.set(name, value);
  }
  return Object.fromEntries(constants);
}

export function addFlags(command: Command): void {
  command
    .option("--json", "print one line of JSON for each file")
    .option("--stats", "count the reachable states, and say where the time and memory went")
    .option("--timeout <seconds>", "the time for each file; what is left is then unknown", parseSeconds)
    .option("--max-nodes <count>", "the budget of live BDD nodes", wholeNumberParser(1000, 250_000_000))
    .option("--method <name>", `use one method: ${METHODS.join(", ")}`)
    .option("--property <text>", "check this in place of the file's properties; may be repeated", appended)
    .option("--properties <file>", "the same from a file, with one property a line")
    .option("--const <values>", "give open constants their values, as in N=3,p=0.5", parseConstants)
    .option("--steps", "print the captions of each property's run, one a line")
    .option("--table", "print each trace as a table of all its values");
  for (const { flag, help, choices, takes } of KIND_OPTIONS) {
    const option = new Option(flag, help);
    command.addOption(
      choices ? option.choices(choices) : takes === "list" ? option.argParser(appended) : option,
    );
  }
}

function textOf(flag: string, path: string): string {
  const input = readInputFile(path);
  if ("problem" in input) throw new UsageError(`${flag} ${path}: ${input.problem}`);
  return decodeText(input.bytes);
}

/** One property a line. Lines that are empty, or are comments in the model's language, are left out. */
function propertiesIn(text: string, modelName: string): string[] {
  const manifest = registry.manifestFor(modelName);
  const comment = manifest && formatOf(manifest, modelName)?.comment;
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  return lines.filter((line) => line !== "" && !(comment && line.startsWith(comment)));
}

/** Reads the files that the flags name, and gives the options for each model. */
export function optionsOf(flags: Flags): (modelName: string) => CheckOptions {
  const { method, property, properties: path } = flags;
  if (method !== undefined && !METHODS.includes(method))
    throw new UsageError(`--method ${method}: the methods are ${METHODS.join(", ")}`);
  const listed = path === undefined ? null : textOf("--properties", path);
  const own = KIND_OPTIONS.map(({ name, flag, takes }) => {
    const value: unknown = Reflect.get(flags, new Option(flag).attributeName());
    return [name, takes === "file" && typeof value === "string" ? textOf(flag.split(" ")[0], value) : value];
  });
  return (modelName) => {
    const fromFile = listed === null ? null : propertiesIn(listed, modelName);
    if (fromFile?.length === 0) throw new UsageError(`--properties ${path}: there is no property in it`);
    return {
      ...(Object.fromEntries(own) as object),
      audience: flags.json ? "program" : "terminal",
      countReachable: flags.stats,
      profile: flags.stats === true || flags.saveOrder !== undefined,
      timeoutSeconds: flags.timeout,
      maxNodes: flags.maxNodes,
      maxVariables,
      method,
      properties: fromFile ? [...(property ?? []), ...fromFile] : property,
      constants: flags.const,
      steps: flags.steps,
    };
  };
}
