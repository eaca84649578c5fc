/** What the hover says of a declared name. */
import { counted } from "../../../../../engine/base/numbers";
import type { Span } from "../../../../../engine/base/source";
import { abbreviated } from "../../../../../engine/base/wording";
import type { Domain, Variable } from "../../../model/model";
import { bitCount, sizeOf } from "../../../symbolic/codes";
import type { Fact } from "../../../../../engine/syntax/editing/description";
import { oneLine } from "../../../../../engine/syntax/scanner";
import type { SmvAnalysis } from "../compile";
import { describe } from "../expressions/typing";
import { scalarsOf, type Meaning } from "../flattening/scope";
import type { ItemOf, SmvSyntax, TypeSyntax } from "../parsing/syntax";
import { elementOf, type Declaration } from "./declarations";
import type { Names } from "./names";
import { opensSection } from "../parsing/lexicon";
import { nameEndingAt, openingAt } from "./tokenPlaces";

export interface SmvFile {
  readonly analysis: SmvAnalysis;
  readonly syntax: SmvSyntax;
  readonly names: Names;
}

const MAX_LISTED = 6;

/** A part of the text on one line, cut to `maxLength` characters. */
export function excerpt({ text, comments }: SmvSyntax, { start, end }: Span, maxLength = 160): string {
  const line = oneLine(text, comments, { start, end: Math.min(end, start + maxLength * 20) }).trim();
  return abbreviated(line, maxLength);
}

/** A few words beside a name in a list. */
export function detailOf(syntax: SmvSyntax, { kind, item, inside }: Declaration): string {
  if (kind === "module") return `module${parameterList(inside?.module?.parameters ?? [])}`;
  if (item?.kind === "definition") return `:= ${excerpt(syntax, item.body.span, 40)}`;
  return item?.kind === "variable" && kind !== "constant" ? excerpt(syntax, item.type.span, 40) : kind;
}

export function parameterList(parameters: readonly { text: string }[]): string {
  return parameters.length > 0 ? `(${parameters.map(({ text }) => text).join(", ")})` : "";
}

export function factsOf(file: SmvFile, declaration: Declaration): Fact[] {
  const { syntax, analysis } = file;
  const { kind, token, item, owner, inside, values } = declaration;
  const instances = analysis.hierarchy?.instances ?? [];
  if (kind === "module") {
    const paths = instances.filter(({ module }) => module === inside?.module).map(({ path }) => path);
    const code = `MODULE ${token.text}${parameterList(inside?.module?.parameters ?? [])}`;
    if (token.text === "main") return [{ code }, { text: "The model starts here." }];
    if (paths.length > 0) return [{ code }, { label: "Instances", text: listed(paths) }];
    const isUnused = analysis.partialModel && !inside?.includedBy.length;
    return isUnused ? [{ code }, { text: "It has no instance, so it is no part of the model." }] : [{ code }];
  }
  if (kind === "constant") return [{ code: token.text }, constantFact(syntax, token.text)];
  if (kind === "parameter") {
    if (item) return [{ code: token.text }, { text: "Bound in this formula." }];
    const actuals = values.map(({ span }) => excerpt(syntax, span, 40));
    const uses = actuals.length > 0 ? ` It stands for ${listed(actuals)}.` : "";
    return [{ code: token.text }, { text: `A parameter of \`${owner?.name}\`.${uses}` }];
  }
  if (!item)
    return [{ code: token.text }, { label: "Prefix of", text: listed([...(inside?.members.keys() ?? [])]) }];
  if (kind === "property") return [];
  const heading = { code: `${item.section.text} ${excerpt(syntax, item.span)}` };
  const meanings = instances
    .flatMap(({ members }) => members.get(token.text) ?? [])
    .flatMap(({ span, meaning }) => (span.start === item.span.start && meaning ? [meaning] : []))
    .filter((meaning) => meaning.kind !== "invalid");
  if (item.kind !== "variable") {
    const types = [...new Set(meanings.map(describe))].join(" or ");
    return [heading, { text: `A name for ${types || "an expression"}. It adds no bits to the state.` }];
  }
  if (kind === "variable")
    return [heading, ...sizeFacts(item.type, meanings), ...changeFacts(file, declaration, item, meanings)];
  if (!inside) return [heading];
  const isProcess = item.type.kind === "instance" && item.type.isProcess;
  const pace = isProcess
    ? "A process: at each step, just one process moves."
    : "It moves in step with the module around it.";
  const members = [...inside.members.values()].filter((member) => member.kind !== "parameter");
  const contents =
    members.length > 0 ? [{ label: "Has", text: listed(members.map((member) => member.token.text)) }] : [];
  return [heading, { text: pace }, ...contents];
}

function listed(all: readonly string[]): string {
  const texts = [...new Set(all)];
  const more = texts.length > MAX_LISTED ? ` and ${texts.length - MAX_LISTED} more` : "";
  return (
    texts
      .slice(0, MAX_LISTED)
      .map((text) => `\`${text}\``)
      .join(", ") + more
  );
}

function constantFact(syntax: SmvSyntax, name: string): Fact {
  const owners = syntax.modules
    .flatMap(({ items }) => items)
    .flatMap((item) => {
      if (item.kind !== "variable") return [];
      const type = elementOf(item.type);
      const hasIt = type.kind === "enumeration" && type.values.some(({ text }) => text === name);
      return hasIt ? [excerpt(syntax, item.name.span)] : [];
    });
  return { text: owners.length > 0 ? `A value of ${listed(owners)}.` : "A symbolic constant." };
}

function variablesOf(meaning: Meaning): Variable[] {
  return scalarsOf(meaning).flatMap((scalar) => (scalar.kind === "variable" ? [scalar.variable] : []));
}

/** For a module without instances, where the type can be read without evaluating anything. */
function literalDomain(type: TypeSyntax): Domain | null {
  if (type.kind === "boolean") return { kind: "boolean" };
  if (type.kind === "enumeration")
    return { kind: "enumeration", values: type.values.map(({ text }) => text) };
  const terms = type.kind === "range" ? type.range.operands : type.kind === "word" ? [type.width] : [];
  if (terms.length === 0 || !terms.every(({ token }) => /^\d{1,9}$/.test(token.text))) return null;
  const [low, high] = terms.map(({ token }) => Number(token.text));
  if (type.kind === "word") return low <= 64 ? { kind: "word", width: low, signed: type.signed } : null;
  return low <= high ? { kind: "range", low, high } : null;
}

function sizeFacts(type: TypeSyntax, meanings: readonly Meaning[]): Fact[] {
  const instances = meanings.map((meaning) => variablesOf(meaning).map(({ domain }) => domain));
  const literal = literalDomain(type);
  if (instances.length === 0 && literal) instances.push([literal]);
  const sizes = instances
    .filter(({ length }) => length > 0)
    .map(([domain, ...others]) => {
      const bits = bitCount(domain);
      const values = bits > 32 ? `2^${bits} values` : counted(sizeOf(domain), "value");
      const elements = type.kind === "array" ? `${counted(others.length + 1, "element")} of ` : "";
      return `${elements}${values}, in ${counted(bits * (others.length + 1), "bit")}`;
    });
  return sizes.length > 0 ? [{ text: `${[...new Set(sizes)].slice(0, MAX_LISTED).join("; or ")}.` }] : [];
}

function changeFacts(
  file: SmvFile,
  declaration: Declaration,
  { section }: ItemOf<"variable">,
  meanings: readonly Meaning[],
): Fact[] {
  const limits = (...keywords: string[]): string => {
    const present = keywords.filter((keyword) => file.syntax.tokens.some(({ text }) => text === keyword));
    const verb = present.length > 1 ? "allow" : "allows";
    return present.length > 0 ? `, as far as \`${present.join("` and `")}\` ${verb}` : "";
  };
  if (section.text === "IVAR")
    return [
      { text: `An input: it is chosen freely at each step${limits("TRANS")}, and is no part of the state.` },
    ];
  const moments = assignedMoments(file, declaration);
  if (moments.has("always")) return [{ text: "In every state, its assignment gives its value." }];
  const sentences: string[] = [];
  if (section.text === "FROZENVAR") sentences.push("It keeps its first value forever.");
  else if (!moments.has("next"))
    sentences.push(`No \`next\` assigns it, so it changes freely at each step${limits("TRANS", "INVAR")}.`);
  else {
    const free = unassignedAmong(file.analysis, meanings.flatMap(variablesOf));
    if (free.length > 0)
      sentences.push(
        `No \`next\` assigns ${listed(free)}, which ${free.length > 1 ? "change" : "changes"} freely at each step${limits("TRANS", "INVAR")}.`,
      );
  }
  if (!moments.has("init"))
    sentences.push(`No \`init\` assigns it, so it starts with any value${limits("INIT", "INVAR")}.`);
  return sentences.map((text) => ({ text }));
}

/** Read from the tokens, so that an assignment counts although it has an error or no instance. */
function assignedMoments({ syntax: { tokens }, names }: SmvFile, declaration: Declaration): Set<string> {
  const moments = new Set<string>();
  let section = "";
  tokens.forEach((token, index) => {
    if (opensSection(token)) section = token.text;
    if (token.text !== ":=" || section !== "ASSIGN") return;
    if (!names.aliasesOf(names.resolve(nameEndingAt(tokens, index - 1))).includes(declaration)) return;
    const isAlways = tokens[index - 1].text !== ")";
    moments.add(isAlways ? "always" : tokens[openingAt(tokens, index - 2) - 1]?.text);
  });
  return moments;
}

/** The elements or instances that are left out where others are assigned. Only a sound model can tell. */
function unassignedAmong(
  { partialModel, diagnostics }: SmvAnalysis,
  variables: readonly Variable[],
): string[] {
  if (!partialModel || diagnostics.some(({ severity }) => severity === "error")) return [];
  const assigned = new Set(
    partialModel.assignments.filter(({ kind }) => kind !== "init").map(({ target }) => target),
  );
  return variables.filter((variable) => !assigned.has(variable)).map(({ name }) => name);
}
