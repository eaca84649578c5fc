import type { Span } from "../base/source";
import { replacement, type Reporter } from "./reporter";
import { invalidCharacterMessage, type Token } from "./scanner";

/** How deep the constructs that a parser reads by recursion may nest. Round brackets are not among them. */
export const MAX_NESTING = 300;

/** A parser's place in the tokens, with the ways to demand a token and to recover when it is not there. */
export class TokenStream {
  position = 0;
  /** The names in what recovery passed over. They may be declared there, so their uses are not errors. */
  readonly skippedNames = new Set<string>();
  private depth = 0;
  private lastFault = -1;

  constructor(
    readonly text: string,
    readonly tokens: readonly Token[],
    readonly reporter: Reporter,
  ) {}

  get current(): Token {
    return this.tokens[this.position];
  }

  get previous(): Token {
    return this.tokens[Math.max(this.position - 1, 0)];
  }

  peek(ahead = 1): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  at(text: string): boolean {
    return this.current.text === text;
  }

  atEnd(): boolean {
    return this.current.kind === "end";
  }

  atLineStart(): boolean {
    return /[\r\n]/.test(this.text.slice(this.previous.end, this.current.start));
  }

  advance(): Token {
    const token = this.current;
    if (token.kind !== "end") this.position++;
    this.reporter.budget.countWork();
    return token;
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.position++;
    return true;
  }

  expect(text: string): Token {
    return this.at(text) ? this.advance() : this.fail(`\`${text}\``);
  }

  expectKind(kind: Token["kind"], description: string): Token {
    return this.current.kind === kind ? this.advance() : this.fail(description);
  }

  /** Demands the bracket or keyword that closes `opening`. */
  close(opening: Token, text: string): Token {
    if (this.at(text)) return this.advance();
    return this.fail(`\`${text}\` to go with the \`${opening.text}\``, opening);
  }

  /** Demands a terminator. One that is missing where `canGoOn` is reported, and reading goes on. */
  terminate(text: string, canGoOn: () => boolean): void {
    if (this.accept(text)) return;
    if (this.lastFault === this.position) return;
    if (!canGoOn()) this.fail(`\`${text}\``);
    const { end } = this.previous;
    const fix = replacement({ start: end, end }, text, `Add \`${text}\``);
    this.reporter.error("missing-terminator", `A \`${text}\` is missing after this.`, this.previous, fix);
  }

  /** Items between `opening`, which is already read, and `closing`, with commas between them. */
  list<T>(opening: Token, closing: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    this.close(opening, closing);
    return items;
  }

  /** From the start of `first` to the end of the last token read. */
  spanFrom(first: Span): Span {
    return { start: first.start, end: Math.max(first.start, this.previous.end) };
  }

  /** Reports that the current token is not what was `expected`, unless it has been blamed already. */
  fail(expected: string, opening?: Token): never {
    const { reporter, current } = this;
    if (this.lastFault === this.position) reporter.abandon();
    this.lastFault = this.position;
    if (current.kind === "invalid")
      reporter.fail("invalid-character", invalidCharacterMessage(current.text), current);
    const found = this.atEnd() ? "the text ends" : `found \`${current.text}\``;
    const related = opening && [{ span: { start: opening.start, end: opening.end }, message: "Opened here" }];
    const place = this.atEnd() ? this.previous : current;
    return reporter.fail("syntax", `Expected ${expected}, but ${found}.`, place, related && { related });
  }

  /** Counts one more level of recursion, until `leave` or a recovery. */
  enter(): void {
    if (++this.depth <= MAX_NESTING) return;
    const message = `This is nested deeper than the nesting limit of ${MAX_NESTING} levels.`;
    this.reporter.refuse("limit-nesting", message, this.current);
  }

  leave(): void {
    this.depth--;
  }

  /** Reads a construct. If that fails, lets `resume` move on from where it began, and gives null. */
  recover<T>(read: () => T, resume: (from: number) => void): T | null {
    const { depth, position } = this;
    const result = this.reporter.attempt(read);
    if (result !== null) return result;
    this.depth = depth;
    resume(position);
    return null;
  }

  /** Holds back any complaint about the current token, which an error just reported explains. */
  excuse(): void {
    this.lastFault = this.position;
  }

  /** Notes the names from token `from` up to the current one as skipped. */
  forgive(from: number): void {
    for (let index = from; index < this.position; index++) {
      if (this.tokens[index].kind === "name") this.skippedNames.add(this.tokens[index].text);
    }
  }
}
