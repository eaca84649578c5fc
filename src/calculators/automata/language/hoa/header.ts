/** The header of a HOA automaton, up to `--BODY--`. */
import { groupDigits } from "../../../../engine/base/numbers";
import type { Formula } from "../../../../engine/logic/formula";
import type { Token } from "../../../../engine/syntax/scanner";
import type { TokenStream } from "../../../../engine/syntax/tokenStream";
import { marksOf, nameOfCondition, type SetTest } from "./acceptance";
import { isHeader, isString, readBoolean, readIndex, readString } from "./tokens";

export const MAX_STATES = 100_000;
export const MAX_ATOMS = 1000;

export interface Header {
  name: string | null;
  /** Null if the file does not say. */
  stateCount: number | null;
  readonly starts: Token[];
  readonly atoms: string[];
  readonly aliases: Map<string, Formula<number>>;
  setCount: number;
  marks: SetTest[][];
}

/** Any other may be repeated, or is not read. */
const SINGLE = ["States:", "AP:", "Acceptance:", "acc-name:", "name:"];

export function readHeader(tokens: TokenStream): Header {
  const { reporter } = tokens;
  if (!tokens.at("HOA:")) tokens.fail("`HOA: v1`, with which an automaton begins");
  tokens.advance();
  if (!/^v1(\.\d+)?$/.test(tokens.current.text)) tokens.fail("the version `v1`");
  tokens.advance();
  const header: Header = {
    name: null,
    stateCount: null,
    starts: [],
    atoms: [],
    aliases: new Map(),
    setCount: 0,
    marks: [],
  };
  const seen = new Set<string>();
  const aliasedAtoms: Token[] = [];
  let acceptance: { condition: Formula<SetTest>; span: { start: number; end: number } } | null = null;
  let declared: string | null = null;
  const count = (most: number, noun: string): number => {
    const token = tokens.expectKind("number", `the number of ${noun}`);
    if (Number(token.text) <= most) return Number(token.text);
    return reporter.fail("limit-size", `An automaton can have at most ${groupDigits(most)} ${noun}.`, token);
  };
  while (!tokens.at("--BODY--")) {
    if (!isHeader(tokens.current) || tokens.at("State:") || tokens.at("HOA:"))
      tokens.fail("a header or `--BODY--`");
    const item = tokens.advance();
    if (seen.has(item.text) && SINGLE.includes(item.text))
      reporter.fail("repeated-header", `\`${item.text}\` may stand only once.`, item);
    seen.add(item.text);
    if (item.text === "States:") header.stateCount = count(MAX_STATES, "states");
    else if (item.text === "name:") header.name = readString(tokens);
    else if (item.text === "Start:") {
      header.starts.push(tokens.expectKind("number", "the number of a state"));
      refuseAlternation(tokens);
    } else if (item.text === "AP:") {
      const expected = count(MAX_ATOMS, "atoms");
      while (isString(tokens.current)) header.atoms.push(readString(tokens));
      if (header.atoms.length !== expected || new Set(header.atoms).size !== expected) {
        const found = new Set(header.atoms).size;
        reporter.fail(
          "atom-count",
          `\`AP:\` announces ${expected} atoms, but names ${found} different ones.`,
          tokens.spanFrom(item),
        );
      }
    } else if (item.text === "Alias:") {
      if (!tokens.current.text.startsWith("@")) tokens.fail("an alias, such as `@a`");
      const [alias, from] = [tokens.advance(), tokens.position];
      if (header.aliases.has(alias.text))
        reporter.fail("repeated-alias", `\`${alias.text}\` is already defined.`, alias);
      header.aliases.set(alias.text, readLabel(tokens, header, MAX_ATOMS));
      aliasedAtoms.push(
        ...tokens.tokens
          .slice(from, tokens.position)
          .filter(({ kind }) => kind === "number")
          .sort(byValue)
          .slice(-1),
      );
    } else if (item.text === "Acceptance:") {
      header.setCount = count(MAX_ATOMS, "acceptance sets");
      acceptance = {
        condition: readBoolean(tokens, () => readSetTest(tokens, header.setCount)),
        span: tokens.spanFrom(item),
      };
    } else {
      if (/^[A-Z]/.test(item.text))
        reporter.fail(
          "unknown-header",
          `Munu does not know \`${item.text}\`, and its capital says that it matters.`,
          item,
        );
      if (item.text === "acc-name:") declared = tokens.current.text;
      while (isValue(tokens.current)) tokens.advance();
    }
  }
  const stray = aliasedAtoms.find(({ text }) => Number(text) >= header.atoms.length);
  if (stray) reporter.fail("out-of-range", `There is no atom ${stray.text}.`, stray);
  if (!acceptance)
    return reporter.fail("no-acceptance", "The header has no `Acceptance:` line.", tokens.current);
  const marks = marksOf(acceptance.condition);
  if (!marks) {
    const name = nameOfCondition(acceptance.condition, declared);
    const message = `Munu has no ${name} acceptance. It reads Büchi and generalised Büchi automata; Spot's \`autfilt --tgba\` converts others.`;
    return reporter.fail("unsupported-acceptance", message, acceptance.span);
  }
  tokens.advance();
  return { ...header, marks };
}

/** Version 1.1 also has negated properties, such as `!complete`. */
const isValue = (token: Token): boolean =>
  token.text === "!" || token.kind === "number" || (token.kind === "name" && !isHeader(token));

const byValue = (a: Token, b: Token): number => Number(a.text) - Number(b.text);

export function refuseAlternation(tokens: TokenStream): void {
  if (!tokens.at("&")) return;
  tokens.reporter.fail(
    "unsupported-alternation",
    "Munu has no alternating automata: `&` between states is not read.",
    tokens.current,
  );
}

/** An expression over the numbers of atoms. */
export function readLabel(tokens: TokenStream, { aliases }: Header, atomCount: number): Formula<number> {
  return readBoolean(tokens, (): Formula<number> => {
    if (!tokens.current.text.startsWith("@"))
      return { kind: "atom", atom: readIndex(tokens, atomCount, "atom"), text: "" };
    const alias = tokens.advance();
    return (
      aliases.get(alias.text) ??
      tokens.reporter.fail("unknown-alias", `No \`Alias:\` before this defines \`${alias.text}\`.`, alias)
    );
  });
}

function readSetTest(tokens: TokenStream, setCount: number): Formula<SetTest> {
  if (!tokens.at("Inf") && !tokens.at("Fin")) tokens.fail("`Inf`, `Fin`, `t` or `f`");
  const infinitely = tokens.advance().text === "Inf";
  const opening = tokens.expect("(");
  const complemented = tokens.accept("!");
  const set = readIndex(tokens, setCount, "acceptance set");
  tokens.close(opening, ")");
  return { kind: "atom", atom: { infinitely, set, complemented }, text: "" };
}
