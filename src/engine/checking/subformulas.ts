/** The captions of subformulas, which CTL and the μ-calculus have in common. */
import { type Sized, statesIn } from "./narration";
import type { BooleanOperator } from "./stepTypes";

interface Labelled {
  readonly text: string;
  readonly sets: { readonly current: Sized };
}

const OPERATIONS: Readonly<Record<BooleanOperator, string>> = {
  not: "the complement of its operand",
  and: "the intersection of its operands",
  or: "the union of its operands",
  implies: "those outside its premise or inside its conclusion",
  iff: "those where its operands agree",
  xor: "those where its operands differ",
};

export function isConnective(kind: string): kind is BooleanOperator {
  return Object.hasOwn(OPERATIONS, kind);
}

function holdsIn({ text, sets }: Labelled, how: string): string {
  return `${text} holds in ${statesIn(sets.current)}: ${how}.`;
}

export function atomCaption(step: Labelled): string {
  return holdsIn(step, "read off the values of the variables");
}

export function connectiveCaption(step: Labelled & { readonly connective: BooleanOperator }): string {
  return holdsIn(step, OPERATIONS[step.connective]);
}

export function nextCaption(step: Labelled): string {
  return holdsIn(step, "found by one preimage");
}

export function temporalCaption(step: Labelled & { readonly rewriting?: string }): string {
  return holdsIn(step, step.rewriting ? `computed as ${step.rewriting}` : "the result of its fixpoint");
}
