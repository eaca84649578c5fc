/**
 * What a language tells the editor about one text. Only the diagnostics are required; the rest is
 * asked for when the user needs it. In every sentence, code stands between backticks.
 */
import type { Diagnostic } from "../../base/diagnostic";
import type { Span } from "../../base/source";

/** Never throws, whatever the text: a text with errors is described as far as it can be read. */
export type Describe = (text: string) => Description;

export interface Description {
  readonly diagnostics: readonly Diagnostic[];
  /** From these come go-to-definition, references, highlights, rename, and the hover of a name. */
  symbols?(): readonly NamedSymbol[];
  /** Why a symbol cannot get this name, or null. Clashes are looked for apart from this. */
  objectToName?(name: string, symbol: NamedSymbol): string | null;
  /** Shown under the facts of the symbol at `offset`, if there is one. */
  hover?(offset: number): HoverFacts | null;
  /** What fits at `offset`, best first. The editor filters it by the word being typed. */
  completions?(offset: number): readonly Completion[];
  outline?(): readonly OutlineEntry[];
  /** Without it, the outline's entries fold. Those of one line are ignored. */
  folds?(): readonly Span[];
  /** The whole text, laid out afresh. */
  format?(): string;
}

export type SymbolKind =
  "module" | "instance" | "variable" | "definition" | "parameter" | "constant" | "state" | "property";

export interface NamedSymbol {
  readonly name: string;
  readonly kind: SymbolKind;
  /** Each covers just the name. A name that is declared by being used may have none. */
  readonly declarations: readonly Span[];
  readonly references: readonly Span[];
  /** Two symbols clash if they have one name and one scope. A symbol without a scope clashes everywhere. */
  readonly scope?: string;
  facts?(): readonly Fact[];
}

/** A line of a hover: `code` in the document's language, or a sentence. */
export type Fact = { readonly code: string } | { readonly label?: string; readonly text: string };

export interface HoverFacts {
  readonly span: Span;
  readonly facts: readonly Fact[];
}

export interface Completion {
  readonly label: string;
  readonly kind: SymbolKind | "keyword" | "operator" | "snippet";
  /** A few words beside the label, such as a type. */
  readonly detail?: string;
  readonly documentation?: string;
  /** Inserted in place of the label, with places to fill: `AG (${1:p} -> AF ${2:q})`. */
  readonly snippet?: string;
}

export interface OutlineEntry {
  readonly name: string;
  readonly kind: SymbolKind | "section";
  readonly detail?: string;
  readonly span: Span;
  readonly children?: readonly OutlineEntry[];
}
