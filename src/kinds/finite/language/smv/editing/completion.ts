/** What fits at the caret. It goes by the tokens before it, since a text being typed seldom parses. */
import type { Completion } from "../../../../../engine/syntax/editing/description";
import type { Token } from "../../../../../engine/syntax/scanner";
import { CTL_PREFIXES, FUNCTIONS, LTL_INFIXES, LTL_PREFIXES, SECTION_KEYWORDS } from "../parsing/lexicon";
import { elementOf, type Declaration, type Namespace } from "./declarations";
import { GLOSSARY } from "./glossary";
import { detailOf, parameterList, type SmvFile } from "./nameFacts";
import {
  ASSIGNMENT_SNIPPETS,
  CASE_SNIPPET,
  CTL_PATTERNS,
  LTL_PATTERNS,
  PROPERTY_PATTERNS,
  TYPE_SNIPPETS,
  UNTIL_SNIPPETS,
} from "./snippets";
import { indexAt, nameEndingAt, openingAt, sectionAt } from "./tokenPlaces";

function keywords(words: Iterable<string>, kind: Completion["kind"] = "keyword"): Completion[] {
  return [...words].map((label) => ({ label, kind, documentation: GLOSSARY.get(label) }));
}

const SECTIONS = keywords([...SECTION_KEYWORDS].filter((keyword) => keyword !== "MDEFINE"));
const NEW_SECTION = [...SECTIONS, ...PROPERTY_PATTERNS];
const TRUTH_VALUES = keywords(["TRUE", "FALSE"], "constant");
const CALLS = keywords([...FUNCTIONS].filter((name) => name !== "init")).map((call) => ({
  ...call,
  snippet: `${call.label}($1)`,
}));
const CTL = [...keywords(CTL_PREFIXES, "operator"), ...UNTIL_SNIPPETS];
const LTL = keywords(LTL_PREFIXES, "operator");
const PREFIXES: Readonly<Record<string, readonly Completion[]>> = {
  SPEC: CTL,
  CTLSPEC: CTL,
  COMPUTE: CTL,
  LTLSPEC: LTL,
  CTLSTARSPEC: [
    ...keywords(
      ["A", "E", ...CTL_PREFIXES].filter((word) => !word.includes("B")),
      "operator",
    ),
    ...LTL,
  ],
  MUSPEC: keywords(["mu", "nu", "EX", "AX"], "operator"),
  PSLSPEC: keywords(["always", "never", "eventually!", "forall"], "operator"),
};
const OPENINGS: Readonly<Record<string, readonly Completion[]>> = {
  SPEC: CTL_PATTERNS,
  CTLSPEC: CTL_PATTERNS,
  LTLSPEC: LTL_PATTERNS,
};

export function completionsAt(file: SmvFile, offset: number): Completion[] {
  const { tokens, comments, text } = file.syntax;
  const inComment = comments.some(
    ({ start, end }) =>
      start < offset && (offset < end || (offset === end && !text.startsWith("/--", start))),
  );
  let last = indexAt(tokens, offset - 1);
  const typed = tokens[last]?.end >= offset ? tokens[last].kind : null;
  if (inComment || typed === "number") return [];
  if (typed === "name" || typed === "keyword") last--;
  const start = sectionAt(tokens, last);
  if (start < 0) return [{ label: "MODULE main", kind: "keyword" }];
  const section = tokens[start].text;
  if (tokens[last].text === "." && !/^(mu|nu)$/.test(tokens[last - 2]?.text))
    return membersOf(file, file.names.namespacesBefore(last));
  if (section === "MODULE") return last === start || openingAt(tokens, last) >= 0 ? [] : SECTIONS;
  if (section === "ISA") return last === start ? modulesFor(file, last) : NEW_SECTION;
  if (section === "CONSTANTS") return tokens[last].text === ";" ? NEW_SECTION : [];
  if (section === "COMPUTE" && last === start) return keywords(["MIN", "MAX"]);
  const opening = openingAt(tokens, last);
  const isList = /^(I?VAR|FROZENVAR|M?DEFINE|ASSIGN)$/.test(section);
  if (opening < 0 && (tokens[last].text === ";" || (isList && last === start))) {
    return section === "ASSIGN"
      ? [...ASSIGNMENT_SNIPPETS, ...assignable(file, last), ...NEW_SECTION]
      : NEW_SECTION;
  }
  if (isList && section.endsWith("VAR") && tokens[opening]?.text !== "(") return inType(file, last, opening);
  const isTarget =
    opening === last &&
    /^(init|next)$/.test(tokens[last - 1].text) &&
    /^(;|ASSIGN)$/.test(tokens[last - 2].text);
  if (section === "ASSIGN" && isTarget && openingAt(tokens, last - 1) < 0) return assignable(file, last);
  if (endsOperand(file, last)) return afterOperand(section, tokens[opening]?.text, isList);
  const values = valuesFor(file, comparedOrAssigned(tokens, last));
  const closing = tokens[opening]?.text === "case" && tokens[last].text === ";" ? keywords(["esac"]) : [];
  const allowsNext = /^(ASSIGN|TRANS|DEFINE|INVARSPEC|LTLSPEC)$/.test(section);
  const hasProcesses = tokens.some((token) => token.text === "process");
  return [
    ...(values ?? []),
    ...membersOf(file, file.names.visibleAt(last)),
    ...closing,
    ...(values
      ? []
      : [...(PREFIXES[section] ?? []), ...TRUTH_VALUES, ...named(file, file.names.constants.values())]),
    ...(last === start ? (OPENINGS[section] ?? []) : []),
    ...keywords(hasProcesses ? ["running"] : []),
    CASE_SNIPPET,
    ...CALLS.filter(({ label }) => allowsNext || label !== "next"),
  ];
}

function named({ syntax }: SmvFile, declarations: Iterable<Declaration>): Completion[] {
  const byName = new Map([...declarations].map((each) => [each.token.text, each]));
  return [...byName].map(([label, each]) => ({ label, kind: each.kind, detail: detailOf(syntax, each) }));
}

function membersOf(file: SmvFile, namespaces: readonly Namespace[]): Completion[] {
  return named(
    file,
    namespaces.flatMap(({ members }) => [...members.values()]),
  );
}

function assignable(file: SmvFile, index: number): Completion[] {
  const all = file.names.visibleAt(index).flatMap(({ members }) => [...members.values()]);
  return named(
    file,
    all.filter(({ kind, item }) => kind !== "definition" && item?.section.text !== "IVAR"),
  );
}

function modulesFor(file: SmvFile, index: number): Completion[] {
  const [own] = file.names.visibleAt(index);
  const others = [...file.names.modules.values()].filter(
    ({ inside }) => inside !== own && inside?.name !== "main",
  );
  return others.map((module) => {
    const places = (module.inside?.module?.parameters ?? []).map(({ text }, position) => ({
      text: `\${${position + 1}:${text.replaceAll("$", "\\$")}}`,
    }));
    return {
      ...named(file, [module])[0],
      snippet: module.token.text.replaceAll("$", "\\$") + parameterList(places),
    };
  });
}

function inType(file: SmvFile, last: number, opening: number): Completion[] {
  const { text } = file.syntax.tokens[last];
  if (file.syntax.tokens[opening]?.text === "{") {
    // The word being typed is itself declared by now.
    const typing = file.syntax.tokens[last + 1].start;
    return named(
      file,
      [...file.names.constants.values()].filter(({ token }) => token.start !== typing),
    );
  }
  if (text === "process") return modulesFor(file, last);
  if (text.endsWith("signed")) return keywords(["word"]);
  if (text === "of") return [...keywords(["boolean"]), ...TYPE_SNIPPETS];
  if (text === ":")
    return [...keywords(["boolean"]), ...modulesFor(file, last), ...keywords(["process"]), ...TYPE_SNIPPETS];
  if (endsOperand(file, last)) return file.syntax.tokens[last - 1].text === ".." ? keywords(["of"]) : [];
  return membersOf(file, file.names.visibleAt(last)).filter(
    ({ kind }) => kind === "definition" || kind === "parameter",
  );
}

function endsOperand({ syntax: { tokens }, names }: SmvFile, index: number): boolean {
  const { kind, text } = tokens[index];
  // The bounds of `EBF 1..3` and `F [1, 3]` come before the operand.
  if (kind === "number") return !/^([AE]B[FG]|BU)$/.test(tokens[index - 3]?.text);
  if (text === "]") return !LTL_PREFIXES.has(tokens[index - 5]?.text) && tokens[index - 5]?.text !== "U";
  if (kind === "name")
    return names.resolve(index).length > 0 || !/^(always|never|eventually!|until|before)/.test(text);
  return /^([)}]|esac|TRUE|FALSE|self)$/.test(text);
}

function afterOperand(section: string, opening: string | undefined, isList: boolean): Completion[] {
  const temporal = /^(LTL|CTLSTAR)SPEC$/.test(section)
    ? LTL_INFIXES
    : opening === "[" && section in PREFIXES
      ? ["U", "BU"]
      : [];
  const operators = keywords([...temporal, "in", "mod", "union", "xor", "xnor"], "operator");
  return opening || isList ? operators : [...NEW_SECTION, ...operators];
}

/** The index of the name whose values are wanted after the token at `last`, or -1. */
function comparedOrAssigned(tokens: readonly Token[], last: number): number {
  for (let at = last; at >= 0;) {
    const { text } = tokens[at];
    if (/^(=|!=|:=|in)$/.test(text)) return nameEndingAt(tokens, at - 1);
    const opening = openingAt(tokens, at);
    const bracket = tokens[opening]?.text;
    // A member of a set, or the value of an arm, is wanted for whatever the whole is wanted for.
    if ((bracket === "{" && /^[{,]$/.test(text)) || (bracket === "case" && text === ":")) at = opening - 1;
    else if (text === "(") at--;
    else if (text === "?" || text === ":")
      at = tokens.findLastIndex((token, index) => index < at && /^(:=|;)$/.test(token.text));
    else break;
  }
  return -1;
}

/** Null unless the name is known to be a boolean or of an enumeration. */
function valuesFor({ names, syntax }: SmvFile, index: number): Completion[] | null {
  const labels = names.aliasesOf(names.resolve(index)).flatMap(({ kind, item }) => {
    const type = kind === "variable" && item?.kind === "variable" ? elementOf(item.type) : null;
    if (type?.kind === "boolean") return ["TRUE", "FALSE"];
    return type?.kind === "enumeration" ? type.values.map(({ text }) => text) : [];
  });
  if (labels.length === 0) return null;
  return [...new Set(labels)].map((label) => ({
    label,
    kind: "constant",
    detail: `value of ${syntax.tokens[index].text}`,
  }));
}
