/** Reads a `#define`. */
import { cover, type Span } from "../../base/source";
import type { Reporter } from "../reporter";
import type { SourceToken } from "./tokens";

export const REST = "__VA_ARGS__";

export interface Macro {
  readonly name: SourceToken;
  /** Each with its position. Null if it has no brackets. The parameter `...` is called `REST`. */
  readonly parameters: ReadonlyMap<string, number> | null;
  readonly body: readonly SourceToken[];
  /** From its name to the end of its body. */
  readonly span: Span;
  /** The places that name it. */
  readonly uses: Span[];
}

export const BUILT_IN_MACROS: ReadonlySet<string> = new Set(["__LINE__", "__FILE__"]);

/** The name that must follow a directive's word. */
export function macroName(word: SourceToken, name: SourceToken | undefined, reporter: Reporter): SourceToken {
  if (name?.kind === "name" && name.text !== "defined") return name;
  return reporter.fail("preprocessor", `Expected the name of a macro after \`${word.text}\`.`, name ?? word);
}

export function readMacro(word: SourceToken, line: readonly SourceToken[], reporter: Reporter): Macro {
  const name = macroName(word, line[0], reporter);
  if (BUILT_IN_MACROS.has(name.text))
    reporter.fail("macro-definition", `\`${name.text}\` is built in, so it cannot be defined.`, name);
  const hasParameters = line[1]?.text === "(" && !line[1].isSpaced;
  const [parameters, bodyStart] = hasParameters ? readParameters(line, reporter) : [null, 1];
  const body = line.slice(bodyStart);
  body.forEach((token, index) => {
    const fault = faultInBody(body, index, parameters);
    if (fault) reporter.fail("macro-definition", fault, token);
  });
  return { name, parameters, body, span: cover(name, line[line.length - 1]), uses: [] };
}

function readParameters(line: readonly SourceToken[], reporter: Reporter): [Map<string, number>, number] {
  const parameters = new Map<string, number>();
  const fail = (message: string, at: number): never =>
    reporter.fail("macro-definition", message, line.at(at) ?? line[line.length - 1]);
  if (line[2]?.text === ")") return [parameters, 3];
  for (let at = 2; ; at += 2) {
    const isRest = line[at]?.text === "...";
    if (!isRest && line[at]?.kind !== "name")
      fail("Expected the name of a parameter. If the bracket starts the body, put a space before it.", at);
    const name = isRest ? REST : line[at].text;
    if (parameters.has(name)) fail(`\`${name}\` is a parameter twice.`, at);
    parameters.set(name, parameters.size);
    if (line[at + 1]?.text === ")") return [parameters, at + 2];
    if (isRest) fail("Expected `)` after `...`.", at + 1);
    if (line[at + 1]?.text !== ",") fail("Expected `,` or `)` after a parameter.", at + 1);
  }
}

function faultInBody(
  body: readonly SourceToken[],
  at: number,
  parameters: Macro["parameters"],
): string | null {
  const { text } = body[at];
  if (text === "##" && (at === 0 || at === body.length - 1)) return "`##` needs a token on each side.";
  if (text === "#" && parameters && !parameters.has(body[at + 1]?.text))
    return "In a macro with parameters, `#` must stand before one of them.";
  if (text === REST && !parameters?.has(REST)) return `\`${REST}\` needs \`...\` as the last parameter.`;
  return text === "__VA_OPT__" ? "`__VA_OPT__` is not supported." : null;
}

/** C lets a macro be defined again in just the same way. */
export function isSameMacro(one: Macro, other: Macro): boolean {
  const spelling = ({ parameters, body }: Macro): string =>
    JSON.stringify([parameters && [...parameters.keys()], spelt(body)]);
  return spelling(one) === spelling(other);
}

/** The tokens on one line, with a space wherever they had any. */
export function spelt(tokens: readonly SourceToken[], spell = (text: string): string => text): string {
  return tokens.map(({ text, isSpaced }, index) => (isSpaced && index > 0 ? " " : "") + spell(text)).join("");
}
