/** The steps that the approximating methods show. */
import { FALSE, type Formula } from "../../../../engine/arithmetic/formula";
import { printFormula } from "../../../../engine/arithmetic/print";
import type { Composite } from "../../composite/sets";
import type { CompositeSpace } from "../../composite/space";
import type { CounterStep, Region } from "../method";

export interface Moment<I> extends Pick<CounterStep, "line" | "round" | "bound" | "remark" | "transitions"> {
  readonly reached: Composite<I>;
  readonly before?: Composite<I>;
  readonly dropped?: readonly Formula[];
}

export type Narrator<I> = (moment: Moment<I>) => CounterStep;

/** For polyhedra, which always have a formula. */
export function withRegions<I>(algorithm: string, { sets }: CompositeSpace<I>): Narrator<I> {
  const region =
    (set: () => Composite<I>): Region =>
    () =>
      sets.toFormula(set()) ?? FALSE;
  return ({ reached, before, dropped, ...rest }) => ({
    ...rest,
    algorithm,
    sets: {
      reached: region(() => reached),
      ...(before && { added: region(() => sets.difference(reached, before)) }),
      ...(before && dropped && { before: region(() => before) }),
    },
    ...(dropped && { dropped: [...new Set(dropped.map((constraint) => printFormula(constraint)))] }),
  });
}

/** For automata and BDDs, of which only the size is told. */
export function withSizes<I>(algorithm: string, { sets }: CompositeSpace<I>, unit: string): Narrator<I> {
  return ({ line, round, bound, transitions, remark, reached }) => {
    const size = `Disjuncts: ${reached.length}. ${unit}: ${sets.size(reached)}.`;
    return { algorithm, line, round, bound, transitions, remark: remark ? `${remark} ${size}` : size };
  };
}
