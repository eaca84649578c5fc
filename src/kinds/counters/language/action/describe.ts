/** What the editor knows about a text in Action Language. */
import { applyEdits, type Span, type TextEdit } from "../../../../engine/base/source";
import type {
  Completion,
  Description,
  Fact,
  HoverFacts,
  OutlineEntry,
} from "../../../../engine/syntax/editing/description";
import { readingsOf } from "../../../../engine/syntax/editing/readings";
import { type CompiledAction, compileAction } from "./compile";
import { isName, STATEMENT_KEYWORDS } from "./lexicon";
import type { Entry, Names } from "./names";
import type { ActionSyntax } from "./parse";
import { allModules, type Module } from "./syntax";

const GLOSSARY = new Map<string, readonly [meaning: string, snippet?: string]>([
  [
    "module",
    [
      "A part of the system, with variables of its own. Its action of the same name is what it does.",
      "module ${1:Name}()\n\t$0\n\t${1:Name}: ${2:step};\nendmodule",
    ],
  ],
  ["endmodule", ["Ends a module."]],
  ["integer", ["Variables with no bound, above or below.", "integer ${1:x};"]],
  ["boolean", ["Variables that are true or false.", "boolean ${1:flag};"]],
  ["enumerated", ["A variable with one of the listed values.", "enumerated ${1:pc} {${2:idle}, ${3:busy}};"]],
  [
    "parameterized",
    [
      "A constant whose value is left open: a property must hold for every value.",
      "parameterized integer ${1:size};",
    ],
  ],
  ["initial", ["A condition on the first state.", "initial: ${1:x = 0};"]],
  [
    "restrict",
    ["A condition on every state. A step that would break it is not taken.", "restrict: ${1:x >= 0};"],
  ],
  ["spec", ["A property in CTL.", "spec: AG(${1:x >= 0});"]],
  [
    "others",
    ["What every other instance of this module does in the same step.", "others(${1:state' = idle})"],
  ],
  ["invariant", ["`AG`: in every reachable state.", "invariant($1)"]],
  ["eventually", ["`AF`: at some time on every path.", "eventually($1)"]],
  ["AG", ["On every path, always.", "AG($1)"]],
  ["AF", ["On every path, at some time.", "AF($1)"]],
  ["AX", ["In every next state.", "AX($1)"]],
  ["AU", ["On every path the second operand comes true, and the first holds until then.", "AU($1, $2)"]],
  ["EG", ["On some path, always.", "EG($1)"]],
  ["EF", ["On some path, at some time.", "EF($1)"]],
  ["EX", ["In some next state.", "EX($1)"]],
  ["EU", ["On some path the second operand comes true, and the first holds until then.", "EU($1, $2)"]],
  ["|", ["Asynchronous composition: one side moves, and the other's variables keep their values."]],
  ["&", ["Synchronous composition: both sides move at once. One that is disabled stands still."]],
  ["'", ["The value after the step. A variable that an action never primes keeps its value."]],
  ["#", ["How many instances of a counted module there are, or how many meet a condition."]],
]);

const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

function outlineOf(module: Module, text: string): OutlineEntry {
  const children: OutlineEntry[] = [
    ...module.declarations.map(({ name, type }) => ({
      name: name.text,
      kind: "variable" as const,
      detail: type,
      span: name.span,
    })),
    ...module.modules.map((inner) => outlineOf(inner, text)),
    ...module.actions.map(({ name, span }) => ({
      name: name.text,
      kind: "definition" as const,
      detail: "action",
      span,
    })),
    ...module.spec.map(({ body, span }) => ({
      name: text.slice(body.span.start, body.span.end).replace(/\s+/g, " "),
      kind: "property" as const,
      span,
    })),
  ];
  return {
    name: module.name.text || "module",
    kind: "module",
    span: module.span,
    children: children.sort((a, b) => a.span.start - b.span.start),
  };
}

function completionsAt(
  { tokens, modules, comments }: ActionSyntax,
  names: Names,
  offset: number,
): Completion[] {
  if (comments.some(({ start, end }) => start < offset && offset <= end)) return [];
  const module = allModules(modules).findLast(({ span }) => holds(span, offset)) ?? null;
  const before = tokens.filter(
    ({ end, kind }) => kind !== "end" && (end < offset || (end === offset && kind === "symbol")),
  );
  const offered = (entries: Iterable<Entry>): Completion[] =>
    Array.from(entries, ({ name, kind }) => ({ label: name, kind }));
  const words = (wanted: (word: string) => boolean): Completion[] =>
    [...GLOSSARY]
      .filter(([word]) => /^\w/.test(word) && wanted(word))
      .map(([label, [documentation, snippet]]) => ({ label, kind: "keyword", documentation, snippet }));
  const last = before.at(-1)?.text;
  if (last === "#") return offered(names.visible("modules", module));
  if (last === ".") {
    const owner = names.find(
      "modules",
      before.findLast(({ kind }) => kind === "name")?.text ?? "",
      module,
    )?.module;
    return offered(names.visible("variables", owner ?? null).filter((entry) => entry.owner === owner));
  }
  const colon = before.findLastIndex(
    ({ text }) => text === ":" || text === ";" || STATEMENT_KEYWORDS.has(text),
  );
  if (before[colon]?.text !== ":")
    return words((word) => (module ? STATEMENT_KEYWORDS.has(word) : word === "module"));
  const head = before[colon - 1] as (typeof before)[number] | undefined;
  const parts = offered(
    [...names.visible("actions", module), ...names.visible("modules", module)].filter(
      ({ name }) => name !== module?.name.text,
    ),
  );
  if (last === "|" || last === "&") return parts;
  const operators = words(
    (word) =>
      !STATEMENT_KEYWORDS.has(word) && (word === "others" ? head?.kind === "name" : head?.text === "spec"),
  );
  const values = offered([...names.visible("variables", module), ...names.constants.values()]);
  return [...values, ...(last === ":" && head?.kind === "name" ? parts : []), ...operators];
}

function hoverAt(
  { tokens }: ActionSyntax,
  { model, names }: CompiledAction,
  offset: number,
): HoverFacts | null {
  const token = tokens.find(({ start, end }) => start <= offset && offset < end);
  const meaning = token && GLOSSARY.get(token.text);
  if (!token || !meaning || names?.entries.some(({ name }) => name === token.text)) return null;
  const claim = model?.properties.find(({ span }) => holds(span, offset))?.claim;
  const facts: Fact[] = [{ text: meaning[0] }, ...(claim?.kind === "ctl" ? readingsOf(claim.formula) : [])];
  return { span: { start: token.start, end: token.end }, facts };
}

/** Indents each line by the modules around it, and further if it goes on with a statement. */
function indented({ text, tokens, comments }: ActionSyntax): string {
  const edits: TextEdit[] = [];
  const indent = (start: number, levels: number): void => {
    let from = start;
    while (text[from - 1] === " " || text[from - 1] === "\t") from--;
    if (from === 0 || /[\r\n]/.test(text[from - 1]))
      edits.push({ span: { start: from, end: start }, text: "  ".repeat(levels) });
  };
  let [depth, comment] = [0, 0];
  tokens.forEach((token, index) => {
    const begins =
      STATEMENT_KEYWORDS.has(token.text) || tokens[index + 1]?.text === ":" || token.kind === "end";
    const levels = depth + Number(!begins);
    for (; comment < comments.length && comments[comment].start < token.start; comment++)
      indent(comments[comment].start, levels);
    if (token.text === "endmodule") depth = Math.max(0, depth - 1);
    if (token.end > token.start) indent(token.start, token.text === "endmodule" ? depth : levels);
    if (token.text === "module") depth++;
  });
  return applyEdits(text, edits);
}

export function describeAction(text: string): Description {
  const compiled = compileAction(text);
  const { diagnostics, syntax, names } = compiled;
  if (!syntax || !names) return { diagnostics };
  return {
    diagnostics,
    symbols: () => names.entries,
    objectToName: (name) => (isName(name) ? null : `\`${name}\` would not be read as a name.`),
    outline: () => syntax.modules.map((module) => outlineOf(module, text)),
    completions: (offset) => completionsAt(syntax, names, offset),
    hover: (offset) => hoverAt(syntax, compiled, offset),
    format: () => indented(syntax),
  };
}
