import type { Span } from "../../../../engine/base/source";
import { abbreviated } from "../../../../engine/base/wording";
import type { Expression } from "../../model/expression";
import type { Reporter } from "../../../../engine/syntax/reporter";
import { oneLine } from "../../../../engine/syntax/scanner";
import { ConstantValues } from "./expressions/constantValues";
import { OldBooleans } from "./expressions/oldBooleans";
import type { Binding, Scope } from "./flattening/scope";
import { enforce, LIMITS } from "./limits";
import type { SmvSyntax, Term } from "./parsing/syntax";

/** Told of each name that is resolved, once for each instance: a binding, or a symbolic constant. */
export type ReferenceListener = (span: Span, target: Binding | string) => void;

/** About as many as are copied in a microsecond. */
const CHARACTERS_PER_UNIT = 64;

/** What the phases after parsing share. */
export class Context {
  /** The symbolic constants, which are global, each with its first declaration. */
  readonly constants: Map<string, Span>;
  /** By a variable's full name, the names declared with it as their prefix: `v : …; v[1] : …;`. */
  readonly prefixes: Map<string, Scope>;
  readonly constantValues = new ConstantValues();
  readonly oldBooleans: OldBooleans;
  /** For a case without a default that gives a `next` value: the target, which a default would keep as it is. */
  readonly keptValues = new Map<Term, string>();
  /** Whether an expression asks which process runs. Many conditions may share one long definition. */
  readonly readsScheduler = new Map<Expression, boolean>();
  private size = 0;

  constructor(
    readonly syntax: SmvSyntax,
    readonly reporter: Reporter,
    readonly onReference?: ReferenceListener,
    /** Those of a model that is already read, when this text only speaks of it. */
    names?: Pick<Context, "constants" | "prefixes">,
  ) {
    this.oldBooleans = new OldBooleans(syntax.text);
    this.constants = names?.constants ?? new Map<string, Span>();
    this.prefixes = names?.prefixes ?? new Map<string, Scope>();
  }

  textOf(span: Span): string {
    this.reporter.budget.countWork((span.end - span.start) / CHARACTERS_PER_UNIT);
    return oneLine(this.syntax.text, this.syntax.comments, span);
  }

  /** A term as a message shows it. */
  quote(term: Pick<Term, "span">): string {
    const { start, end } = term.span;
    const text = this.textOf({ start, end: Math.min(end, start + 400) });
    return `\`${abbreviated(text, 40)}\``;
  }

  /** Counts work towards the limit on the size of the flat model, and against the budget. */
  grow(amount: number, span: Span): void {
    this.reporter.budget.countWork(amount);
    this.size += amount;
    if (this.size > LIMITS["model-size"].max) enforce("model-size", this.size, span, this.reporter);
  }
}
