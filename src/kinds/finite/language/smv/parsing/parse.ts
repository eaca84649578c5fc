import type { PropertyKind } from "../../../model/model";
import { warnOfArrowComments } from "../../../../../engine/syntax/arrowComments";
import { replacement, type Reporter } from "../../../../../engine/syntax/reporter";
import { scan, type Token } from "../../../../../engine/syntax/scanner";
import { nearestWord } from "../../../../../engine/syntax/spelling";
import { TokenStream } from "../../../../../engine/syntax/tokenStream";
import { parseAbstractionLine } from "./abstraction";
import { parseFormula, parsePair, PROPERTY_KINDS } from "./formulas";
import { SECTION_KEYWORDS, SMV_LEXICON } from "./lexicon";
import { EXPRESSION_OPERATORS, FORMULA_OPERATORS } from "./operators";
import { joinPslOperators, unsupportedPsl } from "./pslTokens";
import { atSection, skipSection, skipStatement } from "./recovery";
import { renameReservedNames } from "./reservedNames";
import { repairSlips } from "./slips";
import { leaf, term, type Item, type ItemOf, type ModuleSyntax, type SmvSyntax } from "./syntax";
import { TermParser } from "./terms";
import { parseType } from "./types";

/** Reads a file. What has a syntax error is reported and left out, or kept as an `error` node. */
export function parseSmv(text: string, reporter: Reporter): SmvSyntax {
  const scanned = scan(text, SMV_LEXICON, reporter);
  warnOfArrowComments(text, scanned, SMV_LEXICON, reporter);
  renameReservedNames(scanned.tokens, reporter);
  const tokens = joinPslOperators(repairSlips(text, scanned.tokens, reporter));
  const stream = new TokenStream(text, tokens, reporter);
  const parser = new ModuleParser(stream);
  const modules: ModuleSyntax[] = [];
  if (!atSection(stream)) {
    stream.recover(
      () => stream.fail("`MODULE main`"),
      () => skipSection(stream),
    );
  }
  while (!stream.atEnd()) modules.push(parser.module());
  return { text, tokens, comments: scanned.comments, modules, skippedNames: stream.skippedNames };
}

/** Reads sections that stand outside any module. The tokens start with a section's keyword. */
export function parseSections(text: string, scanned: readonly Token[], reporter: Reporter): Item[] {
  const tokens = joinPslOperators(repairSlips(text, scanned, reporter));
  return new ModuleParser(new TokenStream(text, tokens, reporter)).sections();
}

/** Reads one property and nothing else. The tokens start with its section's keyword. */
export function parseProperty(
  text: string,
  scanned: readonly Token[],
  reporter: Reporter,
): ItemOf<"property"> {
  const tokens = new TokenStream(text, joinPslOperators(repairSlips(text, scanned, reporter)), reporter);
  const item = new ModuleParser(tokens).property(tokens.advance());
  tokens.accept(";");
  return tokens.atEnd() ? item : tokens.fail("an operator, or the end of the property");
}

class ModuleParser {
  private readonly terms: TermParser;
  private readonly formulas: TermParser;

  constructor(private readonly tokens: TokenStream) {
    this.terms = new TermParser(tokens, EXPRESSION_OPERATORS);
    this.formulas = new TermParser(tokens, FORMULA_OPERATORS);
  }

  module(): ModuleSyntax {
    const { tokens } = this;
    const first = tokens.current;
    let name: Token = { ...first, kind: "name", text: "main" };
    const parameters = tokens.recover((): Token[] => {
      if (!tokens.accept("MODULE")) {
        const fix = replacement(
          { start: first.start, end: first.start },
          "MODULE main\n",
          "Add `MODULE main`",
        );
        tokens.reporter.error("missing-main", "A model starts with `MODULE main`.", first, fix);
        return [];
      }
      name = { ...name, text: "" };
      name = tokens.expectKind("name", "the module's name");
      const opening = tokens.current;
      const parameter = (): Token => tokens.expectKind("name", "the name of a parameter");
      const names = tokens.accept("(") && !tokens.accept(")") ? tokens.list(opening, ")", parameter) : [];
      this.expectSection("a section such as `VAR`");
      return names;
    }, this.forgiveSection);
    const items = this.sections();
    return { name, parameters: parameters ?? [], items, span: tokens.spanFrom(first), isBroken: !parameters };
  }

  sections(): Item[] {
    const { tokens } = this;
    const items: Item[] = [];
    while (!tokens.atEnd() && !tokens.at("MODULE")) this.section(tokens.advance(), items);
    return items;
  }

  private section(section: Token, items: Item[]): void {
    const { tokens } = this;
    const statement = this.statementOf(section);
    if (!statement) {
      const item = tokens.recover(() => this.single(section), this.forgiveSection);
      if (item) items.push(item);
      return;
    }
    const skip = (from: number): void => {
      skipStatement(tokens, from);
      tokens.forgive(from);
    };
    while (!atSection(tokens)) {
      const item = tokens.recover(statement, skip);
      if (item) items.push(item);
    }
  }

  /** How to read each statement of a section that is a list of them. */
  private statementOf(section: Token): (() => Item) | null {
    if (section.text.endsWith("VAR") && section.text !== "INVAR") return () => this.variable(section);
    if (section.text.endsWith("DEFINE")) return () => this.definition(section);
    if (section.text === "ABSTRACTION") return () => parseAbstractionLine(this.tokens, this.terms, section);
    return section.text === "ASSIGN" ? () => this.assignment(section) : null;
  }

  private variable(section: Token): Item {
    const { tokens } = this;
    const name = this.terms.path();
    const type = this.restOfDeclaration(":", () => parseType(tokens, this.terms));
    const span = tokens.spanFrom(name.span);
    return { kind: "variable", section, name, type: type ?? { kind: "error", span }, span };
  }

  private definition(section: Token): Item {
    const name = this.terms.path();
    const body = this.restOfDeclaration(":=", this.terms.read) ?? leaf("error", name.token);
    return { kind: "definition", section, name, body, span: this.tokens.spanFrom(name.span) };
  }

  /** The name stays declared when what follows its `sign` has an error. */
  private restOfDeclaration<T>(sign: string, read: () => T): T | null {
    const { tokens } = this;
    this.expectSign(sign);
    return tokens.recover(
      () => {
        const result = read();
        this.endStatement();
        return result;
      },
      (from) => {
        skipStatement(tokens, from);
        tokens.forgive(from);
      },
    );
  }

  private assignment(section: Token): Item {
    const { tokens, terms } = this;
    const first = tokens.current;
    const moment = tokens.accept("init") ? "init" : tokens.accept("next") ? "next" : "always";
    const opening = moment === "always" ? null : tokens.expect("(");
    const target = terms.path();
    if (opening) tokens.close(opening, ")");
    this.expectSign(":=");
    const value = terms.read();
    const span = tokens.spanFrom(first);
    this.endStatement();
    return { kind: "assignment", section, moment, target, value, span };
  }

  private expectSign(sign: string): void {
    const { tokens } = this;
    if (tokens.accept(sign)) return;
    if (tokens.at("=") && sign === ":=") {
      const message = "Write `:=` to give a value; `=` only compares.";
      const written = tokens.advance();
      return tokens.reporter.error("assignment-sign", message, written, replacement(written, sign));
    }
    this.blameMisspeltSection(tokens.previous);
    tokens.fail(`\`${sign}\``);
  }

  private endStatement(): void {
    const { tokens } = this;
    tokens.terminate(
      ";",
      () => atSection(tokens) || (tokens.atLineStart() && /^\w/.test(tokens.current.text)),
    );
  }

  /** A section that holds one item. */
  private single(section: Token): Item {
    const item = this.singleBody(section);
    this.tokens.accept(";");
    const isFormula = item.kind === "property" || item.kind === "constraint";
    const hasSemicolon = this.tokens.previous.text === ";";
    this.expectSection(
      !isFormula
        ? "a new section"
        : hasSemicolon
          ? `another \`${section.text}\` before each formula`
          : "an operator",
    );
    return item;
  }

  private singleBody(section: Token): Item {
    const { tokens } = this;
    switch (section.text) {
      case "ISA": {
        const module = tokens.expectKind("name", "the name of a module");
        return { kind: "inclusion", section, module, span: tokens.spanFrom(section) };
      }
      case "CONSTANTS": {
        const names = tokens.accept(";")
          ? []
          : tokens.list(section, ";", () => tokens.expectKind("name", "a name"));
        return { kind: "constants", section, names, span: tokens.spanFrom(section) };
      }
      case "COMPASSION":
        return {
          kind: "constraint",
          section,
          conditions: parsePair(tokens, "(", ")"),
          span: tokens.spanFrom(section),
        };
      default:
        if (PROPERTY_KINDS.has(section.text)) return this.property(section);
        return {
          kind: "constraint",
          section,
          conditions: [this.formulas.read()],
          span: tokens.spanFrom(section),
        };
    }
  }

  property(section: Token): ItemOf<"property"> {
    const { tokens } = this;
    let name: Token | undefined;
    if (tokens.accept("NAME")) {
      const { span } = this.terms.path();
      name = { kind: "name", text: tokens.text.slice(span.start, span.end), ...span };
      tokens.expect(":=");
    }
    const first = tokens.current;
    const logic = PROPERTY_KINDS.get(section.text) as PropertyKind;
    const unsupported = logic === "PSL" ? unsupportedPsl(tokens) : undefined;
    if (unsupported) skipSection(tokens);
    const formula = unsupported ? term("error", first, tokens.spanFrom(first)) : parseFormula(tokens, logic);
    const span = tokens.spanFrom(section);
    const context = tokens.accept("IN") ? this.terms.path() : undefined;
    return { kind: "property", section, name, formula, context, unsupported, span };
  }

  private expectSection(expected: string): void {
    if (atSection(this.tokens)) return;
    this.blameMisspeltSection(this.tokens.current);
    this.tokens.fail(expected);
  }

  private blameMisspeltSection(word: Token): void {
    const meant = word.kind === "name" && nearestWord(word.text, SECTION_KEYWORDS);
    if (!meant || (word.text !== word.text.toUpperCase() && meant !== word.text.toUpperCase())) return;
    const from = this.tokens.position;
    skipSection(this.tokens);
    this.tokens.forgive(from);
    const message = `\`${word.text}\` is not a section. Did you mean \`${meant}\`?`;
    this.tokens.reporter.fail("unknown-section", message, word, replacement(word, meant));
  }

  private readonly forgiveSection = (from: number): void => {
    const isHeading = this.tokens.tokens[from].text === "MODULE";
    const fault = this.tokens.position;
    skipSection(this.tokens);
    this.tokens.forgive(isHeading ? from : fault);
  };
}
