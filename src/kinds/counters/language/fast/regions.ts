/**
 * The regions of a FAST strategy. None is computed while the script is read: a region with `post*` is kept
 * as a question, "which states of `filter` does a run from `source` reach?", for all the methods to try.
 */
import { and, type Formula, not, or, TRUE } from "../../../../engine/arithmetic/formula";
import { cover, type Span } from "../../../../engine/base/source";
import type { Transition } from "../../model/model";
import { operatorTable, parseExpression } from "../../../../engine/syntax/pratt";
import type { TokenStream } from "../../../../engine/syntax/tokenStream";
import { Names } from "../names";
import { expectName, type ModelReader } from "./model";

export interface Region {
  readonly filter: Formula;
  /** Null for a region that is just its formula. */
  readonly closure: {
    readonly direction: "post" | "pre";
    readonly source: Formula;
    readonly transitions: readonly Transition[];
  } | null;
  readonly span: Span;
}

const OPERATORS = operatorTable<Region>([[{ infix: "||" }], [{ infix: "&&" }], [{ prefix: "!" }]]);

export class RegionReader {
  readonly regions: Names<Region>;
  readonly sets: Names<readonly Transition[]>;

  constructor(
    private readonly tokens: TokenStream,
    private readonly model: ModelReader,
    /** The reader of the file, if these tokens are of another text. */
    declared?: RegionReader,
  ) {
    this.regions = declared?.regions.readingFrom(tokens) ?? new Names(tokens, "region", "property");
    this.sets = declared?.sets.readingFrom(tokens) ?? new Names(tokens, "set of transitions", "constant");
  }

  region(): Region {
    return parseExpression(this.tokens, OPERATORS, {
      operand: () => this.operand(),
      group: (inner, _, span) => ({ ...inner, span }),
      apply: (operator, [left, right]) => {
        if (!right)
          return {
            filter: not(this.plain(left, "be negated")),
            closure: null,
            span: cover(operator, left.span),
          };
        const span = cover(left.span, right.span);
        if (operator.text === "||")
          return {
            filter: or([left, right].map((side) => this.plain(side, "be joined with `||`"))),
            closure: null,
            span,
          };
        if (left.closure) this.plain(right, "be intersected with another such region");
        return { filter: and([left.filter, right.filter]), closure: left.closure ?? right.closure, span };
      },
    });
  }

  /** The formula of a region that must not have `post*` or `pre*` in it. */
  plain({ filter, closure, span }: Region, use: string): Formula {
    if (closure) {
      const message = `Munu searches for bad states, and does not compute \`${closure.direction}*\` as a set. So this region cannot ${use}.`;
      this.tokens.reporter.error("unsupported-region", message, span);
    }
    return filter;
  }

  transitionSet(): readonly Transition[] {
    const { tokens, model } = this;
    if (!tokens.at("{")) return this.sets.use(expectName(tokens, "a set of transitions")) ?? [];
    const opening = tokens.advance();
    const member = (): Transition | null =>
      model.transitions.use(expectName(tokens, "a transition"))?.transition ?? null;
    return [...new Set(tokens.accept("}") ? [] : tokens.list(opening, "}", member))].filter(
      (own) => own !== null,
    );
  }

  private operand(): Region {
    const { tokens, model } = this;
    const first = tokens.current;
    if (tokens.accept("{")) {
      const filter = model.expressions.condition();
      tokens.close(first, "}");
      return { filter, closure: null, span: tokens.spanFrom(first) };
    }
    expectName(tokens, "a region");
    const direction = first.text;
    if ((direction !== "post" && direction !== "pre") || !tokens.accept("*"))
      return { filter: TRUE, closure: null, ...this.regions.use(first), span: first };
    const opening = tokens.expect("(");
    const source = this.plain(this.region(), `be the start of another \`${direction}*\``);
    tokens.expect(",");
    const transitions = this.transitionSet();
    if (tokens.accept(",")) model.expressions.number();
    tokens.close(opening, ")");
    return { filter: TRUE, closure: { direction, source, transitions }, span: tokens.spanFrom(first) };
  }
}
