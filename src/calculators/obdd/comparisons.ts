/** How the size of a diagram depends on its order, and on the size of its family. */
import { BudgetExceeded, type Limits } from "../../engine/base/budget";
import type { TextDocument } from "../../engine/base/source";
import type { Steps } from "../../engine/base/steps";
import { MAX_EXACT_VARIABLES, sizesOverAllOrders } from "../../engine/bdd/orders/allOrders";
import { sizesOverRandomOrders } from "../../engine/bdd/orders/sampledOrders";
import { readBooleanInTime } from "./language/program";
import { dialectOf, DocumentLibrary } from "./documentLibrary";
import type { Library } from "./functionSet";
import type { GrowthSeries, ObddSelection, SizeDistribution } from "./types";

const COMPARISON_LIMITS: Limits = { nodes: 600_000, seconds: 30 };
const MAX_SIZES = 32;

export function* sizesOverOrders(
  library: Library,
  { order, shown }: ObddSelection,
): Steps<SizeDistribution, undefined> {
  const set = library.build(order, COMPARISON_LIMITS, shown);
  const { bdd } = set;
  const roots = set.nodes(shown);
  const variables = bdd.support(roots).length;
  const exact = variables <= MAX_EXACT_VARIABLES;
  const { classes, cutShort } = exact
    ? { classes: yield* sizesOverAllOrders(bdd, roots), cutShort: false }
    : yield* sizesOverRandomOrders(bdd, roots);
  return {
    exact,
    cutShort,
    variables,
    classes: classes.map((each) => ({
      ...each,
      example: each.example.map((variable) => bdd.labelOf(variable)),
    })),
  };
}

/** The size under each pinned order and the document's own, as one parameter runs through its range. */
export function* growthOf(
  document: TextDocument,
  parameter: string,
  shown: readonly string[],
): Steps<GrowthSeries[], undefined> {
  const { text } = document;
  const program = readBooleanInTime(text, dialectOf(document)).program;
  const range = program?.parameters.find(({ name }) => name === parameter);
  if (!program || !range) return [];
  const isPinned = program.pins.some(({ order }) => order.join() === program.order.join());
  const labels = [...program.pins.map(({ name }) => name), ...(isPinned ? [] : ["this order"])];
  const series = labels.map((label) => ({
    label,
    points: [] as { x: number; y: number }[],
    cutShort: false,
  }));
  const increment = Math.ceil((range.most - range.least + 1) / MAX_SIZES);
  for (let x = range.least; x <= range.most && series.some(({ cutShort }) => !cutShort); x += increment) {
    const reading = readBooleanInTime(text, dialectOf(document), new Map([[parameter, x]]));
    if (!reading.program) continue;
    const library = new DocumentLibrary(text, reading, reading.program);
    for (const [at, line] of series.entries()) {
      if (line.cutShort) continue;
      try {
        const set = library.build(
          (reading.program.pins[at] ?? reading.program).order,
          COMPARISON_LIMITS,
          shown,
        );
        line.points.push({ x, y: set.bdd.nodeCount(set.nodes(shown)) });
      } catch (error) {
        if (!(error instanceof BudgetExceeded)) throw error;
        line.cutShort = true;
      }
      yield;
    }
  }
  return series;
}
