/** The declared names of a FAST or MIST document, and where each is used. */
import type { Span } from "../../../engine/base/source";
import type { Fact, NamedSymbol, SymbolKind } from "../../../engine/syntax/editing/description";
import { replacement } from "../../../engine/syntax/reporter";
import type { Token } from "../../../engine/syntax/scanner";
import { nearestWord } from "../../../engine/syntax/spelling";
import type { TokenStream } from "../../../engine/syntax/tokenStream";

const MAX_COUNTERS = 2000;

export class Names<Meaning> {
  readonly symbols: NamedSymbol[] = [];
  private known = new Map<string, { meaning: Meaning; place: Span; references: Span[] }>();

  /** @param noun such as "counter" */
  constructor(
    private readonly tokens: TokenStream,
    private readonly noun: string,
    private readonly kind: SymbolKind,
  ) {}

  /** The same names, for reading another text. */
  readingFrom(tokens: TokenStream): Names<Meaning> {
    const names = new Names<Meaning>(tokens, this.noun, this.kind);
    names.known = new Map(Array.from(this.known, ([name, entry]) => [name, { ...entry, references: [] }]));
    return names;
  }

  get all(): string[] {
    return [...this.known.keys()];
  }

  get size(): number {
    return this.known.size;
  }

  find(name: string): Meaning | undefined {
    return this.known.get(name)?.meaning;
  }

  /** `summary` is shown by the editor's hover. */
  declare(token: Token, meaning: Meaning, summary?: () => string): void {
    const earlier = this.known.get(token.text);
    if (!earlier) return this.assign(token, meaning, summary);
    this.tokens.reporter.error(
      "duplicate-name",
      `The ${this.noun} \`${token.text}\` is declared twice.`,
      token,
      {
        related: [{ span: earlier.place, message: "First declared here" }],
      },
    );
  }

  /** Declares a name, in place of any earlier one of that spelling. */
  assign({ text, start, end }: Token, meaning: Meaning, summary?: () => string): void {
    const { noun, kind } = this;
    const entry = { meaning, place: { start, end }, references: [] };
    this.known.set(text, entry);
    const facts = (): Fact[] => [summary ? { code: summary() } : { text: `A ${noun}.` }];
    this.symbols.push({
      name: text,
      kind,
      scope: noun,
      declarations: [entry.place],
      references: entry.references,
      facts,
    });
  }

  /** Undefined, with an error, for a name that is not declared. */
  use({ text, start, end }: Token): Meaning | undefined {
    const span = { start, end };
    const entry = this.known.get(text);
    entry?.references.push(span);
    if (entry || this.tokens.skippedNames.has(text)) return entry?.meaning;
    const meant = nearestWord(text, this.known.keys());
    const message = `The ${this.noun} \`${text}\` is not declared.${meant ? ` Did you mean \`${meant}\`?` : ""}`;
    this.tokens.reporter.error(
      "undeclared-name",
      message,
      span,
      meant ? replacement(span, meant) : undefined,
    );
    return undefined;
  }

  /** What `work` declares is gone afterwards. */
  locally(work: () => void): void {
    const outer = this.known;
    this.known = new Map(outer);
    try {
      work();
    } finally {
      this.known = outer;
    }
  }
}

export function declareCounter(tokens: TokenStream, counters: Names<true>, name: Token): void {
  if (counters.size === MAX_COUNTERS)
    tokens.reporter.refuse("limit-counters", `This is past the limit of ${MAX_COUNTERS} counters.`, name);
  counters.declare(name, true);
}
