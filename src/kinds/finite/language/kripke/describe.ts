/** What the editor offers in a `.kripke` file. */
import { append } from "../../../../engine/base/multimap";
import type { Span } from "../../../../engine/base/source";
import { formulasOf } from "../../model/model";
import type { Completion, Description, NamedSymbol } from "../../../../engine/syntax/editing/description";
import { readingsOf } from "../../../../engine/syntax/editing/readings";
import type { Token } from "../../../../engine/syntax/scanner";
import { analyseKripke } from "./compile";
import { formatKripke } from "./format";
import { extensions, roleInFormula } from "./formulas";
import { FORMULA_WORDS, HEADINGS, objectionToName } from "./lexicon";
import { homeOf, type Structure } from "./structure";

const MAX_LISTED = 12;

const LINE_STARTS: readonly Completion[] = [
  ["init", "Initial states", "init ${1:s0}"],
  ["fair", "States that a fair path visits again and again", "fair ${1:s0}"],
  ["props", "Propositions that may label no state", "props ${1:p}"],
  ["ctl", "A CTL property", "ctl ${1:AG p}"],
  ["ltl", "An LTL property", "ltl ${1:G F p}"],
  ["ctlstar", "A CTL* property", "ctlstar ${1:E G F p}"],
  ["invariant", "Holds in every reachable state", "invariant ${1:p}"],
  ["mu", "A least fixpoint", "mu Z . ${1:p | EX Z}"],
  ["nu", "A greatest fixpoint", "nu Z . ${1:p & EX Z}"],
  ["compute", "A shortest or longest distance", "compute MIN [${1:p}, ${2:q}]"],
  ["abstraction", "States to merge into one", "abstraction group ${1:name} := ${2:s0, s1}"],
].map(([label, detail, snippet]) => ({ label, detail, snippet, kind: "keyword" }));

const OPERATORS: Readonly<Partial<Record<string, string>>> = {
  SPEC: "AG AF AX EG EF EX A E U",
  LTLSPEC: "G F X U V",
  CTLSTARSPEC: "A E G F X U V",
  MUSPEC: "EX AX mu nu",
};

const plain = ({ start, end }: Span): Span => ({ start, end });
const covers = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => `\`${name}\``);
  const more = names.length - shown.length;
  return shown.length === 0 ? "none" : shown.join(", ") + (more > 0 ? `, and ${more} more` : "");
}

export function describeKripke(text: string): Description {
  const { structure, partial, diagnostics } = analyseKripke(text);
  if (!structure) return { diagnostics };
  const properties = partial?.model.properties ?? [];
  return {
    diagnostics,
    symbols: () => symbolsOf(structure),
    objectToName(name, { kind, name: old }) {
      const isSpoken = structure.formulas.some(({ tokens }) => tokens.some((token) => token.text === old));
      if (kind === "state" && isSpoken && (FORMULA_WORDS.has(name) || /^\d/.test(name)))
        return `A formula speaks of this state, and \`${name}\` would mean something else there.`;
      return objectionToName(name, kind === "state" ? "state" : "proposition");
    },
    hover(offset) {
      const property = properties.find(({ span }) => covers(span, offset));
      return property
        ? { span: property.span, facts: formulasOf(property.query).flatMap((formula) => readingsOf(formula)) }
        : null;
    },
    completions: (offset) => completionsAt(structure, offset),
    format: () => formatKripke(structure.syntax),
    outline: () => [
      ...[...structure.states.values()].map((state) => ({
        name: state.name,
        kind: "state" as const,
        detail: `{${state.labels.join(", ")}}`,
        span: homeOf(state).span,
      })),
      ...properties.map(({ text, kind, span }) => ({
        name: text,
        kind: "property" as const,
        detail: kind,
        span,
      })),
    ],
  };
}

function symbolsOf(structure: Structure): NamedSymbol[] {
  const { states, propositions, initial, syntax, fairSets, formulas } = structure;
  const uses = new Map<string, Span[]>();
  const note = (role: string | null, token: Token): void => {
    const key = `${role} ${token.text}`;
    append(uses, key, plain(token));
  };
  for (const list of [...syntax.statements.filter(({ kind }) => kind === "initial"), ...fairSets])
    if ("names" in list) for (const token of list.names) note("state", token);
  for (const token of formulas.flatMap(({ tokens }) => tokens))
    note(roleInFormula(structure, token.text), token);

  const stateSymbols = [...states.values()].map((state): NamedSymbol => {
    const { name, labels, mentions, successors } = state;
    const home = homeOf(state);
    return {
      name,
      kind: "state",
      declarations: [plain(home.name)],
      references: [
        ...mentions.filter((other) => other !== home).map((other) => plain(other.name)),
        ...(uses.get(`state ${name}`) ?? []),
      ],
      facts: () => [
        { code: `${initial.has(name) ? `init ${name}\n` : ""}${name} {${labels.join(", ")}}` },
        { label: "Successors", text: listed([...successors]) },
        {
          label: "Predecessors",
          text: listed(
            [...states.values()].filter((other) => other.successors.has(name)).map((other) => other.name),
          ),
        },
      ],
    };
  });
  const propositionSymbols = [...propositions].map(([name, [first, ...others]]): NamedSymbol => ({
    name,
    kind: "definition",
    declarations: [plain(first)],
    references: [...others.map(plain), ...(uses.get(`proposition ${name}`) ?? [])],
    facts: () => [{ label: "Holds in", text: listed(extensions(structure).get(name) ?? []) }],
  }));
  return [...stateSymbols, ...propositionSymbols];
}

/** By the text before the cursor, since a line that is being typed can seldom be parsed. */
function completionsAt({ syntax, states, propositions }: Structure, offset: number): Completion[] {
  if (syntax.comments.some(({ start, end }) => start < offset && offset <= end)) return [];
  const line =
    syntax.text
      .slice(Math.max(0, offset - 2000), offset)
      .split(/[\r\n;]/)
      .at(-1)
      ?.trimStart() ?? "";
  // The word being typed would otherwise offer itself.
  const stateNames = [...states.values()]
    .filter(({ mentions }) => mentions.some(({ name }) => !covers(name, offset)))
    .map(({ name, labels }): Completion => ({
      label: name,
      kind: "state",
      detail: `{${labels.join(", ")}}`,
    }));
  const propositionNames = [...propositions]
    .filter(([, tokens]) => tokens.some((token) => !covers(token, offset)))
    .map(([label]): Completion => ({ label, kind: "definition", detail: "proposition" }));
  if (!/[\s{:>]/.test(line)) return [...stateNames, ...LINE_STARTS];
  const inFormula = syntax.statements.find((each) => each.kind === "formula" && covers(each.span, offset));
  const meaning =
    inFormula?.kind === "formula" ? inFormula.heading.text : HEADINGS.get(line.split(/\W/)[0].toLowerCase());
  if (meaning === "initial") return stateNames;
  if (meaning === "propositions") return [];
  if (meaning === undefined || meaning === "states") {
    if (/@[^>]*$/.test(line) && !/[{:][^}>]*$/.test(line)) return [];
    return /[^\s>]\s*[{:][^}>@]*$/.test(line) ? propositionNames : stateNames;
  }
  const operators = (OPERATORS[meaning]?.split(" ") ?? []).map((label): Completion => ({
    label,
    kind: "operator",
  }));
  return [...propositionNames, ...operators, ...stateNames];
}
