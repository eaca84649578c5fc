/** What a step tells of a composite set. */
import { FALSE, type Formula } from "../../../../engine/arithmetic/formula";
import { printFormula } from "../../../../engine/arithmetic/print";
import type { Composite } from "../../composite/sets";
import type { CompositeSpace } from "../../composite/space";
import type { Region, StepFacts } from "../method";

export interface Iterate<I> extends Omit<StepFacts, "sets" | "dropped"> {
  readonly reached: Composite<I>;
  readonly before?: Composite<I>;
  readonly dropped?: readonly Formula[];
}

export interface SetFacts extends StepFacts {
  /** In place of `sets`, where those have no formula. */
  readonly size?: { readonly disjuncts: number; readonly nodes: number; readonly of: keyof typeof UNITS };
}

export type FactsOf<I> = (iterate: Iterate<I>) => SetFacts;

const UNITS = { automata: "States of automata", bdds: "BDD nodes" };

/** For polyhedra, which always have a formula. */
export function withRegions<I>({ sets }: CompositeSpace<I>): FactsOf<I> {
  const region =
    (set: () => Composite<I>): Region =>
    () =>
      sets.toFormula(set()) ?? FALSE;
  return ({ reached, before, dropped, ...rest }) => ({
    ...rest,
    sets: {
      reached: region(() => reached),
      ...(before && { added: region(() => sets.difference(reached, before)) }),
      ...(before && dropped && { before: region(() => before) }),
    },
    ...(dropped && { dropped: [...new Set(dropped.map((constraint) => printFormula(constraint)))] }),
  });
}

/** For automata and BDDs, of which only the size is told. */
export function withSizes<I>({ sets }: CompositeSpace<I>, of: keyof typeof UNITS): FactsOf<I> {
  return ({ round, precision, transitions, isBackward, reached }) => {
    const size = { disjuncts: reached.length, nodes: sets.size(reached), of };
    return { round, precision, transitions, isBackward, size };
  };
}

/** A sentence to end a caption with, if the step has a size. */
export function sizeText({ size }: SetFacts): string {
  return size ? ` Disjuncts: ${size.disjuncts}. ${UNITS[size.of]}: ${size.nodes}.` : "";
}

export function sized(caption: (facts: SetFacts) => string): (facts: SetFacts) => string {
  return (facts) => caption(facts) + sizeText(facts);
}
