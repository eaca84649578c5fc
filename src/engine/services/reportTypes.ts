import type { Progress } from "../base/budget";
import type { Diagnostic } from "../base/diagnostic";
import type { Profile } from "../base/profile";
import type { Span } from "../base/source";
import type { Method, MethodChoice } from "./ltl/methods";
import type { PropertyKind, Query } from "../systems/finite/model";
import type { Ending, TraceRowValues } from "./explaining/evidenceTypes";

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

export interface PropertySummary {
  readonly kind: PropertyKind;
  /** What is asked, whatever the section: a PSLSPEC may be "ctl" or "ltl". */
  readonly logic: Query<unknown>["kind"];
  readonly name?: string;
  readonly text: string;
  readonly instance: string;
  readonly span: Span;
}

/** The last three are the answers to COMPUTE. */
export type Verdict = boolean | "unknown" | number | "infinity" | "undefined";

export interface PropertyResult {
  readonly verdict: Verdict;
  /** Why the verdict is unknown, and what to try. */
  readonly reason?: string;
  /** Things to know when reading the verdict, a sentence each. */
  readonly notes: readonly string[];
  /** Whether it holds for a reason that its author is unlikely to have meant. */
  readonly vacuous: boolean;
  readonly trace?: Trace;
  /** How an LTL property was checked. */
  readonly method?: Method;
  readonly ending?: Ending;
  /** For a system of counters: the method that answered, and the inductive invariant that proves the property. */
  readonly decidedBy?: string;
  readonly invariant?: string;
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
      readonly diagnostics: readonly Diagnostic[];
    }
  | { readonly kind: "result"; readonly property: number; readonly result: PropertyResult }
  | { readonly kind: "finding"; readonly finding: Finding }
  | { readonly kind: "progress"; readonly progress: Progress };

export interface CheckOptions {
  readonly countReachable?: boolean;
  readonly profile?: boolean;
  readonly timeoutSeconds?: number;
  readonly maxNodes?: number;
  /** See `Limits.variables`. */
  readonly maxVariables?: number;
  /** How much work may go into finding the subformulas that do not matter. The default is "bounded". */
  readonly vacuity?: "off" | "bounded" | "patient" | "full";
  /** Names of variables or of their bits, top first, as in an `.ord` file. */
  readonly order?: readonly string[];
  /** Expressions and formulas whose values go beside each counterexample. */
  readonly show?: readonly string[];
  /** How to check LTL properties. What is left out, Munu picks. */
  readonly ltl?: MethodChoice;
  /** Whether to check by abstraction refinement. */
  readonly cegar?: boolean;
}
