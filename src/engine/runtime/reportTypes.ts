import type { Progress } from "../base/budget";
import type { Diagnostic } from "../base/diagnostic";
import type { Profile } from "../base/profile";
import type { Span } from "../base/source";
import type { MethodSummary } from "./method";

/** Values as text, by variable name, in order of declaration. */
export type ValueTexts = Readonly<Record<string, string>>;

/** A path or a lasso that has been replayed on concrete values. */
export interface Trace {
  readonly states: readonly ValueTexts[];
  /** `inputs[i]` labels the transition that leaves `states[i]`. A path has one fewer than states. */
  readonly inputs: readonly ValueTexts[];
  /** The process that moves on each transition, in a model that has processes. */
  readonly movers: readonly string[] | null;
  /** The last state's successor is `states[loopStart]`; null for a finite path. */
  readonly loopStart: number | null;
  /** Of a folded run, where a transition stands for many steps: the steps before each state, in decimal. A lasso has one more, for its return. */
  readonly positions?: readonly string[];
  /** The folded run with a state for each step, or a sentence on why it cannot be had. */
  readonly unfolded?: Trace | string;
  /** The values of `CheckOptions.show`, by position. */
  readonly rows?: readonly TraceRowValues[];
}

/** Derived values beside a trace. */
export interface TraceRowValues {
  readonly label: string;
  /** By position. Empty where the row reads a transition and none leaves the state. */
  readonly values: readonly string[];
  /** The positions that matter. */
  readonly marked?: readonly number[];
  readonly span?: Span;
  /** Its depth in the formula. */
  readonly indent?: number;
}

/** That a subformula has a value. */
export interface Statement {
  /** Its place among the formula's state subformulas, operands first; -1 for "a fair path starts here". */
  readonly node: number;
  readonly value: boolean;
}

/** What one piece of evidence shows. */
export interface Goal extends Statement {
  readonly state: ValueTexts;
}

/** Why a counterexample stops where it does: what is left to show is about all paths. */
export interface Ending {
  readonly goal: Goal;
  readonly sentence: string;
  /** The set that no path leaves, where that is the reason. `states` has the first few. */
  readonly trap?: {
    readonly count: string;
    readonly formula: string | null;
    readonly states: readonly ValueTexts[];
  };
}

export interface PropertySummary {
  /** As JSON names it: "CTL", "INVAR". */
  readonly kind: string;
  /** What is asked, whatever the section: a PSLSPEC may be "ctl" or "ltl". */
  readonly logic: string;
  readonly name?: string;
  readonly text: string;
  readonly instance: string;
  readonly span: Span;
}

export function summaryOf({ kind, logic, name, text, instance, span }: PropertySummary): PropertySummary {
  return { kind, logic, name, text, instance, span };
}

/** The last three answer a question for a number, such as COMPUTE. */
export type Verdict = boolean | "unknown" | number | "infinity" | "undefined";

export interface PropertyResult {
  readonly verdict: Verdict;
  /** A numeric verdict as a fraction, where it is known exactly: "1/6". */
  readonly exact?: string;
  /** Of a decided property: whether code apart from the search has rechecked its evidence. */
  readonly certified?: boolean;
  /** Why the verdict is unknown, and what to try. */
  readonly reason?: string;
  /** Things to know when reading the verdict, a sentence each. */
  readonly notes: readonly string[];
  /** Whether it holds for a reason that its author is unlikely to have meant. */
  readonly vacuous: boolean;
  readonly trace?: Trace;
  /** How an LTL property was checked. */
  readonly method?: { readonly product: string; readonly emptiness: string };
  readonly ending?: Ending;
  /** The method that answered, and the inductive invariant that proves the property. */
  readonly decidedBy?: string;
  readonly invariant?: string;
  /** Evidence of a kind's own, as data that JSON can hold. */
  readonly evidence?: unknown;
  /** With `steps`: the captions of the run that decided it. */
  readonly steps?: readonly string[];
  /** With `cegar`: whether refinement decided it, and how large the last abstraction was. */
  readonly refinement?:
    | { readonly direct: true }
    | { readonly direct: false; readonly rounds: number; readonly abstractStates: number };
}

/** A diagnostic about the model's behaviour may come with the path that shows it. */
export interface Finding extends Diagnostic {
  readonly trace?: Trace;
}

export interface CheckReport {
  readonly diagnostics: readonly Finding[];
  /** Empty when a diagnostic is an error. */
  readonly properties: readonly (PropertySummary & PropertyResult)[];
  /** The exact number of reachable states, in decimal, when asked for and within the budget. */
  readonly reachable?: string;
  /** Whether a limit cut any part of the check short. */
  readonly limitReached: boolean;
  /** The limit came before the text was read, so its properties are not listed. */
  readonly unread?: boolean;
  /** Where the time went, when asked for and if the model was built. */
  readonly profile?: Profile;
}

/** What a check says while it runs. `accepted` comes first, and only for a model without errors.
 * A property's `result` comes again, with the same verdict, when there is more to say about it. */
export type CheckEvent =
  | {
      readonly kind: "accepted";
      readonly properties: readonly PropertySummary[];
      readonly methods: readonly MethodSummary[];
      /** Whether the kind has a simulator. */
      readonly simulates: boolean;
      readonly diagnostics: readonly Diagnostic[];
    }
  | { readonly kind: "result"; readonly property: number; readonly result: PropertyResult }
  | { readonly kind: "finding"; readonly finding: Finding }
  | { readonly kind: "progress"; readonly progress: Progress };

/** The options of every kind. A kind's manifest lists those that it adds. */
export interface CheckOptions {
  readonly countReachable?: boolean;
  readonly profile?: boolean;
  readonly timeoutSeconds?: number;
  /** See `Limits.work`. Unlike a time limit, it gives the same report on every machine. */
  readonly maxWork?: number;
  readonly maxNodes?: number;
  /** See `Limits.variables`. */
  readonly maxVariables?: number;
  /** The one method to use. Left out, all take turns. */
  readonly method?: string;
  /** Checked in place of the document's own, in the kind's syntax. */
  readonly properties?: readonly string[];
  /** The values of open constants. */
  readonly constants?: Readonly<Record<string, string | number>>;
  /** Whether to give the captions of each property's run. */
  readonly steps?: boolean;
  /** Who reads the report: a person at a terminal (the default), a program, or the IDE. */
  readonly audience?: "terminal" | "program" | "page";
}
