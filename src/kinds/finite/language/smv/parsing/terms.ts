import { cover, type Span, spanOf } from "../../../../../engine/base/source";
import { parseExpression, type Grammar, type OperatorTable } from "../../../../../engine/syntax/pratt";
import { replacement } from "../../../../../engine/syntax/reporter";
import type { Token } from "../../../../../engine/syntax/scanner";
import type { TokenStream } from "../../../../../engine/syntax/tokenStream";
import { DEFAULT_WORDS, reportDefaultWord } from "./cases";
import { FUNCTIONS } from "./lexicon";
import {
  eventCounts,
  FOREIGN_OPERATORS,
  PSL_BRACKET_OPERATORS,
  PSL_OPERATORS,
  rangeBounds,
  STAR_OPERATORS,
  TEMPORAL_OPERATORS,
} from "./operators";
import { atSection, skipStatement } from "./recovery";
import { leaf, term, type Term } from "./syntax";

/** Reads expressions and formulas. Which operators may stand where is for the later phases to say. */
export class TermParser implements Grammar<Term> {
  private readonly isPsl: boolean;

  constructor(
    private readonly tokens: TokenStream,
    private readonly table: OperatorTable<Term>,
    /** Whether it reads a side of `E [p U q]`, which is a whole formula. */
    private readonly isSide = false,
  ) {
    this.isPsl = table === PSL_OPERATORS || table === PSL_BRACKET_OPERATORS;
  }

  readonly read = (): Term => parseExpression(this.tokens, this.table, this);

  stopsHere(): boolean {
    return this.isSide && /^[UW]$/.test(this.tokens.current.text);
  }

  /** A name with its members and indexes, as it is declared or assigned. */
  path(): Term {
    const { tokens } = this;
    if (tokens.at("self")) return this.suffixes(leaf("self", tokens.advance()));
    this.refuseFunctionAsName();
    return this.suffixes(leaf("name", tokens.expectKind("name", "a name")));
  }

  operand(): Term {
    const { tokens } = this;
    const token = tokens.current;
    if (token.kind === "number") return leaf("number", tokens.advance());
    if (this.isPsl && /^next_event(_[ae])?!?$/.test(token.text)) return this.nextEvent();
    if (this.isPsl && token.text === "select" && tokens.peek().text === "(") return this.selection();
    this.refuseFunctionAsName();
    if (token.kind === "name" ? this.atUnknownCall() : FUNCTIONS.has(token.text)) {
      tokens.advance();
      return this.enclosed("call", token, tokens.expect("("), ")");
    }
    if (token.kind === "name") return leaf("name", tokens.advance());
    switch (token.text) {
      case "TRUE":
      case "FALSE":
        return leaf("boolean", tokens.advance());
      case "self":
        return leaf("self", tokens.advance());
      case "+":
        if (tokens.peek().kind !== "number") break;
        tokens.advance();
        return leaf("number", { ...tokens.advance(), start: token.start });
      case "case":
        return this.cases();
      case "{":
        return this.enclosed("set", token, tokens.advance(), "}");
      case "[":
        if (this.isPsl || this.table === STAR_OPERATORS) return this.bracketedUntil(tokens.advance(), "]");
        return this.enclosed("array", token, tokens.advance(), "]");
      case "A":
      case "E":
        return this.quantifiedUntil();
    }
    return tokens.fail(
      tokens.position > 0 ? `an expression after \`${tokens.previous.text}\`` : "an expression",
    );
  }

  suffixes(operand: Term): Term {
    const { tokens } = this;
    for (let result = operand; ;) {
      if (tokens.accept(".")) {
        const name =
          tokens.current.kind === "number"
            ? tokens.advance()
            : tokens.expectKind("name", "a name after the `.`");
        result = term("member", name, cover(result.span, name), [result]);
      } else if (tokens.at("[")) {
        const opening = tokens.advance();
        const operands = [result, this.read()];
        if (tokens.accept(":")) operands.push(this.read());
        const span = cover(result.span, tokens.close(opening, "]"));
        result = term(operands.length === 2 ? "index" : "slice", opening, span, operands);
      } else return result;
    }
  }

  group(inner: Term, opening: Token, span: Span): Term {
    return term("group", opening, span, [inner]);
  }

  apply(written: Token, operands: Term[], parameters: readonly Term[]): Term {
    const operator = this.meantOperator(written);
    const first = operands[0];
    const last = operands[operands.length - 1];
    const span = cover(operands.length === 1 ? operator : first.span, last.span);
    if (TEMPORAL_OPERATORS.has(operator.text)) return term("temporal", operator, span, operands, parameters);
    const isJunction = operator.text === "&" || operator.text === "|";
    if (!isJunction || first.kind !== "operator" || first.token.text !== operator.text) {
      return term("operator", operator, span, operands);
    }
    // The shorter chain is dropped, so its list can grow in place and a long chain takes linear time.
    (first.operands as Term[]).push(last);
    const hasTemporal = first.hasTemporal || last.hasTemporal;
    return {
      kind: first.kind,
      token: first.token,
      operands: first.operands,
      parameters: first.parameters,
      span,
      hasTemporal,
    };
  }

  private meantOperator(written: Token): Token {
    const { text, reporter } = this.tokens;
    const { start, end } = written;

    if (written.text === "->" && text[start] === "-" && this.endsName(start)) {
      const message = "Put a space before `->`. A name may hold `-`, so SMV reads `a->b` as `a- > b`.";
      reporter.error("glued-operator", message, written, replacement(written, " -> ", "Add spaces"));
    }
    const meant = FOREIGN_OPERATORS.get(written.text);
    if (meant === undefined) return written;
    if (!this.isPsl) {
      const isTight = /^[-\w]/.test(meant) && /\S/.test((text[start - 1] ?? "") + (text[end] ?? ""));
      const fix = replacement(written, isTight ? ` ${meant} ` : meant);
      reporter.error("foreign-operator", `SMV writes \`${meant}\` for \`${written.text}\`.`, written, fix);
    }
    return { ...written, text: meant };
  }

  private endsName(offset: number): boolean {
    let start = offset;
    while (start > 0 && /[\w$#]/.test(this.tokens.text[start - 1])) start--;
    return start < offset && !/\d/.test(this.tokens.text[start]);
  }

  /** Before an operand, it is rather the brackets of a call that are missing. */
  private refuseFunctionAsName(): void {
    const { current: word, reporter } = this.tokens;
    if (word.kind !== "keyword" || !FUNCTIONS.has(word.text)) return;
    const next = this.tokens.peek();
    if (next.text === "(" || next.kind === "name" || next.kind === "number") return;
    const message = `\`${word.text}\` is not declared. It is a built-in function, \`${word.text}(…)\`, so a variable needs another name.`;
    reporter.fail("reserved-name", message, word);
  }

  private atUnknownCall(): boolean {
    const next = this.tokens.peek();
    return next.text === "(" && next.start === this.tokens.current.end;
  }

  private enclosed(kind: Term["kind"], token: Token, opening: Token, closing: string): Term {
    const operands = this.tokens.list(opening, closing, this.read);
    return term(kind, token, this.tokens.spanFrom(token), operands);
  }

  private cases(): Term {
    const { tokens } = this;
    const opening = tokens.advance();
    const operands: Term[] = [];
    const atNextAssignment = (): boolean => {
      const isMoment = (tokens.at("next") || tokens.at("init")) && tokens.peek(4).text === ":=";
      return isMoment || tokens.peek().text === ":=";
    };
    const arm = (): void => {
      const guard = this.read();
      if (guard.kind === "name" && DEFAULT_WORDS.test(guard.token.text) && !tokens.at(":"))
        reportDefaultWord(guard.token, "TRUE :", tokens.reporter);
      tokens.expect(":");
      operands.push(guard, this.read());
      tokens.terminate(";", () => tokens.at("esac") || tokens.atLineStart());
    };
    const skipArm = (from: number): void => {
      const broken = leaf("error", tokens.current);
      operands.push(broken, broken);
      skipStatement(tokens, from, true);
    };
    if (tokens.at("esac")) tokens.fail("an arm such as `TRUE : value;`");
    while (!tokens.at("esac") && !atSection(tokens) && !atNextAssignment()) tokens.recover(arm, skipArm);
    if (tokens.accept("esac")) return term("case", opening, tokens.spanFrom(opening), operands);
    const { end } = tokens.previous;
    const fix = replacement({ start: end, end }, " esac;", "Add `esac;`");
    tokens.reporter.error("unclosed-case", "This `case` is never closed with `esac`.", opening, fix);
    tokens.excuse();
    return term("error", opening, tokens.spanFrom(opening));
  }

  /** PSL's `select(word, high, low)`, which is SMV's `word[high:low]`. */
  private selection(): Term {
    const { tokens } = this;
    const slice = this.enclosed("slice", tokens.advance(), tokens.expect("("), ")");
    if (slice.operands.length === 3) return slice;
    const message = "`select` takes a word, its highest bit and its lowest: `select(w, 3, 0)`.";
    return tokens.reporter.fail("argument-count", message, slice.span);
  }

  /** PSL's `next_event (trigger) [2:4] (claim)`. */
  private nextEvent(): Term {
    const { tokens } = this;
    const bracketed = (): Term => {
      const opening = tokens.expect("(");
      const inner = new TermParser(tokens, PSL_OPERATORS).read();
      tokens.close(opening, ")");
      return inner;
    };
    const operator = tokens.advance();
    const trigger = bracketed();
    const counts = eventCounts(tokens);
    const claim = bracketed();
    return term("temporal", operator, tokens.spanFrom(operator), [trigger, claim], counts);
  }

  private quantifiedUntil(): Term {
    const { tokens } = this;
    const quantifier = tokens.advance();
    const opening = tokens.current;
    if (/^[XFG]$/.test(opening.text)) {
      const joined = { ...quantifier, text: quantifier.text + tokens.advance().text, end: opening.end };
      const message = `\`${joined.text}\` is one word.`;
      tokens.reporter.fail("split-operator", message, joined, replacement(joined, joined.text));
    }
    if (!tokens.accept("(")) tokens.expect("[");
    const until = this.bracketedUntil(opening, opening.text === "(" ? ")" : "]");
    if (opening.text === "(") {
      const edits = [
        { span: spanOf(opening), text: "[" },
        { span: spanOf(tokens.previous), text: "]" },
      ];
      const message = `Until takes square brackets in CTL: \`${quantifier.text} [p U q]\`.`;
      tokens.reporter.error("until-brackets", message, until.span, {
        fixes: [{ title: "Use square brackets", edits }],
      });
    }
    return term("temporal", quantifier, tokens.spanFrom(quantifier), [until]);
  }

  private bracketedUntil(opening: Token, closing: string): Term {
    const { tokens } = this;
    const side = new TermParser(tokens, this.isPsl ? PSL_BRACKET_OPERATORS : this.table, true);
    const left = side.read();
    if (this.table === STAR_OPERATORS && tokens.accept(closing)) {
      return this.group(left, opening, tokens.spanFrom(opening));
    }
    const operator = /^(BU|W)$/.test(tokens.current.text) ? tokens.advance() : tokens.expect("U");
    const bounds = operator.text === "BU" ? rangeBounds(tokens) : [];
    const right = side.read();
    return term("temporal", operator, cover(opening, tokens.close(opening, closing)), [left, right], bounds);
  }
}
