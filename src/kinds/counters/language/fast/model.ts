/** The `model` of a FAST file: counters, control states, and transitions between them. */
import { and, equal, type Formula, not, TRUE } from "../../../../engine/arithmetic/formula";
import { number, type Term, variable } from "../../../../engine/arithmetic/term";
import type { Span } from "../../../../engine/base/source";
import {
  commandTransition,
  type CounterSystem,
  type CounterVariable,
  type Transition,
} from "../../model/model";
import type { OutlineEntry } from "../../../../engine/syntax/editing/description";
import type { Token } from "../../../../engine/syntax/scanner";
import type { TokenStream } from "../../../../engine/syntax/tokenStream";
import { Expressions } from "../expressions";
import { declareCounter, Names } from "../names";
import { naturals } from "../reading";

/** The finite variable that holds the control state. */
const STATE = "state";

export function expectName(tokens: TokenStream, description: string): Token {
  return tokens.current.text.startsWith('"')
    ? tokens.fail(description)
    : tokens.expectKind("name", description);
}

export class ModelReader {
  readonly counters: Names<true>;
  readonly states: Names<Term>;
  /** Null for one that has an error. */
  readonly transitions: Names<{ transition: Transition | null }>;
  readonly expressions: Expressions;
  readonly outline: OutlineEntry[] = [];
  /** Filled at the end, since a declaration may follow a transition. */
  private readonly variables: CounterVariable[] = [];

  constructor(
    private readonly tokens: TokenStream,
    readonly textOf: (span: Span) => string,
    /** The reader of the file, if these tokens are of another text. */
    declared?: ModelReader,
  ) {
    this.counters = declared?.counters.readingFrom(tokens) ?? new Names(tokens, "counter", "variable");
    this.states = declared?.states.readingFrom(tokens) ?? new Names(tokens, "control state", "state");
    this.transitions =
      declared?.transitions.readingFrom(tokens) ?? new Names(tokens, "transition", "definition");
    this.expressions = new Expressions(tokens, this.counters, () => this.stateTest());
  }

  /** Every state of the result is initial: the strategy says which are. */
  read(overNaturals: boolean): CounterSystem {
    const { tokens, variables } = this;
    const first = tokens.expect("model");
    const name = expectName(tokens, "the name of the model");
    const opening = tokens.expect("{");
    const children: OutlineEntry[] = [];
    const isOver = (): boolean =>
      tokens.atEnd() ||
      tokens.at("strategy") ||
      (tokens.at("}") && (tokens.peek().text === "strategy" || tokens.peek().kind === "end"));
    while (!isOver())
      tokens.recover(
        () => this.declaration(children),
        (from) => {
          if (tokens.position === from) tokens.advance();
          while (!isOver() && !["var", "states", "transition"].includes(tokens.current.text))
            tokens.advance();
          if (tokens.tokens[from].text !== "transition") tokens.forgive(from);
        },
      );
    this.outline.push({ name: name.text, kind: "module", span: tokens.spanFrom(first), children });
    if (tokens.reporter.errorCount === 0) tokens.close(opening, "}");
    else tokens.accept("}");
    if (this.states.size === 0 && tokens.reporter.errorCount === 0)
      tokens.reporter.error(
        "no-control-state",
        "A model needs a control state. Declare one, as in `states q;`.",
        name,
      );
    variables.push(
      { name: STATE, values: this.states.all },
      ...this.counters.all.map((counter) => ({ name: counter, values: null })),
    );
    const transitions = this.transitions.all.flatMap((own) => this.transitions.find(own)?.transition ?? []);
    return {
      variables,
      transitions,
      restriction: overNaturals ? naturals(this.counters.all) : TRUE,
      initial: TRUE,
    };
  }

  private declaration(outline: OutlineEntry[]): void {
    const { tokens } = this;
    const first = tokens.current;
    if (tokens.accept("transition")) {
      const name = expectName(tokens, "the name of the transition");
      const entry: { transition: Transition | null } = { transition: null };
      this.transitions.declare(name, entry, () => this.textOf(entry.transition?.span ?? name));
      entry.transition = this.transition(first, name);
      outline.push({ name: name.text, kind: "definition", span: tokens.spanFrom(first) });
    } else if (tokens.accept("var") || tokens.accept("states")) {
      do {
        if (first.text === "var")
          declareCounter(tokens, this.counters, expectName(tokens, "the name of a counter"));
        else
          this.states.declare(
            expectName(tokens, "the name of a control state"),
            number(BigInt(this.states.size)),
          );
      } while (tokens.accept(","));
    } else tokens.fail("`var`, `states` or `transition`");
    tokens.terminate(";", () => tokens.atLineStart() && tokens.peek().text !== ",");
  }

  private transition(first: Token, name: Token): Transition {
    const { tokens, expressions } = this;
    const field = <T>(label: string, read: () => T): T => {
      tokens.expect(label);
      tokens.expect(":=");
      const value = read();
      tokens.terminate(";", () => tokens.at("}") || tokens.peek().text === ":=");
      return value;
    };
    tokens.expect(":=");
    const opening = tokens.expect("{");
    const from = field("from", () => this.state());
    const to = field("to", () => this.state());
    const guard = and([equal(variable(STATE), from), field("guard", () => expressions.condition())]);
    const updates = field("action", () => expressions.updates());
    tokens.close(opening, "}");
    if (from !== to) updates.set(STATE, to);
    return commandTransition(name.text, { guard, updates }, this.variables, tokens.spanFrom(first));
  }

  private state(): Term {
    return this.states.use(expectName(this.tokens, "a control state")) ?? number(0n);
  }

  private stateTest(): Formula | null {
    const { tokens } = this;
    if (!tokens.accept(STATE)) return null;
    const isNegated = tokens.accept("!=");
    if (!isNegated && !tokens.accept("==")) tokens.expect("=");
    const test = equal(variable(STATE), this.state());
    return isNegated ? not(test) : test;
  }
}
