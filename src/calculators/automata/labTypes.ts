/** What the automata lab and its worker say to each other. */
import type { Strength } from "../../engine/automata/components";
import type { AutomatonStep, Snapshot } from "../../engine/automata/steps";
import type { TranslationOptions } from "../../engine/automata/translate";
import type { Diagnostic } from "../../engine/base/diagnostic";
import type { Span, TextDocument } from "../../engine/base/source";
import type { Diagram } from "../../engine/bdd/diagram";
import type { NamedWord } from "./language/ltl/read";
import type { Held, Recorded } from "../../engine/runtime/runTypes";
import type { AutomatonPicture } from "../../engine/automata/picture";

export type { NamedWord };
export type { AutomatonFormat } from "../../engine/automata/formats";
export type { Construction } from "../../engine/automata/translate";

export type TranslationSettings = Omit<TranslationOptions, "limits" | "witnessOnly">;

/** One formula or automaton of a document, and how to treat it. */
export interface AutomatonRequest {
  readonly document: TextDocument;
  readonly index: number;
  readonly settings: TranslationSettings;
}

/** Is there a word of some kind? If so, here is one. */
export type WordSearch =
  | { readonly kind: "found"; readonly word: NamedWord }
  | { readonly kind: "none" }
  | { readonly kind: "unknown"; readonly reason: string };

export interface SubjectSummary {
  readonly name: string | null;
  readonly label: string;
  readonly span: Span;
  readonly atoms: readonly string[];
  /** A word that satisfies it. */
  readonly model: WordSearch;
  /** A word that does not. Null for an imported automaton, which would have to be complemented. */
  readonly countermodel: WordSearch | null;
}

export interface Outline {
  readonly document: TextDocument;
  readonly diagnostics: readonly Diagnostic[];
  readonly subjects: readonly SubjectSummary[];
  readonly word: (NamedWord & { readonly span: Span }) | null;
  /** How to write each atom in the document. */
  readonly spellings: ReadonlyMap<string, string>;
}

export interface FormulaComparison {
  readonly onlyFirst: WordSearch;
  readonly onlySecond: WordSearch;
  readonly both: WordSearch;
}

export interface OverBudget {
  readonly kind: "over-budget";
  /** It stands at the subformula to blame. */
  readonly diagnostic: Diagnostic;
}

export type Drawn =
  | OverBudget
  | {
      readonly kind: "drawn";
      readonly picture: AutomatonPicture;
      readonly strength: Strength;
      readonly deterministic: boolean;
    };

export interface WordReading {
  /** Whether the word satisfies the formula, or the imported automaton accepts it. Null if that is over budget. */
  readonly accepted: boolean | null;
  /** The word, unrolled until the truth values and the run repeat too. */
  readonly length: number;
  readonly loopStart: number;
  /** The subformulas but the atoms, each before its parts. */
  readonly rows: readonly {
    readonly label: string;
    readonly depth: number;
    readonly span: Span;
    readonly values: readonly boolean[];
  }[];
  /** The edge taken at each position, as far as the run goes. Null if the automaton is over budget. */
  readonly run: { readonly edges: readonly number[]; readonly stuck: boolean } | null;
}

export type SentAutomatonStep = Pick<AutomatonStep, "algorithm" | "line"> & {
  readonly sets: { readonly snapshot: Held };
};
export type TranslationStep = Recorded<SentAutomatonStep>;

/** A step's snapshot, as the page draws it. */
export interface SnapshotPicture extends Omit<Snapshot, "automaton" | "bdd" | "connections" | "table"> {
  /** The automaton as it will be when its phase ends, so that nothing moves meanwhile. */
  readonly picture: AutomatonPicture | null;
  /** The guards of the edges that exist at this step. Null if all are as in the picture. */
  readonly guards: readonly string[] | null;
  readonly diagram: Diagram | null;
  /** A stretch of the truth table round the step's row. */
  readonly table: {
    readonly columns: readonly string[];
    readonly given: number;
    readonly rows: readonly { readonly number: number; readonly values: readonly boolean[] }[];
    readonly current?: number;
  } | null;
}
