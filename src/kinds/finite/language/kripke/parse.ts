/** A `.kripke` file is read a statement at a time, so an error never reaches past its own line. */
import type { Budget } from "../../../../engine/base/budget";
import { cover } from "../../../../engine/base/source";
import { checkWrittenSize } from "../smv/checks/writtenSize";
import { enforce } from "../smv/limits";
import { CTL_PREFIXES, LTL_PREFIXES } from "../smv/parsing/lexicon";
import { warnOfArrowComments } from "../../../../engine/syntax/arrowComments";
import { Reporter, replacement } from "../../../../engine/syntax/reporter";
import { scan, type Token } from "../../../../engine/syntax/scanner";
import { nearestWord } from "../../../../engine/syntax/spelling";
import { HEADINGS, isWord, KRIPKE_LEXICON, objectionToName } from "./lexicon";
import type { KripkeSyntax, Mention, Statement } from "./syntax";

const MAX_COORDINATE = 100_000;
const isArrow = (token?: Token): boolean => token?.text === "->" || token?.text === "<->";
const isName = (token?: Token): boolean => token !== undefined && isWord(token.text);

export function parseKripke(text: string, reporter: Reporter): KripkeSyntax {
  enforce("file-size", text.length, { start: 0, end: 0 }, reporter);
  checkWrittenSize(text, reporter);
  const { tokens, comments } = scanKripke(text, reporter);
  warnOfArrowComments(text, { tokens, comments }, KRIPKE_LEXICON, reporter);
  const skippedNames = new Set<string>();
  const statements = splitStatements(text, tokens, reporter.budget).flatMap((line) => {
    reporter.budget.countWork(line.length);
    const statement = reporter.attempt(() => new LineParser(line, reporter).statement());
    if (!statement) for (const token of line) skippedNames.add(token.text);
    return statement ?? [];
  });
  return { text, statements, comments, skippedNames };
}

/** Typeset characters are at home in this language, so nothing is said of them. */
export function scanKripke(text: string, reporter: Reporter, start = 0): ReturnType<typeof scan> {
  const own = new Reporter(reporter.budget);
  const scanned = scan(text, KRIPKE_LEXICON, own, start);
  for (const diagnostic of own.diagnostics) if (diagnostic.severity === "error") reporter.add(diagnostic);
  return scanned;
}

/** A statement ends at `;` or with its line. A line that is indented further may go on with an unfinished one. */
function splitStatements(text: string, tokens: readonly Token[], budget: Budget): Token[][] {
  const statements: Token[][] = [[]];
  let indent = 0;
  let ownIndent = 0;
  let openBrackets = 0;
  for (let index = 0; index < tokens.length - 1; index++) {
    budget.countWork();
    const token = tokens[index];
    const open = statements[statements.length - 1];
    const lines = text.slice(tokens[index - 1]?.end ?? 0, token.start).split(/[\r\n]/);
    if (lines.length > 1 || index === 0) indent = lines[lines.length - 1].length;
    const inFormula = /^[A-Z]/.test(HEADINGS.get(open[0]?.text.toLowerCase()) ?? "");
    const unfinished = (): boolean => /^(,|\{|<?->)$/.test(open.at(-1)?.text ?? "") || token.text === "}";
    const continues = (): boolean =>
      indent > ownIndent && !HEADINGS.has(token.text.toLowerCase()) && (inFormula || unfinished());
    const separates = token.text === ";" && !(inFormula && openBrackets > 0);
    if (separates || (lines.length > 1 && !continues())) {
      statements.push([]);
      openBrackets = 0;
    }
    if (separates) continue;
    if (token.text === "{" || token.text === "case") openBrackets++;
    if (token.text === "}" || token.text === "esac") openBrackets--;
    const statement = statements[statements.length - 1];
    if (statement.length === 0) ownIndent = indent;
    statement.push(token);
  }
  return statements.filter((statement) => statement.length > 0);
}

class LineParser {
  private at = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly reporter: Reporter,
  ) {}

  private get current(): Token | undefined {
    return this.tokens[this.at];
  }

  statement(): Statement {
    const { tokens } = this;
    const [heading, second] = tokens;
    const span = cover(heading, tokens[tokens.length - 1]);
    const meaning = HEADINGS.get(heading.text.toLowerCase());
    if (meaning === undefined || isArrow(second) || second?.text === "@") {
      this.refuseStrayFormula();
      return { kind: "states", span, ...this.chain() };
    }
    const isStarred = meaning === "SPEC" && second?.text === "*";
    // In `mu Z . p | EX Z`, the heading is the formula's first word too.
    this.at = meaning === "MUSPEC" && tokens[2]?.text === "." ? 0 : isStarred ? 2 : 1;
    if (!this.accept(":")) this.accept("=");
    if (meaning === "states") return { kind: "states", span, ...this.chain() };
    const rest = tokens.slice(this.at);
    if (meaning === "initial" || meaning === "propositions") {
      const names = this.list(meaning === "initial" ? "state" : "proposition");
      return { kind: meaning, span, heading, names };
    }
    if (rest.length === 0) this.fail("a formula");
    const isList = rest.every(
      (token) => /^[{,}]$/.test(token.text) || (isName(token) && token.text !== "xor"),
    );
    if (meaning === "FAIRNESS" && isList) return { kind: "fair", span, heading, names: this.list("state") };
    const section: Token = { ...heading, kind: "keyword", text: isStarred ? "CTLSTARSPEC" : meaning };
    return { kind: "formula", span, heading: section, tokens: rest };
  }

  /** A line that starts with no heading is about states, unless the heading was forgotten or misspelt. */
  private refuseStrayFormula(): void {
    const [first, second] = this.tokens;
    const opensFormula = second !== undefined && (isName(second) || /^[(![]$/.test(second.text));
    if (!opensFormula) return;
    const isBranching = CTL_PREFIXES.has(first.text) || (/^[AE]$/.test(first.text) && second.text === "[");
    if (isBranching || LTL_PREFIXES.has(first.text)) {
      const heading = isBranching ? "ctl" : "ltl";
      const fix = replacement({ start: first.start, end: first.start }, `${heading} `, `Add \`${heading}\``);
      this.reporter.fail("missing-heading", "A property starts with its logic: `ctl` or `ltl`.", first, fix);
    }
    if (first.text === "MODULE")
      this.reporter.refuse(
        "other-language",
        "This is an SMV model. Its file's name should end in `.smv`.",
        first,
      );
    const meant = nearestWord(first.text, HEADINGS.keys());
    const advice = meant
      ? `Did you mean \`${meant}\`?`
      : "Write `a -> b` for an edge, and `a {p, q}` for labels.";
    const message = `No kind of line starts with \`${first.text}\`. ${advice}`;
    this.reporter.fail("unknown-heading", message, first, meant ? replacement(first, meant) : undefined);
  }

  private chain(): { groups: Mention[][]; arrows: Token[] } {
    const group = (): Mention[] => this.items(() => this.mention());
    const groups = [group()];
    const arrows: Token[] = [];
    while (this.current) {
      if (!isArrow(this.current)) this.failAtArrow(this.current);
      arrows.push(this.tokens[this.at++]);
      groups.push(group());
    }
    return { groups, arrows };
  }

  private failAtArrow(first: Token): never {
    const second = this.tokens.at(this.at + 1);
    if (!/^(=>|>|-)$/.test(first.text)) this.fail("`->`, labels such as `{p, q}`, or the end of the line");
    const span = second?.text === ">" ? cover(first, second) : first;
    return this.reporter.fail(
      "arrow",
      "An edge is written `->`, and a name cannot hold `-`.",
      span,
      replacement(span, "->"),
    );
  }

  private mention(): Mention {
    const name = this.name("state");
    const labels = this.labels();
    const sign = this.current;
    let position: Mention["position"];
    if (sign && this.accept("@")) {
      const bracketed = this.accept("(");
      const x = this.coordinate();
      this.accept(",");
      const y = this.coordinate();
      if (bracketed && !this.accept(")")) this.fail("`)`");
      position = { x, y, span: this.spanFrom(sign) };
    }
    return { name, labels, position, span: this.spanFrom(name) };
  }

  private labels(): Mention["labels"] {
    const first = this.current;
    if (!first || !/^[{:∅]$/.test(first.text)) return undefined;
    this.accept(":");
    const held: Token[] = [];
    const denied: Token[] = [];
    const isEmpty = this.accept("∅") || this.acceptEmptySet() || !this.current || this.current.text === "@";
    if (!isEmpty) this.items(() => (this.accept("!") ? denied : held).push(this.name("proposition")));
    return { held, denied, span: this.spanFrom(first) };
  }

  private acceptEmptySet(): boolean {
    return this.tokens[this.at + 1]?.text === "}" && this.accept("{") && this.accept("}");
  }

  private coordinate(): number {
    const sign = this.accept("-") ? -1 : 1;
    const value = this.current?.kind === "number" ? Number(this.current.text) : NaN;
    if (!(value <= MAX_COORDINATE)) this.fail("a position such as `@ 120, -40`, with numbers up to 100000");
    this.at++;
    return sign * value;
  }

  private list(role: "state" | "proposition"): Token[] {
    const names = this.items(() => this.name(role));
    if (this.current) this.fail("`,` or the end of the line");
    return names;
  }

  /** One or more. Braces round them, commas between them and a comma after them are all optional. */
  private items<T>(item: () => T): T[] {
    const braced = this.accept("{");
    const items: T[] = [];
    do {
      items.push(item());
      this.accept(",");
    } while (isName(this.current) || this.current?.text === "!");
    if (!braced || this.accept("}")) return items;
    if (this.current) this.fail("`,` or `}`");
    const last = this.tokens[this.at - 1];
    const fix = replacement({ start: last.end, end: last.end }, "}", "Add `}`");
    return this.reporter.fail("syntax", "A `}` is missing after this.", last, fix);
  }

  private name(role: "state" | "proposition"): Token {
    const token = this.current;
    if (!token || !isName(token)) return this.fail(`the name of a ${role}`);
    const objection = objectionToName(token.text, role);
    if (objection) {
      const taken = this.tokens.filter(({ text }) => text === token.text);
      const text = /^\d/.test(token.text) ? `p${token.text}` : `${token.text}_`;
      const edits = taken.map(({ start, end }) => ({ span: { start, end }, text }));
      this.reporter.fail("reserved-name", objection, token, {
        fixes: [{ title: `Write \`${text}\``, edits }],
      });
    }
    this.at++;
    return token;
  }

  private accept(text: string): boolean {
    if (this.current?.text !== text) return false;
    this.at++;
    return true;
  }

  private spanFrom(first: Token): { start: number; end: number } {
    return cover(first, this.tokens[this.at - 1]);
  }

  private fail(expected: string): never {
    const { current } = this;
    const found = current ? `found \`${current.text.replace(/\p{C}/gu, "�")}\`` : "the line ends";
    return this.reporter.fail(
      "syntax",
      `Expected ${expected}, but ${found}.`,
      current ?? this.tokens[this.at - 1],
    );
  }
}
