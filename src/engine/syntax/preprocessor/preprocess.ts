/**
 * A C preprocessor for one file, in any language. Directives, skipped branches and calls of macros are
 * replaced; all else is copied as it stands, so that places in the result lead back to the source.
 */
import { cover, type Span } from "../../base/source";
import { abbreviated } from "../../base/wording";
import { replacement, type Reporter } from "../reporter";
import { nearestWord } from "../spelling";
import { Branches, demandNoMore, isConditional } from "./branches";
import { type Environment, Expansion, type Sequel } from "./expansion";
import { LineMarkers } from "./lineMarkers";
import { BUILT_IN_MACROS, isSameMacro, type Macro, macroName, readMacro, spelt } from "./macros";
import { type Rewrite, SourceMap } from "./sourceMap";
import { type Dialect, Lexer, type SourceToken } from "./tokens";

export interface Preprocessed {
  readonly text: string;
  readonly map: SourceMap;
  /** Every definition, in order. */
  readonly macros: readonly Macro[];
  readonly hasDirectives: boolean;
}

const DIRECTIVES = "define undef if ifdef ifndef elif else endif error warning line include".split(" ");

/** Reports errors and goes on. Past a limit it refuses the text, so it runs inside `reporter.guard`. */
export function preprocess(text: string, dialect: Dialect, reporter: Reporter): Preprocessed {
  return new Preprocessor(new Lexer(text, dialect), reporter).run();
}

class Preprocessor {
  private readonly environment: Environment;
  private readonly branches: Branches;
  private readonly markers: LineMarkers;
  private readonly rewrites: Rewrite[] = [];
  private readonly definitions: Macro[] = [];

  constructor(
    private readonly lexer: Lexer,
    private readonly reporter: Reporter,
  ) {
    this.markers = new LineMarkers(lexer.text);
    this.environment = {
      dialect: lexer.dialect,
      reporter,
      macros: new Map(),
      active: new Set(),
      spent: { tokens: 0, characters: 0 },
      builtIn: (name, offset) => this.markers.builtIn(name, offset),
    };
    this.branches = new Branches(this.environment);
  }

  run(): Preprocessed {
    const { lexer, branches, environment } = this;
    let hasDirectives = false;
    while (lexer.current.kind !== "end") {
      const isDirective = lexer.atDirective();
      const token = this.advance();
      hasDirectives ||= isDirective;
      if (isDirective) this.directive(token);
      else if (
        !branches.isSkipping &&
        (environment.macros.has(token.text) || BUILT_IN_MACROS.has(token.text))
      )
        this.expand(token);
    }
    branches.finish();
    const map = new SourceMap(lexer.text, this.rewrites, lexer.removals);
    return { text: map.text, map, macros: this.definitions, hasDirectives };
  }

  private advance(): SourceToken {
    this.reporter.budget.countWork();
    return this.lexer.advance();
  }

  private expand(name: SourceToken): void {
    const { lexer } = this;
    const peek = (): SourceToken | undefined =>
      lexer.current.kind === "end" || lexer.atDirective() ? undefined : lexer.current;
    const sequel: Sequel = { peek, take: () => peek() && this.advance() };
    const tokens = this.reporter.attempt(() => new Expansion(this.environment, [name], name, sequel).all());
    if (tokens?.[0] !== name)
      this.rewrites.push({ span: { start: name.start, end: lexer.end }, tokens: tokens ?? [] });
  }

  private directive(hash: SourceToken): void {
    const { lexer, branches, rewrites } = this;
    const tokens: SourceToken[] = [];
    while (!lexer.current.startsLine) tokens.push(this.advance());
    const [word, ...line] = tokens;
    // A skipped branch goes together with the directives around it.
    const start = branches.isSkipping ? (rewrites.pop() as Rewrite).span.start : hash.start;
    rewrites.push({ span: { start, end: lexer.end }, tokens: [] });
    this.reporter.attempt(() => {
      if (word && isConditional(word.text)) branches.obey(word, line);
      else if (word && !branches.isSkipping) this.obey(hash, word, line);
    });
    // An error may have left an expansion unfinished.
    this.environment.active.clear();
  }

  private obey(hash: SourceToken, word: SourceToken, line: readonly SourceToken[]): void {
    const { reporter, environment } = this;
    const span = cover(hash, line.at(-1) ?? word);
    if (word.kind === "number") return this.markers.obey(span, [word, ...line], reporter);
    switch (word.text) {
      case "define":
        return this.define(readMacro(word, line, reporter));
      case "undef": {
        const name = macroName(word, line[0], reporter);
        environment.macros.get(name.text)?.uses.push(name);
        environment.macros.delete(name.text);
        return demandNoMore(word, line[1], reporter);
      }
      case "line":
        return this.markers.obey(span, new Expansion(environment, line, span).all(), reporter);
      case "error":
      case "warning": {
        const message = `The file itself says: ${abbreviated(spelt([word, ...line]), 200)}`;
        return reporter.add({ severity: word.text, code: `${word.text}-directive`, message, span });
      }
      case "include":
        return reporter.error("include", "A document is one file. Paste the other file's text here.", span);
      default:
        return this.reportUnknown(hash, word, span);
    }
  }

  private define(macro: Macro): void {
    const { name } = macro;
    const earlier = this.environment.macros.get(name.text);
    if (earlier && isSameMacro(earlier, macro)) return void earlier.uses.push(name);
    if (earlier) {
      const message = `\`${name.text}\` is already defined otherwise. Write \`#undef ${name.text}\` first.`;
      const related = [{ span: earlier.span, message: "The other definition" }];
      this.reporter.error("macro-definition", message, name, { related });
    }
    this.environment.macros.set(name.text, macro);
    this.definitions.push(macro);
  }

  private reportUnknown(hash: SourceToken, word: SourceToken, span: Span): void {
    const { lineComment } = this.lexer.dialect;
    const meant = word.isSpaced ? undefined : nearestWord(word.text, DIRECTIVES);
    const advice = meant ? `Did you mean \`#${meant}\`?` : `A comment starts with \`${lineComment}\`.`;
    const fix = meant ? replacement(word, meant) : replacement(hash, lineComment, "Make the line a comment");
    const message = `\`#${abbreviated(word.text, 40)}\` is not a directive that Munu reads. ${advice}`;
    this.reporter.error("preprocessor", message, span, fix);
  }
}
