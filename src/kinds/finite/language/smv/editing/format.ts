/**
 * Lays a file out by changing only its white space. The author's line breaks stay, since they show how a
 * formula is meant to be read; sections, statements and the arms of a tall `case` get lines of their own.
 */
import { Reporter } from "../../../../../engine/syntax/reporter";
import { scan, type Token } from "../../../../../engine/syntax/scanner";
import { FUNCTIONS, opensSection, SMV_LEXICON } from "../parsing/lexicon";
import type { SmvSyntax } from "../parsing/syntax";

const LISTS = /^(I?VAR|FROZENVAR|M?DEFINE|ASSIGN|ABSTRACTION)$/;
const INDENT = "  ";
const MAX_INDENT = 20;

type Piece = Omit<Token, "kind"> & { readonly kind: Token["kind"] | "comment" };

/** A bracket or `case` that is open. */
interface Opening {
  readonly text: string;
  /** Of the line that it stands on. */
  readonly level: number;
  /** Whether it is a `case` that was written over several lines. */
  readonly isTall: boolean;
  /** How many `?` wait for their `:`. */
  questions: number;
}

interface Line {
  level: number;
  code: string;
  comment?: string;
  /** In a tall `case`, where its arm's colon is. */
  colon?: number;
}

export function formatSmv(syntax: SmvSyntax): string {
  const pieces = piecesOf(syntax.text);
  const formatted = render(new Layout(syntax, pieces).lines);
  const spelling = (text: string, all: Piece[]): string =>
    all.map(({ start, end }) => text.slice(start, end).trimEnd()).join("\0");
  // Stray characters can run together in ways that no rule of spacing foresees.
  return spelling(formatted, piecesOf(formatted)) === spelling(syntax.text, pieces) ? formatted : syntax.text;
}

function piecesOf(text: string): Piece[] {
  const reporter = new Reporter();
  const scanned = reporter.guard(() => scan(text, SMV_LEXICON, reporter));
  if (!scanned) return [{ kind: "comment", text: "", start: 0, end: text.length }];
  const comments = scanned.comments.map((span): Piece => ({ ...span, kind: "comment", text: "" }));
  return [...scanned.tokens.slice(0, -1), ...comments].sort((a, b) => a.start - b.start);
}

class Layout {
  readonly lines: Line[] = [];
  private open: Opening[] = [];
  private section = "";
  /** The last token, and what it was. */
  private previous: Piece | null = null;
  private afterSection = false;
  private afterTightSign = false;
  /** The lines of comments that wait for the indentation of the code after them. */
  private waiting: Line[] = [];

  constructor(
    private readonly syntax: SmvSyntax,
    pieces: readonly Piece[],
  ) {
    const sections = new Set(syntax.tokens.filter(opensSection).map(({ start }) => start));
    const tall = tallCases(syntax.text, pieces);
    pieces.forEach((piece, index) => {
      const before = pieces[index - 1];
      const gap = before ? syntax.text.slice(before.end, piece.start) : "\n";
      const breaks = gap.match(/\r\n?|\n/g)?.length ?? 0;
      const opensSection = sections.has(piece.start);
      const opensModule = opensSection && piece.text === "MODULE" && this.waiting.length === 0;
      if (before && (breaks > 1 || opensModule)) this.lines.push({ level: 0, code: "" });
      if (piece.kind === "comment") this.comment(piece, breaks > 0, gap);
      else this.token(piece, gap, breaks > 0, opensSection, tall.has(piece));
    });
  }

  private comment({ start, end }: Piece, startsLine: boolean, gap: string): void {
    const text = this.syntax.text.slice(start, end).trimEnd();
    const line = this.lines[this.lines.length - 1];
    if (!startsLine) return void (line.comment = line.comment ? `${line.comment} ${text}` : text);
    // An indented comment at the end of a section still belongs to it.
    const fresh = { level: /[ \t]$/.test(gap) && this.section !== "" ? 1 : 0, code: text };
    this.lines.push(fresh);
    this.waiting.push(fresh);
  }

  private token(piece: Piece, gap: string, isBroken: boolean, opensSection: boolean, isTall: boolean): void {
    const { text } = piece;
    if (opensSection) [this.open, this.section] = [[], text];
    const inner = this.open.at(-1);
    const closes = inner !== undefined && /^([)\]}]|esac)$/.test(text);
    const before = this.previous?.text;
    const isList = LISTS.test(this.section);
    const startsArm = inner?.text === "case" && (before === ";" || before === "case");
    const startsStatement = !inner && (this.afterSection || before === ";");
    const written = this.syntax.text.slice(piece.start, piece.end);
    const isSliceColon = text === ":" && inner?.text === "[" && inner.questions === 0;
    let line = this.lines[this.lines.length - 1];
    if (isBroken || opensSection || (startsStatement && isList) || ((startsArm || closes) && inner.isTall)) {
      const isContinued = inner ? inner.text === "case" && !startsArm : isList && !startsStatement;
      const level = opensSection ? 0 : closes ? inner.level : (inner?.level ?? 0) + (isContinued ? 2 : 1);
      this.lines.push((line = { level, code: written }));
      for (const comment of this.waiting) if (!opensSection) comment.level = closes ? level + 1 : level;
    } else {
      const space = line.comment || this.waiting.length > 0 || (!isSliceColon && this.needsSpace(piece, gap));
      if (text === ":" && inner?.isTall && inner.questions === 0 && line.level === inner.level + 1)
        line.colon ??= line.code.length;
      line.code += (line.comment ? ` ${line.comment}` : "") + (space ? " " : "") + written;
      line.comment = undefined;
    }
    if (inner && text === "?") inner.questions++;
    else if (inner?.questions && text === ":") inner.questions--;
    if (closes) this.open.pop();
    else if (/^([([{]|case)$/.test(text)) this.open.push({ text, level: line.level, isTall, questions: 0 });
    const isSign = text === "-" && (!this.previous || !endsOperand(this.previous));
    this.afterTightSign = isSign || isSliceColon;
    [this.previous, this.afterSection, this.waiting] = [piece, opensSection, []];
  }

  private needsSpace(piece: Piece, gap: string): boolean {
    const { text } = piece;
    const previous = this.previous!;
    if (this.afterSection) return text !== ";";
    // PSL's operators are told by their spacing: `next!`, `until!_`, `|->`.
    if (this.section === "PSLSPEC" || piece.kind === "invalid" || previous.kind === "invalid")
      return gap !== "";
    if (/^([)\]},;]|\.\.)$/.test(text) || /^([([{!~]|\.\.)$/.test(previous.text)) return false;
    if (text === "." || previous.text === ".") return this.section === "MUSPEC" && gap !== "";
    if (this.afterTightSign) return text.startsWith("-") && previous.text === "-";
    if (text !== "(" && text !== "[") return true;
    if (FUNCTIONS.has(previous.text) || /^[wW]ord$/.test(previous.text)) return false;
    if (previous.kind === "name" && /^(MODULE|VAR)$/.test(this.section)) return false;
    return endsOperand(previous) || text === "["
      ? gap !== "" || (previous.kind === "symbol" && !endsOperand(previous))
      : true;
  }
}

function endsOperand({ kind, text }: Piece): boolean {
  return kind === "name" || kind === "number" || /^([)\]}]|esac|TRUE|FALSE|self)$/.test(text);
}

/** Each `case` with a line break before its `esac`. */
function tallCases(text: string, pieces: readonly Piece[]): Set<Piece> {
  const tall = new Set<Piece>();
  const open: Piece[] = [];
  pieces.forEach((piece, index) => {
    const isBroken = index > 0 && /[\r\n]/.test(text.slice(pieces[index - 1].start, piece.start));
    if (isBroken) for (const opening of open.splice(0)) tall.add(opening);
    if (piece.text === "case") open.push(piece);
    else if (piece.text === "esac") open.pop();
  });
  return tall;
}

/** Colons and comments are lined up on adjacent lines, unless that leaves a gap wider than this. */
const MAX_GAP = 16;

function render(lines: readonly Line[]): string {
  const indents = lines.map(({ level }) => INDENT.repeat(Math.min(level, MAX_INDENT)));
  const colons = paddings(lines.map(({ colon }, index) => colon && indents[index].length + colon));
  const codes = lines.map(({ code, colon = 0 }, index) =>
    code === "" ? "" : indents[index] + code.slice(0, colon) + colons[index] + code.slice(colon),
  );
  const gaps = paddings(lines.map(({ comment }, index) => (comment ? codes[index].length : undefined)));
  return lines
    .map(({ comment }, index) => `${codes[index]}${comment ? `${gaps[index]} ${comment}` : ""}\n`)
    .join("");
}

/** The spaces that bring each run of columns to its widest. */
function paddings(columns: readonly (number | undefined)[]): string[] {
  const result = columns.map(() => "");
  for (let start = 0, end = 0; start < columns.length; start = ++end) {
    let [leftmost, rightmost] = [Infinity, 0];
    for (let column = columns[end]; column !== undefined; column = columns[++end])
      [leftmost, rightmost] = [Math.min(leftmost, column), Math.max(rightmost, column)];
    if (rightmost - leftmost > MAX_GAP) continue;
    for (let index = start; index < end; index++) result[index] = " ".repeat(rightmost - columns[index]!);
  }
  return result;
}
