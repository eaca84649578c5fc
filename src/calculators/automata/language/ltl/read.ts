/** A `.ltl` document: formulas, one after another, and at most one word to try them on. */
import type { Budget } from "../../../../engine/base/budget";
import type { Diagnostic } from "../../../../engine/base/diagnostic";
import { groupDigits } from "../../../../engine/base/numbers";
import type { Span } from "../../../../engine/base/source";
import type { Lasso } from "../../../../engine/automata/words";
import { Reporter } from "../../../../engine/syntax/reporter";
import type { Token } from "../../../../engine/syntax/scanner";
import { TokenStream } from "../../../../engine/syntax/tokenStream";
import { FormulaReader, type NameUse } from "./formulaReader";
import { scanLtl } from "./tokens";
import type { Written } from "./written";

export interface Statement {
  readonly name: NameUse | null;
  readonly written: Written;
  readonly span: Span;
}

/** Each letter lists the atoms that are true in it. */
export type NamedWord = Lasso<readonly string[]>;

export interface LtlDocument {
  readonly statements: readonly Statement[];
  readonly word: (NamedWord & { readonly span: Span }) | null;
  readonly uses: readonly NameUse[];
  /** How each atom is first written. */
  readonly spellings: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

export const MAX_DOCUMENT_LENGTH = 1_000_000;
export const MAX_WORD_LENGTH = 2000;

export interface ReadingOptions {
  readonly budget?: Budget;
  /** For a text whose atoms must match those of another: `p=0` is then never Spot's way to write `!p`. */
  readonly keepComparisons?: boolean;
}

/** Throws `BudgetExceeded`. */
export function readLtl(text: string, { budget, keepComparisons = false }: ReadingOptions = {}): LtlDocument {
  const reporter = new Reporter(budget);
  const read = reporter.guard(() => {
    if (text.length > MAX_DOCUMENT_LENGTH) {
      reporter.refuse("limit-size", "A document of formulas can have at most a million characters.", {
        start: 0,
        end: 0,
      });
    }
    return readStatements(new TokenStream(text, scanLtl(text, reporter, keepComparisons), reporter));
  });
  return {
    ...(read ?? { statements: [], word: null, uses: [], spellings: new Map() }),
    diagnostics: reporter.diagnostics,
  };
}

function readStatements(tokens: TokenStream): Omit<LtlDocument, "diagnostics"> {
  const { reporter } = tokens;
  const reader = new FormulaReader(tokens);
  const statements: Statement[] = [];
  let word: LtlDocument["word"] = null;
  const skipLine = (from: number): void => {
    if (tokens.position === from) tokens.advance();
    while (!tokens.atEnd() && !tokens.atLineStart()) tokens.advance();
  };
  while (!tokens.atEnd()) {
    if (tokens.accept(";")) continue;
    tokens.recover(() => {
      if (tokens.at("word") && ["{", "loop"].includes(tokens.peek().text)) {
        if (word)
          reporter.fail("second-word", "A document has one word, and this is a second.", tokens.current);
        word = readWord(tokens, reader);
      } else statements.push(readStatement(tokens, reader));
      if (!tokens.atEnd() && !tokens.at(";") && !tokens.atLineStart())
        tokens.fail("an operator or a new line");
      return true;
    }, skipLine);
  }
  warnOfComparisons(reader, reporter);
  const spellings = new Map(Array.from(reader.atoms, ([name, { text }]) => [name, text]));
  return { statements, word, uses: reader.uses, spellings };
}

/** `f`, `name := f`, NuSMV's `LTLSPEC NAME name := f` or Spin's `ltl name { f }`. */
function readStatement(tokens: TokenStream, reader: FormulaReader): Statement {
  const first = tokens.current;
  const isSpin = tokens.at("ltl") && [tokens.peek().text, tokens.peek(2).text].includes("{");
  const isNusmv = tokens.accept("LTLSPEC");
  let name: Token | null = null;
  let opening: Token | null = null;
  if (isSpin) {
    tokens.advance();
    name = tokens.at("{") ? null : tokens.expectKind("name", "a name");
    opening = tokens.expect("{");
  } else if ((isNusmv && tokens.accept("NAME")) || [":=", ":"].includes(tokens.peek().text)) {
    name = tokens.expectKind("name", "a name");
    if (!tokens.accept(":")) tokens.expect(":=");
  }
  const written = reader.read(isNusmv ? "NuSMV" : isSpin ? "Spin" : "Spot");
  if (opening) tokens.close(opening, "}");
  // In NuSMV and Spin the name of a property cannot be used in another, so it may be that of an atom too.
  if (name && !isSpin && !isNusmv) {
    if (reader.definitions.has(name.text) || reader.atoms.has(name.text)) {
      const role = reader.definitions.has(name.text) ? "the name of a formula" : "used as an atom";
      tokens.reporter.fail(
        "name-taken",
        `\`${name.text}\` is already ${role}. A name is given once, before its uses.`,
        name,
      );
    }
    reader.definitions.set(name.text, written);
  }
  return {
    name: name && { name: name.text, span: { start: name.start, end: name.end } },
    written,
    span: tokens.spanFrom(first),
  };
}

/** `word {p} {} loop {p, q} {q}` */
function readWord(tokens: TokenStream, reader: FormulaReader): NonNullable<LtlDocument["word"]> {
  const first = tokens.advance();
  const items: string[][] = [];
  const atom = (): string => {
    if (tokens.current.kind !== "name" && tokens.current.kind !== "number")
      tokens.fail("an atom that is true here");
    const { formula, span } = reader.operand();
    if (formula.kind === "atom") return formula.atom;
    return tokens.reporter.fail("not-an-atom", "A letter lists only the atoms that are true in it.", span);
  };
  const letters = (): void => {
    while (tokens.at("{")) {
      const opening = tokens.advance();
      if (items.push(tokens.accept("}") ? [] : tokens.list(opening, "}", atom)) > MAX_WORD_LENGTH) {
        tokens.reporter.refuse(
          "limit-word",
          `A word can have at most ${groupDigits(MAX_WORD_LENGTH)} letters.`,
          opening,
        );
      }
    }
  };
  letters();
  const loopStart = items.length;
  if (!tokens.accept("loop")) tokens.fail("`loop` and the letters that repeat for ever");
  if (!tokens.at("{")) tokens.fail("a letter, such as `{p}` or `{}`");
  letters();
  return { items, loopStart, span: tokens.spanFrom(first) };
}

function warnOfComparisons({ comparisons, atoms }: FormulaReader, reporter: Reporter): void {
  const firstOn = new Map<string, string>();
  const told = new Set<string>();
  for (const comparison of comparisons) {
    const { text: atom, subject } = comparison;
    const other = firstOn.get(subject) ?? (atoms.has(subject) ? subject : atom);
    firstOn.set(subject, other);
    if (other === atom || told.has(subject)) continue;
    told.add(subject);
    const message = `\`${other}\` and \`${atom}\` are unrelated atoms here: a letter may make both true, or neither.`;
    reporter.add({ severity: "warning", code: "unrelated-atoms", message, span: comparison });
  }
}
