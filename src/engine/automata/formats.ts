/** An automaton as text for other tools: HOA, Graphviz's DOT, and Spin's never claims. */
import type { Bdd } from "../bdd/manager";
import { AutomatonTooLarge, MAX_TERMS, type Term } from "./alphabet";
import { allMarks, listMarks, outgoing, type Automaton, type Edge, type Marks } from "./automaton";
import { promelaAtoms } from "./promela";

export type AutomatonFormat = "hoa" | "dot" | "never";

/** In all the guards of one automaton. A guard with a small BDD can have a very long text. */
const MAX_CHARACTERS = 50_000_000;

const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&").replace(/[\r\n]+/g, " ")}"`;
const markSet = (marks: Marks): string => (marks === 0n ? "" : ` {${listMarks(marks).join(" ")}}`);

/** A never claim needs a state-based automaton with one mark. */
export function formatAutomaton(automaton: Automaton<string>, format: AutomatonFormat, name: string): string {
  const lines = { hoa: hoaLines, dot: dotLines, never: neverLines }[format](automaton, name);
  return `${lines.join("\n")}\n`;
}

/** Makes `write` count against the budget and against `MAX_CHARACTERS`. */
function counted<T>({ alphabet }: Automaton, write: (item: T) => string): (item: T) => string {
  let characters = 0;
  return (item) => {
    const text = write(item);
    characters += text.length;
    if (characters > MAX_CHARACTERS) throw new AutomatonTooLarge(MAX_CHARACTERS, "characters");
    alphabet.budget.countWork(text.length);
    return text;
  };
}

function hoaLines(automaton: Automaton<string>, name: string): string[] {
  const { alphabet, states, initial, marks, stateBased } = automaton;
  const product = counted(
    automaton,
    (term: Term) => term.map(([atom, value]) => (value ? atom : `!${atom}`)).join("&") || "t",
  );
  const label = (guard: Bdd): string => alphabet.terms(guard).map(product).join(" | ") || "f";
  return [
    "HOA: v1",
    `name: ${quoted(name)}`,
    `States: ${states.length}`,
    ...initial.map((state) => `Start: ${state}`),
    [`AP: ${alphabet.atoms.length}`, ...alphabet.atoms.map(({ atom }) => quoted(atom))].join(" "),
    `acc-name: ${["all", "Buchi"][marks.length] ?? `generalized-Buchi ${marks.length}`}`,
    `Acceptance: ${marks.length} ${marks.map((_, mark) => `Inf(${mark})`).join("&") || "t"}`,
    `properties: trans-labels explicit-labels ${stateBased ? "state-acc" : "trans-acc"}`,
    "--BODY--",
    ...outgoing(automaton).flatMap((edges, state) => [
      `State: ${state}${states[state].label && ` ${quoted(states[state].label)}`}${markSet(states[state].marks)}`,
      ...edges.map((edge) => `[${label(edge.guard)}] ${edge.target}${stateBased ? "" : markSet(edge.marks)}`),
    ]),
    "--END--",
  ];
}

function dotLines(automaton: Automaton<string>, name: string): string[] {
  const { alphabet, states, initial, edges, marks, stateBased } = automaton;
  const ringed = stateBased && marks.length === 1;
  const label = counted(
    automaton,
    (edge: Edge) => alphabet.print(edge.guard, MAX_TERMS) + (ringed ? "" : markSet(edge.marks)),
  );
  return [
    "digraph {",
    `  label=${quoted(name)}`,
    "  rankdir=LR",
    "  node [shape=circle]",
    ...initial.flatMap((state) => [
      `  start${state} [shape=none, label="", width=0]`,
      `  start${state} -> ${state}`,
    ]),
    ...states.map((state, index) => {
      const ring = stateBased && state.marks === allMarks(automaton) ? ", peripheries=2" : "";
      return `  ${index} [tooltip=${quoted(state.label)}${ring}]`;
    }),
    ...edges.map((edge) => `  ${edge.source} -> ${edge.target} [label=${quoted(label(edge))}]`),
    "}",
  ];
}

const comment = (text: string): string => `/* ${text.replaceAll("*/", "* /").replace(/[\r\n]+/g, " ")} */`;

function neverLines(automaton: Automaton<string>, name: string): string[] {
  const { alphabet, states, initial } = automaton;
  if (!automaton.stateBased || automaton.marks.length !== 1)
    throw new RangeError("a never claim is a Büchi automaton");
  const atoms = promelaAtoms(alphabet.atoms.map(({ atom }) => atom));
  const product = counted(
    automaton,
    (term: Term) =>
      `(${term.map(([atom, value]) => (value ? atoms[atom].positive : atoms[atom].negative)).join(" && ") || "1"})`,
  );
  const labelOf = (state: number): string =>
    `${states[state].marks === 0n ? "T0" : "accept"}_${initial.length === 1 && state === initial[0] ? "init" : `S${state}`}`;
  const option = ({ guard, target }: Edge): string =>
    `  :: ${alphabet.terms(guard).map(product).join(" || ") || "(0)"} -> goto ${labelOf(target)}`;
  const block = (label: string, edges: readonly Edge[]): string[] =>
    edges.length === 0 ? [`${label}:`, "  false;"] : [`${label}:`, "  if", ...edges.map(option), "  fi;"];
  const leaving = outgoing(automaton);
  // A claim starts at its first label. Several initial states need a fresh one, with the edges of them all.
  const first = initial.length === 1 ? initial[0] : -1;
  return [
    `never { ${comment(name)}`,
    ...atoms.flatMap(({ positive, standsFor }) =>
      standsFor === null ? [] : `  ${comment(`${positive} stands for ${quoted(standsFor)}`)}`,
    ),
    ...block(
      first < 0 ? "T0_init" : labelOf(first),
      initial.flatMap((state) => leaving[state]),
    ),
    ...leaving.flatMap((edges, state) => (state === first ? [] : block(labelOf(state), edges))),
    "}",
  ];
}
