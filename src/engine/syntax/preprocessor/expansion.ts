/**
 * Expands macros as section 6.10.3 of the C standard says. Each replacement goes on a stack and is read
 * again, together with what follows it. While it is there, its macro is not expanded.
 */
import type { Span } from "../../base/source";
import { counted } from "../../base/numbers";
import type { Reporter } from "../reporter";
import { enforce } from "./limits";
import { BUILT_IN_MACROS, type Macro, REST } from "./macros";
import { substitute } from "./substitution";
import type { Dialect, SourceToken } from "./tokens";

/** What all the expansions of one text share. */
export interface Environment {
  readonly dialect: Dialect;
  readonly reporter: Reporter;
  readonly macros: Map<string, Macro>;
  /** Those whose replacements are being read. */
  readonly active: Set<Macro>;
  readonly spent: { tokens: number; characters: number };
  builtIn(name: string, offset: number): Pick<SourceToken, "kind" | "text">;
}

/** The text after the tokens that are expanded, where a call may find its arguments. */
export interface Sequel {
  peek(): SourceToken | undefined;
  take(): SourceToken | undefined;
}

interface Replacement {
  readonly macro?: Macro;
  readonly tokens: readonly SourceToken[];
  at: number;
}

export class Expansion {
  private readonly stack: Replacement[];
  /** Whether a macro's name had a space before it, which the next token inherits. */
  private isSpaceDue = false;

  constructor(
    private readonly environment: Environment,
    tokens: readonly SourceToken[],
    /** The place in the text that is blamed for a fault. */
    private readonly site: Span,
    private readonly sequel?: Sequel,
    private readonly depth = 0,
  ) {
    enforce("macro-nesting", depth, site, environment.reporter);
    this.stack = [{ tokens, at: 0 }];
  }

  all(): SourceToken[] {
    const tokens: SourceToken[] = [];
    for (let token = this.next(); token; token = this.next()) tokens.push(token);
    return tokens;
  }

  /** The next token that is no macro's call. */
  next(): SourceToken | undefined {
    for (let token = this.nextUnexpanded(); token; token = this.nextUnexpanded()) {
      const { macros, active } = this.environment;
      if (BUILT_IN_MACROS.has(token.text)) return this.builtIn(token);
      const macro = token.isFinal ? undefined : macros.get(token.text);
      if (!macro || (macro.parameters && this.peek()?.text !== "(")) return token;
      if (!token.isMade) macro.uses.push(token);
      const tokens = this.replacementOf(macro);
      active.add(macro);
      this.stack.push({ macro, tokens, at: 0 });
      this.isSpaceDue = token.isSpaced;
    }
    return undefined;
  }

  nextUnexpanded(): SourceToken | undefined {
    const top = this.unfinished();
    if (!top) return undefined;
    const { macros, active } = this.environment;
    let token = top.tokens[top.at++];
    const macro = macros.get(token.text);
    if (macro && active.has(macro)) token = { ...token, isFinal: true };
    if (this.isSpaceDue) token = { ...token, isSpaced: true };
    this.isSpaceDue = false;
    return token;
  }

  private builtIn(name: SourceToken): SourceToken {
    const token = { ...name, ...this.environment.builtIn(name.text, this.site.start), isMade: true };
    this.count([token]);
    return token;
  }

  private unfinished(): Replacement | undefined {
    for (let top = this.stack.at(-1); top; top = this.stack.at(-1)) {
      if (top.at < top.tokens.length) return top;
      if (top.macro) this.environment.active.delete(top.macro);
      this.stack.pop();
    }
    return undefined;
  }

  private peek(): SourceToken | undefined {
    const top = this.unfinished();
    return top ? top.tokens[top.at] : this.sequel?.peek();
  }

  private replacementOf(macro: Macro): SourceToken[] {
    const { environment, site, depth } = this;
    const actuals = macro.parameters ? this.argumentsOf(macro, macro.parameters) : [];
    const expanded: SourceToken[][] = [];
    this.count([macro.name]);
    return substitute({
      macro,
      actuals,
      dialect: environment.dialect,
      expanded: (index) =>
        (expanded[index] ??= new Expansion(
          environment,
          actuals[index] ?? [],
          site,
          undefined,
          depth + 1,
        ).all()),
      count: (tokens) => this.count(tokens),
      fail: (message) => this.fail(macro, message),
    });
  }

  private argumentsOf(macro: Macro, parameters: ReadonlyMap<string, number>): SourceToken[][] {
    const take = (): SourceToken =>
      this.nextUnexpanded() ??
      this.sequel?.take() ??
      this.fail(
        macro,
        `The call of \`${macro.name.text}\` has no \`)\` before the next directive or the end.`,
      );
    const { size } = parameters;
    const hasRest = parameters.has(REST);
    const actuals: SourceToken[][] = [[]];
    take();
    for (let token = take(), open = 0; open > 0 || token.text !== ")"; token = take()) {
      open += Number(token.text === "(") - Number(token.text === ")");
      if (token.text === "," && open === 0 && !(hasRest && actuals.length === size)) actuals.push([]);
      else actuals[actuals.length - 1].push(token);
      this.count([token]);
    }
    const named = size - Number(hasRest);
    if (named === 0 && actuals.length === 1 && actuals[0].length === 0) return [];
    if (actuals.length === size || actuals.length === named) return actuals;
    const wanted = `${hasRest ? "at least " : ""}${counted(named, "argument")}`;
    return this.fail(macro, `\`${macro.name.text}\` takes ${wanted}, but is given ${actuals.length}.`);
  }

  private count(tokens: readonly SourceToken[]): void {
    const { spent, reporter } = this.environment;
    reporter.budget.countWork(tokens.length + 1);
    spent.tokens += Math.max(tokens.length, 1);
    for (const { text } of tokens) spent.characters += text.length;
    enforce("macro-expansion", spent.tokens, this.site, reporter);
    enforce("macro-text", spent.characters, this.site, reporter);
  }

  private fail({ name }: Macro, message: string): never {
    const { active, reporter } = this.environment;
    active.clear();
    const related = [{ span: { start: name.start, end: name.end }, message: "The macro is defined here" }];
    return reporter.fail("macro-call", message, this.site, { related });
  }
}
