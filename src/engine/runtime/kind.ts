/**
 * The one interface of a kind of system. A kind brings its languages, its methods, a certifier and scenes. Dispatch,
 * flags, JSON, the library, budgets, Stop, the lab, links and export are written once, against this.
 */
import type { Budget } from "../base/budget";
import type { Diagnostic } from "../base/diagnostic";
import type { TextDocument } from "../base/source";
import type { MaybeSteps, Steps } from "../base/steps";
import type { Answer, Method, MethodStep } from "./method";
import type { CheckEvent, CheckOptions, CheckReport, PropertyResult, PropertySummary } from "./reportTypes";
import type { Simulator, TransitionSystem } from "./simulation/simulator";

/** The model is null when a diagnostic is an error. */
export interface Compiled<Model> {
  readonly model: Model | null;
  readonly diagnostics: readonly Diagnostic[];
}

/** "unchecked" is for an answer of a sort that has no certificate. With a fault, the answer is not believed. */
export type Certificate = "certified" | "unchecked" | { readonly fault: string };

/** One check of a model, as a kind's own `check` is given it. */
export interface Checking<Model, Options = CheckOptions> {
  readonly model: Model;
  /** Of reading the text. The report starts with them. */
  readonly diagnostics: readonly Diagnostic[];
  readonly options: Options;
  readonly budget: Budget;
  readonly listen: (event: CheckEvent) => void;
}

/** What a scene is of: a model, one of its properties, and one step of a method on that. */
export interface SceneSubject<Model, Property, Own> {
  readonly model: Model;
  readonly property: Property | null;
  /** Null for a scene of the system alone. */
  readonly shown: {
    readonly method: string;
    readonly step: Own;
    /** Whether the method has ended, and `step` was its last. */
    readonly isOver: boolean;
    /** All the steps of each method on the screen, for a picture that stays put. It is one array for a recording. */
    readonly runs: readonly (readonly Own[])[];
  } | null;
}

export interface SystemKind<
  Model = unknown,
  Property extends PropertySummary = PropertySummary,
  Found extends Answer = Answer,
  Own extends MethodStep = MethodStep,
  Options extends CheckOptions = CheckOptions,
> {
  /** The extension of the document's name tells the language. It may throw `BudgetExceeded`. */
  compile(document: TextDocument, options: Options, budget: Budget): Compiled<Model>;
  properties(model: Model): readonly Property[];
  /** In the order in which they take turns. */
  readonly methods: readonly Method<Property, Found, Own>[];
  /** For `--steps`: the method behind a result, where an option put one that is not listed in place of `methods`. */
  methodBehind?(result: PropertyResult, options: Options): Method<Property, Found, Own> | null;
  /** Rechecks an answer by its evidence. It shares no code with the methods. Without it, no answer is `certified`. */
  certify?(property: Property, found: Found, budget: Budget): MaybeSteps<Certificate>;
  /** The evidence as users get it: a trace, an invariant, notes, or data of the kind's own. */
  present(
    property: Property,
    found: Found,
    options: Options,
    budget: Budget,
  ): MaybeSteps<Partial<PropertyResult>>;
  /** Plain data for the kind's picture. `view` is what its `ui` asked for. */
  scene?(subject: SceneSubject<Model, Property, Own>, view: unknown, budget: Budget): MaybeSteps<unknown>;
  /** Gives the lab a Simulate tab. Most kinds give a `TransitionSystem`: their initial states, and the moves from a state. */
  simulator?(model: Model, property: Property | null, budget: Budget): TransitionSystem | Simulator | null;
  /** The number of reachable states, for a kind that has finitely many. */
  countStates?(model: Model, budget: Budget): MaybeSteps<bigint>;
  /** The limit on work where the user sets no limit, for a kind whose questions may have no answer. */
  readonly defaultWork?: number;
  /** Replaces the portfolio where properties share work, or where there is more to say than verdicts. */
  check?(checking: Checking<Model, Options>): Steps<CheckReport, unknown>;
}
