/**
 * Drawing, as edits of the text. A stroke rewrites only the statements that it is about. Afterwards,
 * whatever was declared only by being mentioned there is declared again, so that nothing else is lost.
 */
import { applyEdits, cover, type Span, type TextEdit } from "../../../../engine/base/source";
import { roleInFormula } from "./formulas";
import { objectionToName } from "./lexicon";
import { lineAfter, replaceStatement } from "./lines";
import { readStructure } from "./sketch";
import { homeOf, positionOf, type State, type Structure } from "./structure";
import { edgesOf, type ListStatement, type Mention, type Place, type StatesStatement } from "./syntax";

export type Stroke =
  | { readonly kind: "place"; readonly places: readonly (readonly [state: string, Place])[] }
  /** Takes every position away, so that the states are placed automatically. */
  | { readonly kind: "arrange" }
  | { readonly kind: "add-state"; readonly state: string; readonly position: Place }
  | { readonly kind: "remove-state"; readonly state: string }
  | { readonly kind: "rename"; readonly state: string; readonly name: string }
  | { readonly kind: "label"; readonly state: string; readonly labels: readonly string[] }
  | { readonly kind: "initial"; readonly state: string; readonly on: boolean }
  /** The set after the last is a new one. */
  | { readonly kind: "fair"; readonly state: string; readonly set: number; readonly on: boolean }
  | { readonly kind: "edge"; readonly state: string; readonly to: string; readonly on: boolean };

/** The edits refer to the text that was given, and `text` is their result. */
export type Redrawn =
  { readonly edits: readonly TextEdit[]; readonly text: string } | { readonly refusal: string };

class Refusal extends Error {}

export function redraw(original: string, strokes: readonly Stroke[]): Redrawn {
  try {
    let structure = read(original);
    for (const stroke of strokes) {
      const before = structure;
      const apply = (edits: readonly TextEdit[]): Structure =>
        read(applyEdits(structure.syntax.text, edits), false);
      structure = apply(editsFor(structure, stroke));
      structure = apply(restoreLost(before, structure, stroke));
    }
    const { text } = read(structure.syntax.text).syntax;
    return { text, edits: difference(original, text) };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { refusal: thrown.message };
    throw thrown;
  }
}

function read(text: string, strictly = true): Structure {
  const { structure, problem } = readStructure(text);
  if (!structure || (strictly && problem)) throw new Refusal(problem?.message);
  return structure;
}

function difference(before: string, after: string): TextEdit[] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  const span = { start: head, end: before.length - tail };
  return before === after ? [] : [{ span, text: after.slice(head, after.length - tail) }];
}

const placeText = ({ x, y }: Place): string => `@ ${Math.round(x)}, ${Math.round(y)}`;
const after = ({ end }: Span, text: string): TextEdit => ({ span: { start: end, end }, text });

function stateLines({ syntax }: Structure): StatesStatement[] {
  return syntax.statements.filter((statement) => statement.kind === "states");
}

function stateNamed({ states }: Structure, name: string): State {
  const state = states.get(name);
  if (!state) throw new Refusal(`There is no state \`${name}\`.`);
  return state;
}

function demandName(name: string, role: "state" | "proposition"): void {
  const objection = objectionToName(name, role);
  if (objection) throw new Refusal(objection);
}

function demandFreshName(structure: Structure, name: string): void {
  demandName(name, "state");
  if (structure.states.has(name)) throw new Refusal(`Another state is called \`${name}\`.`);
}

/** Without its last state, a list would go, and the verdicts would be those of other runs. */
function demandDispensable({ states, initial, fairSets }: Structure, name: string): void {
  if (states.size > 1 && initial.size === 1 && initial.has(name))
    throw new Refusal(`\`${name}\` is the only initial state. Mark another one first.`);
  const set = fairSets.findIndex(({ names }) => names.every(({ text }) => text === name));
  if (set >= 0)
    throw new Refusal(
      `\`${name}\` is the only state in fair set ${set + 1}. Add another, or take it out to drop that constraint.`,
    );
}

/** Adds lines that declare states: after the last such line, or else after the edges. */
function declare(structure: Structure, lines: readonly string[]): TextEdit[] {
  const all = stateLines(structure);
  const anchor = all.findLast(({ arrows }) => arrows.length === 0) ?? all.at(-1);
  return lines.length > 0 ? [lineAfter(structure.syntax, anchor, lines.join("\n"))] : [];
}

/** The mention to which labels or a position can be added: one that has either, or starts a line alone. */
function declarationOf(structure: Structure, state: State): Mention | undefined {
  const home = homeOf(state);
  if (home.labels ?? home.position) return home;
  const own = stateLines(structure).filter(
    ({ groups: [group] }) => group.length === 1 && group[0].name.text === state.name,
  );
  return (own.find(({ arrows }) => arrows.length === 0) ?? own.at(0))?.groups[0][0];
}

function editsFor(structure: Structure, stroke: Stroke): TextEdit[] {
  if (stroke.kind === "place") return place(structure, stroke.places);
  if (stroke.kind === "arrange")
    return [...structure.states.values()].flatMap(({ mentions }) =>
      mentions.flatMap(({ name, labels, position }) =>
        position ? { span: { start: (labels?.span ?? name).end, end: position.span.end }, text: "" } : [],
      ),
    );
  if (stroke.kind === "add-state") {
    demandFreshName(structure, stroke.state);
    const start = structure.states.size === 0 ? [`init ${stroke.state}`] : [];
    return declare(structure, [...start, `${stroke.state} {} ${placeText(stroke.position)}`]);
  }
  const state = stateNamed(structure, stroke.state);
  const { name } = state;
  const { syntax, initial, fairSets } = structure;
  const initialLines = syntax.statements.filter((line): line is ListStatement => line.kind === "initial");
  const unlist = (lists: readonly ListStatement[]): TextEdit[] =>
    lists.flatMap((list) => withoutName(structure, list, name));
  const enlist = (list: ListStatement | undefined, newLine: string): TextEdit[] => {
    if (list?.names.some(({ text }) => text === name)) return [];
    if (list) return [after(list.names[list.names.length - 1], `, ${name}`)];
    const anchor = syntax.statements.findLast(({ kind }) => kind !== "formula");
    return [lineAfter(syntax, anchor, newLine)];
  };
  switch (stroke.kind) {
    case "remove-state":
      demandDispensable(structure, name);
      return [
        ...unlist([...initialLines, ...fairSets]),
        ...withoutEdges(structure, (from, to) => from === name || to === name, name),
      ];
    case "rename":
      return stroke.name === name ? [] : rename(structure, state, stroke.name);
    case "label": {
      for (const label of stroke.labels) demandName(label, "proposition");
      const text = ` {${[...new Set(stroke.labels)].join(", ")}}`;
      const mention = declarationOf(structure, state);
      if (!mention) return declare(structure, [name + text]);
      return [{ span: { start: mention.name.end, end: (mention.labels?.span ?? mention.name).end }, text }];
    }
    case "initial":
      if (stroke.on)
        return enlist(initialLines.at(-1), `init ${[...new Set([...initial, name])].join(", ")}`);
      if (initial.size === 1 && initial.has(name))
        throw new Refusal("Some state must be initial. Mark another one first.");
      return unlist(initialLines);
    case "fair":
      return stroke.on
        ? enlist(fairSets.at(stroke.set), `fair ${name}`)
        : unlist(fairSets.slice(stroke.set, stroke.set + 1));
    case "edge":
      if (stroke.on) return addEdge(structure, state, stateNamed(structure, stroke.to).name);
      return withoutEdges(structure, (from, to) => from === name && to === stroke.to);
  }
}

function place(structure: Structure, places: readonly (readonly [string, Place])[]): TextEdit[] {
  const undeclared: string[] = [];
  const edits = places.flatMap(([name, position]) => {
    const state = stateNamed(structure, name);
    const [old, mention, text] = [positionOf(state), declarationOf(structure, state), placeText(position)];
    if (old) return { span: old.span, text };
    if (mention) return after(mention.span, ` ${text}`);
    undeclared.push(`${name} {} ${text}`);
    return [];
  });
  return [...edits, ...declare(structure, undeclared)];
}

function rename(structure: Structure, state: State, name: string): TextEdit[] {
  demandFreshName(structure, name);
  const inFormulas =
    roleInFormula(structure, state.name) === "state"
      ? structure.formulas.flatMap(({ tokens }) => tokens).filter(({ text }) => text === state.name)
      : [];
  const renamed = { ...structure, states: new Map([[name, state]]) };
  if (inFormulas.length > 0 && roleInFormula(renamed, name) !== "state")
    throw new Refusal(`A formula speaks of this state, and \`${name}\` would mean something else there.`);
  const lists = [
    ...structure.syntax.statements.filter((line): line is ListStatement => line.kind === "initial"),
    ...structure.fairSets,
  ];
  const listed = lists.flatMap(({ names }) => names).filter(({ text }) => text === state.name);
  return [...state.mentions.map((mention) => mention.name), ...listed, ...inFormulas].map((span) => ({
    span,
    text: name,
  }));
}

function addEdge(structure: Structure, { name, successors }: State, to: string): TextEdit[] {
  if (successors.has(to)) return [];
  const lines = stateLines(structure);
  const own = lines.findLast(
    ({ groups, arrows }) =>
      arrows.length === 1 &&
      arrows[0].text === "->" &&
      groups[0].length === 1 &&
      groups[0][0].name.text === name,
  );
  const last = own?.groups[1].at(-1);
  if (last && !last.labels) return [after(last.span, `, ${to}`)];
  const anchor = lines.findLast(({ arrows }) => arrows.length > 0) ?? lines.at(-1);
  return [lineAfter(structure.syntax, anchor, `${name} -> ${to}`)];
}

function withoutName({ syntax }: Structure, { names, span }: ListStatement, name: string): TextEdit[] {
  const kept = names.map(({ text }) => text).filter((text) => text !== name);
  if (kept.length === names.length) return [];
  const all = cover(names[0], names[names.length - 1]);
  return [
    kept.length > 0 ? replaceStatement(syntax, all, [kept.join(", ")]) : replaceStatement(syntax, span, []),
  ];
}

/** Rewrites each statement that has a doomed edge or names the doomed state, as one line for each source. */
function withoutEdges(
  structure: Structure,
  isDoomed: (from: string, to: string) => boolean,
  doomed?: string,
): TextEdit[] {
  const { syntax } = structure;
  const source = ({ start, end }: Span): string => syntax.text.slice(start, end);
  return stateLines(structure).flatMap((line) => {
    const edges = [...edgesOf(line)];
    const kept = edges.filter(([from, to]) => !isDoomed(from, to));
    const mentions = line.groups.flat();
    if (kept.length === edges.length && mentions.every(({ name }) => name.text !== doomed)) return [];
    const names = [...new Set(mentions.map(({ name }) => name.text))].filter((name) => name !== doomed);
    const lines = names.flatMap((name) => {
      const own = mentions.filter((mention) => mention.name.text === name);
      const labels = own.find((mention) => mention.labels)?.labels;
      const position = own.find((mention) => mention.position)?.position;
      const words = labels && [
        ...labels.held.map(source),
        ...labels.denied.map((token) => `!${source(token)}`),
      ];
      const targets = [...new Set(kept.filter(([from]) => from === name).map(([, to]) => to))];
      const parts = [
        words && `{${words.join(", ")}}`,
        position && placeText(position),
        targets.length > 0 && `-> ${targets.join(", ")}`,
      ].filter(Boolean);
      return parts.length > 0 || edges.length === 0 ? [name, ...parts].join(" ") : [];
    });
    return replaceStatement(syntax, line.span, lines);
  });
}

/** Keeps the states, the initial state and the propositions in formulas that the stroke was not about. */
function restoreLost(before: Structure, now: Structure, stroke: Stroke): TextEdit[] {
  if (stroke.kind === "rename") return [];
  const removed = stroke.kind === "remove-state" ? stroke.state : null;
  const remaining = [...before.states.keys()].filter((name) => name !== removed);
  const spoken = new Set(before.formulas.flatMap(({ tokens }) => tokens.map(({ text }) => text)));
  const propositions = [...before.propositions.keys()].filter(
    (name) => spoken.has(name) && !now.propositions.has(name),
  );
  const start = remaining.find((name) => before.initial.has(name)) ?? remaining.at(0);
  const isStartOpen = now.syntax.statements.every(({ kind }) => kind !== "initial");
  const isStartMoved =
    isStartOpen && start !== undefined && (!now.initial.has(start) || !before.initial.has(start));
  return declare(now, [
    ...remaining.filter((name) => !now.states.has(name)).map((name) => `${name} {}`),
    ...(propositions.length > 0 ? [`props ${propositions.join(", ")}`] : []),
    ...(isStartMoved ? [`init ${start}`] : []),
  ]);
}
