/** What every language of finite models offers. */
import type { Budget } from "../../../engine/base/budget";
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Span } from "../../../engine/base/source";
import type { Expression } from "../model/expression";
import type { FiniteModel, Property, PropertyKind, Query } from "../model/model";

export interface ModelLanguage {
  /** In lower case, with its dot. */
  readonly extension: string;
  /** Throws `BudgetExceeded` if the budget runs out before the text is read. */
  compile(text: string, budget?: Budget): Compiled;
}

/** The model is null when a diagnostic is an error. */
export type Compiled = { readonly diagnostics: readonly Diagnostic[] } & (
  | {
      readonly model: FiniteModel;
      readonly reader: ModelReader;
      /** Of a document with macros: further text, as it would be expanded at the document's end. */
      readonly expand?: (text: string) => Expansion;
    }
  | {
      readonly model: null;
      readonly reader?: undefined;
      /** The parts that have no error, to be searched for further errors and never to be checked. */
      readonly remains?: FiniteModel;
    }
);

/** The spans are offsets into the text as it was before. */
export interface Expansion {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads further text with a model's names in scope. All spans are offsets into the text given. */
export interface ModelReader {
  /**
   * A formula, which may start with the keyword of a section. Without one and without `kind`, it is
   * of the first logic that has it: CTL, LTL, CTL* or the μ-calculus.
   */
  readQuery(text: string, options?: ReadingOptions & { readonly kind?: PropertyKind }): QueryReading;
  /** A whole property as the language's files state it, except that the word for its logic may be left out. */
  readProperty(text: string, options?: ReadingOptions): PropertyReading;
  /** One value of any type. It may read inputs and `next`, unless `stateOnly` is given. */
  readExpression(
    text: string,
    options?: ReadingOptions & { readonly stateOnly?: boolean; readonly boolean?: boolean },
  ): ExpressionReading;
}

export interface ReadingOptions {
  /** The part of the text to read, where that is a whole document. */
  readonly within?: Span;
}

export interface QueryReading {
  readonly query: Query<Expression> | null;
  readonly diagnostics: readonly Diagnostic[];
}

export interface PropertyReading {
  readonly property: Property | null;
  readonly diagnostics: readonly Diagnostic[];
}

export interface ExpressionReading {
  readonly expression: Expression | null;
  readonly diagnostics: readonly Diagnostic[];
}
