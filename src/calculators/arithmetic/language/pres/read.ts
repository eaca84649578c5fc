/** A `.pres` document: declarations, definitions, and formulas that must all hold. */
import type { Formula } from "../../../../engine/arithmetic/formula";
import type { Domain } from "../../../../engine/arithmetic/integerSets";
import { leadingCount } from "../../../../engine/base/bisection";
import type { Budget } from "../../../../engine/base/budget";
import type { OutlineEntry } from "../../../../engine/syntax/editing/description";
import { Reporter } from "../../../../engine/syntax/reporter";
import { TokenStream } from "../../../../engine/syntax/tokenStream";
import { Elaborator } from "../elaboration";
import { enforce } from "../limits";
import { PRES_OPERATORS } from "../operators";
import type { Command, Script } from "../script";
import { readBinders, readName, SORTS } from "./binders";
import { readExpression } from "./expressions";
import { nameText, NUMBER_SETS, scanPres } from "./tokens";

const OUTLINE_LENGTH = 60;

/** Throws `BudgetExceeded` if the budget runs out. */
export function readPres(text: string, budget?: Budget): Script {
  const reporter = new Reporter(budget);
  let reader: StatementReader | undefined;
  const commands = reporter.guard(() => {
    enforce("file-size", text.length, { start: 0, end: 0 }, reporter);
    reader = new StatementReader(new TokenStream(text, scanPres(text, reporter), reporter));
    return reader.read();
  });
  return {
    diagnostics: reporter.diagnostics,
    commands: commands && reporter.errorCount === 0 ? commands : [],
    symbols: reader?.elaborator.names.symbols ?? [],
    outline: reader?.outline ?? [],
  };
}

class StatementReader {
  readonly elaborator: Elaborator;
  readonly outline: OutlineEntry[] = [];
  private readonly formulas: Formula[] = [];

  constructor(private readonly tokens: TokenStream) {
    const taken = new Set(tokens.tokens.filter(({ kind }) => kind === "name").map(nameText));
    const domain =
      tokens.recover(
        () => this.domain(),
        (from) => this.resume(from),
      ) ?? "integers";
    if (domain === "naturals") this.warnOfIntegers();
    const dialect = { operators: PRES_OPERATORS, declaresByUse: true };
    this.elaborator = new Elaborator(tokens.text, taken, dialect, domain, tokens.reporter);
  }

  read(): Command[] {
    const { tokens, formulas } = this;
    while (!tokens.atEnd())
      if (!tokens.accept(";"))
        tokens.recover(
          () => this.statement(),
          (from) => this.resume(from),
        );
    if (formulas.length === 0 && tokens.reporter.errorCount === 0)
      tokens.reporter.error("empty-document", "There is no formula yet. Try `exists y. x = 2y + 1`.", {
        start: 0,
        end: 0,
      });
    this.warnOfEscapes();
    this.warnOfProducts();
    const span = { start: 0, end: tokens.text.length };
    return [{ kind: "check", problem: this.elaborator.problem(formulas), span }];
  }

  private domain(): Domain {
    const { tokens } = this;
    if (!tokens.accept("over")) return "integers";
    tokens.accept("the");
    if (tokens.at("reals")) this.refuseReals();
    const domain = tokens.at("naturals")
      ? "naturals"
      : tokens.at("integers")
        ? "integers"
        : tokens.fail("`naturals` or `integers`");
    tokens.advance();
    return domain;
  }

  private warnOfIntegers(): void {
    const { tokens, reporter } = this.tokens;
    tokens.forEach((token, index) => {
      if (token.text !== "int" && (tokens[index - 1]?.text !== "∈" || NUMBER_SETS.get(token.text) !== "int"))
        return;
      const message = `After \`over naturals\` no variable is negative, in spite of this \`${token.text}\`. To mix the two, leave out \`over\` and write \`nat\` or \`in N\`.`;
      reporter.add({ severity: "warning", code: "integer-over-naturals", message, span: token });
    });
  }

  private refuseReals(): never {
    const { current, reporter } = this.tokens;
    return reporter.fail(
      "unsupported-real",
      `\`${current.text}\` asks for real numbers. Presburger arithmetic has only integers.`,
      current,
    );
  }

  private statement(): void {
    const { tokens, elaborator } = this;
    const first = tokens.current;
    if (tokens.at("over")) tokens.reporter.fail("syntax", "`over` must come before everything else.", first);
    if (tokens.at("real") && tokens.peek().kind === "name") this.refuseReals();
    const sort = SORTS.find((word) => tokens.accept(word));
    if (sort) {
      do this.formulas.push(elaborator.declare({ name: readName(tokens), sort }));
      while (tokens.accept(","));
      this.end();
    } else if (tokens.accept("let")) this.definition();
    else {
      const expression = readExpression(tokens);
      this.end();
      const { start, end } = expression.span;
      const name = tokens.text.slice(start, Math.min(end, start + OUTLINE_LENGTH)).replace(/\s+/g, " ");
      this.outline.push({ name, kind: "property", span: expression.span });
      tokens.reporter.attempt(() => this.formulas.push(elaborator.formula(expression)));
    }
  }

  private definition(): void {
    const { tokens, elaborator } = this;
    const keyword = tokens.previous;
    const name = readName(tokens);
    try {
      const opening = tokens.at("(") ? tokens.advance() : null;
      const parameters = opening ? readBinders(tokens) : [];
      if (opening) tokens.close(opening, ")");
      if (!tokens.accept(":=")) tokens.expect("=");
      const body = readExpression(tokens);
      this.end();
      this.outline.push({ name: name.text, kind: "definition", span: tokens.spanFrom(keyword) });
      tokens.reporter.attempt(() => elaborator.define(name, parameters, null, body));
    } finally {
      elaborator.excuse(name);
    }
  }

  private end(): void {
    const { tokens } = this;
    if (tokens.atEnd() || tokens.at(";") || tokens.atLineStart()) return;
    if (tokens.current.kind === "name" && tokens.previous.kind === "name") {
      const message = `\`${tokens.previous.text} ${tokens.current.text}\` would be a product of two variables. In Presburger arithmetic one factor must be a constant.`;
      tokens.reporter.fail("nonlinear", message, { start: tokens.previous.start, end: tokens.current.end });
    }
    tokens.fail("an operator or the end of the line");
  }

  /** Goes on at the next line that is not indented. */
  private resume(from: number): void {
    const { tokens } = this;
    if (tokens.position === from) tokens.advance();
    while (!tokens.atEnd() && !tokens.at(";") && !/[\r\n]/.test(tokens.text[tokens.current.start - 1]))
      tokens.advance();
  }

  /** A quantifier ends with its formula, which is easily forgotten when each line has one constraint. */
  private warnOfEscapes(): void {
    const bound = new Set<string>();
    const symbols = this.elaborator.names.symbols;
    for (const {
      name,
      kind,
      declarations: [span],
    } of symbols) {
      if (kind === "parameter" && this.isInFormula(span.start)) bound.add(name);
      if (kind !== "variable" || !bound.has(name)) continue;
      const message = `This \`${name}\` is free: the quantifier that binds another \`${name}\` has ended. To go on within it, join the lines with \`&\`.`;
      this.tokens.reporter.add({ severity: "warning", code: "outside-quantifier", message, span });
    }
  }

  /** `xy` beside `x` and `y`. A name that is declared, or used twice, is taken to be meant. */
  private warnOfProducts(): void {
    const { symbols } = this.elaborator.names;
    const known = new Set(symbols.map(({ name }) => name));
    for (const {
      name,
      kind,
      declarations: [span],
      references,
    } of symbols) {
      const letters = /^\p{L}{2}$/u.test(name) ? [...name] : null;
      if (kind !== "variable" || references.length > 0 || !letters?.every((letter) => known.has(letter)))
        continue;
      if (!this.isInFormula(span.start)) continue;
      const message = `\`${name}\` is read as one new variable. A product of \`${letters[0]}\` and \`${letters[1]}\` is not Presburger arithmetic.`;
      this.tokens.reporter.add({ severity: "warning", code: "product-as-name", message, span });
    }
  }

  private isInFormula(offset: number): boolean {
    const entry = this.outline[leadingCount(this.outline, ({ span }) => span.start <= offset) - 1];
    return entry?.kind === "property" && offset < entry.span.end;
  }
}
