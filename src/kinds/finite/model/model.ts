import type { Span } from "../../../engine/base/source";
import type { Formula } from "../../../engine/logic/formula";
import type { WrittenAbstraction } from "./abstraction";
import type { Expression, Value } from "./expression";
import type { NamedState } from "../../../engine/runtime/stateGraph";

export type Domain =
  | { readonly kind: "boolean" }
  | { readonly kind: "range"; readonly low: number; readonly high: number }
  | { readonly kind: "enumeration"; readonly values: readonly (string | number)[] }
  | { readonly kind: "word"; readonly width: number; readonly signed: boolean };

/** A scalar. An array is one variable an element, named like `queue[2]`. */
export interface Variable {
  /** Its place in `FiniteModel.variables` and in every `Valuation`. */
  readonly index: number;
  readonly name: string;
  /** A frozen variable is part of the state and never changes. An input labels a transition. */
  readonly role: "state" | "frozen" | "input";
  readonly domain: Domain;
  readonly span: Span;
}

/** Values by variable index. A state leaves the inputs undefined, and inputs leave the state so. */
export type Valuation = readonly (Value | undefined)[];

export interface Assignment {
  /** `always` is `x := e`, which holds in every state. */
  readonly kind: "init" | "next" | "always";
  readonly target: Variable;
  readonly value: Expression;
  /** Of a `next` assignment in a model with a scheduler: the selector's value under which it applies. */
  readonly process?: string;
  readonly span: Span;
}

/** A boolean expression with its source text, on one line. */
export interface Condition {
  readonly expression: Expression;
  readonly text: string;
  readonly span: Span;
}

export type PropertyKind = "CTL" | "LTL" | "INVAR" | "COMPUTE" | "PSL" | "CTLSTAR" | "MU";

/** The same formula, with its atoms split at `! & | ->` as they were written. Null if that is too deep. */
export type Split<A> = () => Formula<A> | null;

/** What a property asks, whatever the section and syntax it was written in. */
export type Query<A> =
  | { readonly kind: "ctl" | "ltl"; readonly formula: Formula<A>; readonly split?: Split<A> }
  /** A state formula: one written as a path formula has been put under `A`. Its atoms read the state alone. */
  | { readonly kind: "ctlstar"; readonly formula: Formula<A> }
  /** Closed, and monotone in each variable. */
  | { readonly kind: "mu"; readonly formula: Formula<A> }
  /** The formula has no temporal operator; `condition` is the whole of it as one atom. */
  | {
      readonly kind: "invariant";
      readonly formula: Formula<A>;
      readonly condition: A;
      readonly split?: Split<A>;
    }
  | { readonly kind: "min" | "max"; readonly from: Formula<A>; readonly to: Formula<A> }
  | { readonly kind: "unsupported"; readonly reason: string };

export function formulasOf<A>(query: Query<A>): Formula<A>[] {
  if (query.kind === "unsupported") return [];
  return "formula" in query ? [query.formula] : [query.from, query.to];
}

export interface Property<A = Expression> {
  readonly kind: PropertyKind;
  readonly name?: string;
  /** The source text on one line, without comments. */
  readonly text: string;
  /** The path of the module instance that states it; empty for `main`. */
  readonly instance: string;
  /** From the section's keyword to the end of the formula. */
  readonly span: Span;
  readonly query: Query<A>;
  /** Of a property that was given in place of the document's own. Its spans lie past the document's end. */
  readonly given?: GivenText;
}

export interface GivenText {
  readonly text: string;
  /** The offset at which it was read. */
  readonly start: number;
}

/** A finite transition system over typed variables: what every finite language is translated to. */
export interface FiniteModel {
  /** In order of declaration. */
  readonly variables: readonly Variable[];
  readonly assignments: readonly Assignment[];
  readonly initialConditions: readonly Condition[];
  readonly stateConditions: readonly Condition[];
  readonly transitionConditions: readonly Condition[];
  readonly justice: readonly Condition[];
  readonly compassion: readonly { readonly trigger: Condition; readonly response: Condition }[];
  /**
   * With interleaved processes, the input that names the one that moves (`main` among them). A
   * variable with some `next` assignment keeps its value when none of them applies.
   */
  readonly scheduler: Variable | null;
  /** Named scalar expressions, by full name, for showing beside a trace. */
  readonly definitions: ReadonlyMap<string, Expression>;
  readonly properties: readonly Property[];
  /** Where refinement starts. It has no part in what the model means. */
  readonly abstraction?: WrittenAbstraction;
  /** Of a model that lists its states one by one: by name, which is the value of its only variable. */
  readonly namedStates?: ReadonlyMap<string, NamedState>;
}

/** A value as SMV writes it. */
export function formatValue(value: Value, domain?: Domain): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "bigint" || domain?.kind !== "word") return String(value);
  const magnitude = value < 0n ? -value : value;
  return `${value < 0n ? "-" : ""}0${domain.signed ? "s" : "u"}d${domain.width}_${magnitude}`;
}

/** An order of states that does not depend on the order of the BDD variables. */
export function byValue(a: Valuation, b: Valuation): number {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at < 0 ? 0 : (a[at] ?? 0) < (b[at] ?? 0) ? -1 : 1;
}
