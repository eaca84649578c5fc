/** A quotient as a `.kripke` document. */
import { counted } from "../../../engine/base/numbers";
import { objectionToName } from "../language/kripke/lexicon";
import { mapAtoms, type Formula } from "../../../engine/logic/formula";
import { spellFormula } from "../../../engine/logic/print";
import { hasMember } from "../../../engine/systems/explicit/bitSet";
import type { ExplicitGraph } from "../../../engine/systems/explicit/graph";

/** A property whose atoms have the texts of labels. */
export interface Carried<A = unknown> {
  readonly logic: "ctl" | "ltl" | "invariant";
  readonly formula: Formula<A>;
}

interface Quotient {
  readonly name: string;
  readonly graph: ExplicitGraph;
  readonly blocks: readonly (readonly number[])[];
  readonly labels: readonly string[];
  readonly byState: readonly (readonly string[])[];
  readonly carried: readonly Carried[];
}

/** A block, as it is entered by an edge that meets these constraints on transitions. */
interface Copy {
  readonly name: string;
  readonly member: number;
  readonly met: readonly number[];
}

export function quotientText({ name, graph, blocks, labels, byState, carried }: Quotient): string {
  const words = wordsFor(labels);
  const blockOf = new Map(blocks.flatMap((members, block) => members.map((state) => [state, block])));
  const copies = new Map<string, Copy>();
  const enter = (block: number, met: readonly number[]): string => {
    const copy = [`b${block}`, ...met.map((index) => index + 1)].join("_");
    if (!copies.has(copy)) copies.set(copy, { name: copy, member: blocks[block][0], met });
    return copy;
  };
  const blocksOf = (states: readonly number[]): number[] =>
    [...new Set(states.map((state) => blockOf.get(state) as number))].sort((a, b) => a - b);
  const initial = blocksOf(graph.initial).map((block) => enter(block, []));
  const edges: string[] = [];
  for (const { name: from, member } of copies.values()) {
    const meeting = graph.justice.map((guard) =>
      guard.states === null ? blocksOf(guard.edges[member]) : [],
    );
    const targets = blocksOf(graph.successors[member]).map((block) =>
      enter(
        block,
        [...meeting.keys()].filter((index) => meeting[index].includes(block)),
      ),
    );
    if (targets.length > 0) edges.push(`${from} -> ${targets.join(", ")}`);
  }
  const states = [...copies.values()];
  const fairness = graph.justice.map((guard, index) => {
    const meets = ({ member, met }: Copy): boolean =>
      guard.states ? hasMember(guard.states, member) : met.includes(index);
    return `fair ${
      states
        .filter(meets)
        .map((state) => state.name)
        .join(", ") || "(FALSE)"
    }`;
  });
  const wordOf = (label: string): string => words.get(label) as string;
  const sections = [
    [
      `-- The quotient of ${name}`,
      `-- ${counted(graph.successors.length, "state")} in ${counted(blocks.length, "block")}`,
      ...labels.flatMap((label) => (wordOf(label) === label ? [] : `-- ${wordOf(label)} is ${label}`)),
    ],
    [`init ${initial.join(", ")}`, ...(labels.length > 0 ? [`props ${labels.map(wordOf).join(", ")}`] : [])],
    states.map((state) => `${state.name} {${byState[state.member].map(wordOf).join(", ")}}`),
    edges,
    fairness,
    carried.map(
      ({ logic, formula }) =>
        `${logic} ${spellFormula(mapAtoms(formula, (atom) => ({ ...atom, text: wordOf(atom.text) })))}`,
    ),
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
}

const RELATIONS: Readonly<Record<string, string>> = {
  "!=": "not",
  "<=": "le",
  ">=": "ge",
  "<": "lt",
  ">": "gt",
};

/** A proposition's name for each label. A label that is a fit name keeps it. */
export function wordsFor(labels: readonly string[]): Map<string, string> {
  const isFit = (word: string): boolean =>
    objectionToName(word, "proposition") === null && !/^(b\d[\d_]*|true|false)$/i.test(word);
  const taken = new Set(labels.filter(isFit));
  const wordFor = (label: string): string => {
    const plain = label
      .replace(/!=|[<>]=?/g, (sign) => ` ${RELATIONS[sign]} `)
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("_")
      .slice(0, 32);
    const isFree = plain && isFit(plain);
    const stem = isFree ? plain : `is_${plain ?? "so"}`;
    let word = stem;
    for (let count = 2; taken.has(word); count++) word = `${stem}_${count}`;
    taken.add(word);
    return word;
  };
  return new Map(labels.map((label) => [label, isFit(label) ? label : wordFor(label)]));
}
