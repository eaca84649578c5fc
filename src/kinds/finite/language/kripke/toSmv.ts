/** A structure as an SMV model that any SMV checker reads: one variable for the state, a definition for each proposition. */
import { SMV_LEXICON, words } from "../smv/parsing/lexicon";
import { extensions, roleInFormula } from "./formulas";
import type { Structure } from "./structure";
import type { FormulaStatement } from "./syntax";

/** Reserved by NuSMV or nuXmv, or meaningful in PSL, though Munu would take them. */
const RESERVED_ELSEWHERE = words(
  "main running integer real Integer Real clock floor typeof exp ln sin cos tan asin acos atan pi pow sqrt toint " +
    "CONSTRAINT SIMPWFF CTLWFF LTLWFF PSLWFF COMPWFF NEXTWFF PRED PREDICATES MIRROR READ WRITE CONSTARRAY FUN ITYPE " +
    "always never eventually until before abort within forall whilenot next_a next_e next_event inf true false W R mu nu",
);
const LINE_LETTERS = 56;

export function structureAsSmv(structure: Structure): string {
  const { syntax, states, initial, fairSets, formulas } = structure;
  // A word of a formula that the structure does not declare is bound there, and must not be captured.
  const bound = formulas.flatMap(({ tokens }) =>
    tokens.filter(({ text }) => !roleInFormula(structure, text)),
  );
  const fresh = nameSupply(bound.map(({ text }) => text));
  const holders = extensions(structure);
  const propositionNames = new Map([...holders.keys()].map((name) => [name, fresh(name)]));
  const stateNames = new Map([...states.keys()].map((name) => [name, fresh(name)]));
  const variable = fresh("state");

  const set = (names: Iterable<string>, braced = false): string => {
    const members = [...names].map((name) => stateNames.get(name));
    return members.length === 1 && !braced ? `${members[0]}` : `{${members.join(", ")}}`;
  };
  const among = (names: readonly string[]): string =>
    names.length === 0 ? "FALSE" : `${variable} ${names.length === 1 ? "=" : "in"} ${set(names)}`;
  const formula = ({ heading, tokens }: FormulaStatement): string => {
    const parts = tokens.map(({ text, start }, index) => {
      const before = tokens[index - 1];
      const isOwnWord = heading.text === "ABSTRACTION" && index < (tokens[0].text === "group" ? 2 : 1);
      const role = isOwnWord || before?.text === "NAME" ? null : roleInFormula(structure, text);
      const word =
        role === "state"
          ? `(${among([text])})`
          : role
            ? propositionNames.get(text)
            : text.replace(/^(true|false)$/i, (constant) => constant.toUpperCase());
      const wouldJoin = /[\p{L}\p{N}_]$/u.test(before?.text ?? "") && /^[-\p{L}\p{N}_]/u.test(text);
      return (!before || before.end < start || wouldJoin ? " " : "") + word;
    });
    return heading.text + parts.join("");
  };

  const all = [...states.values()];
  const stuck = all.filter(({ successors }) => successors.size === 0).map(({ name }) => name);
  const opening = syntax.comments.filter(({ end }) => end <= syntax.statements[0].span.start);
  const sections = [
    [
      ...opening
        .flatMap(({ start, end }) => syntax.text.slice(start, end).split(/\r\n?|\n/))
        .map((line) => `-- ${line.replace(/^\s*(\/--|\/\*|--|\/\/|#)\s*|(--\/|\*\/)$/g, "")}`.trimEnd()),
      "MODULE main",
      "VAR",
      `  ${variable} : ${set(states.keys(), true)};`,
    ],
    [
      "ASSIGN",
      `  init(${variable}) := ${set(initial)};`,
      `  next(${variable}) := case`,
      ...all.map(
        ({ name, successors }) => `    ${among([name])} : ${set(successors.size > 0 ? successors : [name])};`,
      ),
      "  esac;",
    ],
    stuck.length > 0 ? ["-- No transition leaves these states.", `TRANS !(${among(stuck)})`] : [],
    holders.size > 0
      ? [
          "DEFINE",
          ...[...holders].map(([name, where]) => `  ${propositionNames.get(name)} := ${among(where)};`),
        ]
      : [],
    [
      ...fairSets.map(({ names }) => `FAIRNESS ${among([...new Set(names.map(({ text }) => text))])}`),
      ...formulas.map(formula),
    ],
  ];
  const blocks = sections.filter((lines) => lines.length > 0).map((lines) => lines.map(folded).join("\n"));
  return `${blocks.join("\n\n")}\n`;
}

/** Gives each name asked for a plain one that is not reserved and was not given before. */
function nameSupply(alreadyTaken: readonly string[]): (wanted: string) => string {
  const taken = new Set([...alreadyTaken, ...SMV_LEXICON.keywords, ...RESERVED_ELSEWHERE]);
  return (wanted) => {
    const plain = wanted.normalize("NFKD").replace(/\p{M}/gu, "").replace(/\W/gu, "_").replace(/^\d/, "s$&");
    let name = plain;
    for (let count = 1; taken.has(name); count++) name = `${plain}_${count > 1 ? count : ""}`;
    taken.add(name);
    return name;
  };
}

/** Breaks a long line after commas. */
function folded(line: string): string {
  if (line.startsWith("--")) return line;
  const [first, ...parts] = line.split(/(?<=,) /);
  const lines = [first];
  for (const part of parts) {
    if (lines[lines.length - 1].length + part.length < LINE_LETTERS) lines[lines.length - 1] += ` ${part}`;
    else lines.push(`      ${part}`);
  }
  return lines.join("\n");
}
