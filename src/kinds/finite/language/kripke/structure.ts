/** From statements to a structure. A state exists once an edge or a line of its own names it. */
import { append } from "../../../../engine/base/multimap";
import { groupDigits } from "../../../../engine/base/numbers";
import type { Span } from "../../../../engine/base/source";
import { replacement, type Reporter } from "../../../../engine/syntax/reporter";
import type { Token } from "../../../../engine/syntax/scanner";
import { nearestWord } from "../../../../engine/syntax/spelling";
import { lineAfter } from "./lines";
import {
  edgesOf,
  type FormulaStatement,
  type KripkeSyntax,
  type ListStatement,
  type Mention,
} from "./syntax";

const MAX_STATES = 5_000;
const MAX_EDGES = 100_000;
/** Past these, the states without a successor share the last warning. */
const MAX_DEADLOCK_WARNINGS = 10;

export interface State {
  readonly name: string;
  readonly mentions: Mention[];
  readonly labels: string[];
  readonly successors: Set<string>;
}

export interface Structure {
  readonly syntax: KripkeSyntax;
  /** Those with a declaration of their own first, each kind in order of the text. */
  readonly states: ReadonlyMap<string, State>;
  /** Each with the places where it is declared or used as a label. */
  readonly propositions: ReadonlyMap<string, readonly Token[]>;
  /** With no `init` line, the first state. */
  readonly initial: ReadonlySet<string>;
  /** The `fair` lines that list states. */
  readonly fairSets: readonly ListStatement[];
  /** Properties, and fairness constraints that are formulas. */
  readonly formulas: readonly FormulaStatement[];
}

/** The mention that says most about a state. */
export function homeOf({ mentions }: State): Mention {
  return mentions.find(({ labels }) => labels) ?? mentions.find(({ position }) => position) ?? mentions[0];
}

export function positionOf({ mentions }: State): Mention["position"] {
  return mentions.find(({ position }) => position)?.position;
}

export function buildStructure(syntax: KripkeSyntax, reporter: Reporter): Structure {
  const states = collectStates(syntax, reporter);
  const propositions = new Map<string, Token[]>();
  const declare = (token: Token): void => {
    reporter.budget.countWork();
    append(propositions, token.text, token);
  };
  for (const statement of syntax.statements) {
    if (statement.kind === "propositions") statement.names.forEach(declare);
    if (statement.kind !== "states") continue;
    for (const { labels } of statement.groups.flat())
      if (labels) [...labels.held, ...labels.denied].forEach(declare);
  }

  const isState = (token: Token): boolean => {
    if (states.has(token.text)) return true;
    if (syntax.skippedNames.has(token.text)) return false;
    reporter.budget.countWork(states.size);
    const meant = nearestWord(token.text, states.keys());
    const advice = propositions.has(token.text)
      ? " It is a proposition."
      : meant && ` Did you mean \`${meant}\`?`;
    const fix = meant && !propositions.has(token.text) ? replacement(token, meant) : undefined;
    reporter.error("unknown-state", `There is no state \`${token.text}\`.${advice ?? ""}`, token, fix);
    return false;
  };
  const initial = new Set<string>();
  const fairSets: ListStatement[] = [];
  const formulas: FormulaStatement[] = [];
  for (const statement of syntax.statements) {
    if (statement.kind === "formula") formulas.push(statement);
    if (statement.kind === "initial")
      for (const { text } of statement.names.filter(isState)) initial.add(text);
    if (statement.kind !== "fair") continue;
    const { names, heading, span } = statement;
    const [{ text }] = names;
    // A name alone means what it would in a formula.
    if (names.length === 1 && (propositions.has(text) || (!states.has(text) && /^(true|false)$/i.test(text))))
      formulas.push({
        kind: "formula",
        span,
        heading: { ...heading, kind: "keyword", text: "FAIRNESS" },
        tokens: names,
      });
    else fairSets.push({ ...statement, names: names.filter(isState) });
  }
  const [first] = states.keys();
  if (initial.size === 0 && states.size > 0) initial.add(first);
  return { syntax, states, propositions, initial, fairSets, formulas };
}

function collectStates({ statements }: KripkeSyntax, reporter: Reporter): Map<string, State> {
  const lines = statements.filter((statement) => statement.kind === "states");
  const states = new Map<string, State>();
  const refuse = (limit: number, unit: string, span: Span): never =>
    reporter.refuse(
      `limit-${unit}`,
      `This is past the limit of ${groupDigits(limit)} ${unit}. SMV suits larger models.`,
      span,
    );
  // Sources come before targets, so that states are in the order of their own lines.
  const mentions = [
    ...lines.flatMap(({ groups }) => groups[0]),
    ...lines.flatMap(({ groups }) => groups.slice(1).flat()),
  ];
  for (const mention of mentions) {
    reporter.budget.countWork(1 + (mention.labels?.held.length ?? 0));
    const name = mention.name.text;
    const state: State = states.get(name) ?? { name, mentions: [], labels: [], successors: new Set() };
    states.set(name, state);
    if (states.size > MAX_STATES) refuse(MAX_STATES, "states", mention.span);
    for (const part of ["labels", "position"] as const) {
      const [mine, earlier] = [
        mention[part],
        mention[part] && state.mentions.find((other) => other[part])?.[part],
      ];
      if (!mine || !earlier) continue;
      const related = [{ span: earlier.span, message: "The other place" }];
      reporter.error(`double-${part}`, `\`${name}\` is given its ${part} twice.`, mine.span, { related });
    }
    state.mentions.push(mention);
    if (!mention.labels) continue;
    const held = new Set(mention.labels.held.map(({ text }) => text));
    for (const label of held) state.labels.push(label);
    for (const token of mention.labels.denied.filter(({ text }) => held.has(text)))
      reporter.error(
        "contradictory-label",
        `\`${token.text}\` cannot both hold and fail in \`${name}\`.`,
        token,
      );
  }
  let edges = 0;
  for (const line of lines) {
    for (const [from, to] of edgesOf(line)) {
      reporter.budget.countWork();
      edges++;
      if (edges > MAX_EDGES) refuse(MAX_EDGES, "edges", line.span);
      states.get(from)?.successors.add(to);
    }
  }
  return states;
}

/** What is amiss with a structure whose lines could all be read. */
export function examineStructure({ syntax, states, initial }: Structure, reporter: Reporter): void {
  const lastLine = syntax.statements.findLast(({ kind }) => kind === "states");
  if (!lastLine) {
    const message = "There is no state yet. Write an edge, such as `s0 -> s1`.";
    return reporter.error("no-states", message, { start: 0, end: 0 });
  }
  const all = [...states.values()];
  if (!syntax.statements.some(({ kind }) => kind === "initial")) {
    const [name] = initial;
    reporter.add({
      severity: "warning",
      code: "assumed-initial",
      message: `No \`init\` line says where to start, so \`${name}\` is taken as the initial state.`,
      span: homeOf(all[0]).name,
      fixes: [[name], ...(all.length > 1 ? [[...states.keys()]] : [])].map((names, index) => ({
        title: index === 0 ? `Add \`init ${name}\`` : "Make every state initial",
        edits: [lineAfter(syntax, lastLine, `init ${names.join(", ")}`)],
      })),
    });
  }
  const stuck = all.filter(({ successors }) => successors.size === 0);
  stuck.slice(0, MAX_DEADLOCK_WARNINGS).forEach((state, index) => {
    const group = index === MAX_DEADLOCK_WARNINGS - 1 ? stuck.slice(index) : [state];
    const loops = group.map(({ name }) => `${name} -> ${name}`).join("\n");
    const who = group.length > 1 ? `and ${group.length - 1} more states have` : "has";
    reporter.add({
      severity: "warning",
      code: "no-successor",
      message: `\`${state.name}\` ${who} no successor. In a Kripke structure, every state has one.`,
      span: homeOf(state).name,
      fixes: [
        {
          title: group.length > 1 ? "Add self-loops" : "Add a self-loop",
          edits: [lineAfter(syntax, lastLine, loops)],
        },
      ],
    });
  });
}
