import { type Span, spanOf } from "../../../../../engine/base/source";
import type { Token } from "../../../../../engine/syntax/scanner";

/** An expression or formula as written. All have one shape, so that a walk needs no case for each. */
export interface Term {
  readonly kind:
    | "name"
    | "number"
    | "boolean"
    | "self"
    /** What could not be read; the error is already reported. */
    | "error"
    | "group"
    /** `operand.token` */
    | "member"
    /** Array, index. */
    | "index"
    /** Word, high bit, low bit. */
    | "slice"
    /** Of one, two or (`?:`) three operands; an unbracketed chain of `&` or of `|` is one term. */
    | "operator"
    /** A temporal operator. `E [p U q]` is `E` of `U`. */
    | "temporal"
    | "call"
    /** Guard, value, guard, value, … */
    | "case"
    | "set"
    | "array";
  /** The name, literal, operator, function or opening bracket. */
  readonly token: Token;
  readonly operands: readonly Term[];
  /** A temporal operator's bounds; the variable and values of PSL's `forall`. */
  readonly parameters: readonly Term[];
  readonly span: Span;
  readonly hasTemporal: boolean;
}

export type TypeSyntax = { readonly span: Span } & (
  | { readonly kind: "boolean" | "error" }
  | { readonly kind: "range"; readonly range: Term }
  | { readonly kind: "enumeration"; readonly values: readonly Token[] }
  | { readonly kind: "word"; readonly signed: boolean; readonly width: Term }
  | { readonly kind: "array"; readonly range: Term; readonly element: TypeSyntax }
  | InstanceSyntax
);

export interface InstanceSyntax {
  readonly kind: "instance";
  readonly module: Token;
  readonly actuals: readonly Term[];
  readonly isProcess: boolean;
}

/** One declaration, assignment, constraint or property, with the keyword of the section it stands in. */
export type Item = { readonly section: Token; readonly span: Span } & (
  | { readonly kind: "variable"; readonly name: Term; readonly type: TypeSyntax }
  | { readonly kind: "definition"; readonly name: Term; readonly body: Term }
  | { readonly kind: "constants"; readonly names: readonly Token[] }
  | { readonly kind: "inclusion"; readonly module: Token }
  | {
      readonly kind: "assignment";
      readonly moment: "init" | "next" | "always";
      readonly target: Term;
      readonly value: Term;
    }
  /** A line of an `ABSTRACTION`. Only a group has a name. */
  | {
      readonly kind: "abstraction";
      readonly word: Token;
      readonly name?: Token;
      readonly operands: readonly Term[];
    }
  | { readonly kind: "constraint"; readonly conditions: readonly Term[] }
  | {
      readonly kind: "property";
      readonly name?: Token;
      /** That of COMPUTE is a call of `MIN` or `MAX`. */
      readonly formula: Term;
      /** The instance named after `IN`. */
      readonly context?: Term;
      /** Why the formula was passed over. */
      readonly unsupported?: string;
    }
);

export type ItemOf<Kind extends Item["kind"]> = Extract<Item, { kind: Kind }>;

export interface ModuleSyntax {
  readonly name: Token;
  readonly parameters: readonly Token[];
  readonly items: readonly Item[];
  readonly span: Span;
  /** Whether the heading had an error, so that its parameters are not known. */
  readonly isBroken: boolean;
}

export interface SmvSyntax {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
  readonly modules: readonly ModuleSyntax[];
  /** Names that a part with a syntax error may have declared. */
  readonly skippedNames: ReadonlySet<string>;
}

const NO_TERMS: readonly Term[] = [];

export function term(
  kind: Term["kind"],
  token: Token,
  span: Span,
  operands = NO_TERMS,
  parameters = NO_TERMS,
): Term {
  let hasTemporal = kind === "temporal";
  for (let index = 0; index < operands.length; index++) hasTemporal ||= operands[index].hasTemporal;
  return { kind, token, operands, parameters, span, hasTemporal };
}

export function leaf(kind: Term["kind"], token: Token): Term {
  return term(kind, token, spanOf(token));
}

export function withoutBrackets(bracketed: Term): Term {
  let inner = bracketed;
  while (inner.kind === "group") inner = inner.operands[0];
  return inner;
}

/** The first term in reading order, `root` included, that passes the test. */
export function findTerm(root: Term, test: (candidate: Term) => boolean): Term | undefined {
  const stack = [root];
  for (let next = stack.pop(); next; next = stack.pop()) {
    if (test(next)) return next;
    for (let index = next.operands.length - 1; index >= 0; index--) stack.push(next.operands[index]);
  }
  return undefined;
}
