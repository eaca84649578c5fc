import type { Span } from "../../../../engine/base/source";
import type { Token } from "../../../../engine/syntax/scanner";

export interface Place {
  readonly x: number;
  readonly y: number;
}

/** A state's name, with whatever is said of it there: `s0 {p, !q} @ 10, 20`. */
export interface Mention {
  readonly name: Token;
  readonly labels?: {
    readonly span: Span;
    readonly held: readonly Token[];
    readonly denied: readonly Token[];
  };
  readonly position?: Place & { readonly span: Span };
  readonly span: Span;
}

export type Statement = { readonly span: Span } & (
  | {
      /** Lists of states, with an arrow between each list and the next. */
      readonly kind: "states";
      readonly groups: readonly (readonly Mention[])[];
      readonly arrows: readonly Token[];
    }
  /** A `fair` line is a list if it has only names. If they are no states, it is read as a formula after all. */
  | {
      readonly kind: "initial" | "propositions" | "fair";
      readonly heading: Token;
      readonly names: readonly Token[];
    }
  | {
      /** Left for SMV's parser. The heading's text is the keyword of an SMV section. */
      readonly kind: "formula";
      readonly heading: Token;
      readonly tokens: readonly Token[];
    }
);

export type StatesStatement = Extract<Statement, { kind: "states" }>;
export type ListStatement = Extract<Statement, { names: unknown }>;
export type FormulaStatement = Extract<Statement, { kind: "formula" }>;

export interface KripkeSyntax {
  readonly text: string;
  readonly statements: readonly Statement[];
  readonly comments: readonly Span[];
  /** Names in lines that could not be read. They may be declared there, so their uses are not errors. */
  readonly skippedNames: ReadonlySet<string>;
}

export function* edgesOf({ groups, arrows }: StatesStatement): Generator<[from: string, to: string]> {
  for (const [index, arrow] of arrows.entries()) {
    for (const { name: from } of groups[index]) {
      for (const { name: to } of groups[index + 1]) {
        yield [from.text, to.text];
        if (arrow.text === "<->") yield [to.text, from.text];
      }
    }
  }
}
