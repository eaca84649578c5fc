/** What the lab's views pull from a set of functions. */
import type { Diagram, DiagramRoot } from "../../engine/bdd/diagram";
import { formulaText } from "../../engine/bdd/formulaText";
import { TRUE } from "../../engine/bdd/manager";
import type { FunctionSet } from "./functionSet";
import type {
  FunctionFigures,
  NodeFacts,
  ObddSelection,
  PictureOptions,
  TruthPage,
  TruthRequest,
} from "./types";
import type { NodePath } from "../../engine/bdd/diagram";

/** A longer way between two orders, or one through larger diagrams, is not shown. */
const MAX_SWAPS = 120;
const MAX_MORPHED_NODES = 130;

function rootsOf(set: FunctionSet, shown: readonly string[], focus?: NodePath | null): DiagramRoot[] {
  const node = focus ? set.nodeAt(focus) : null;
  return focus && node !== null ? [{ label: `${focus.root}[…]`, node }] : set.roots(shown);
}

/** Moves the set to the selection's order, and gives the diagrams on the way. */
export function framesOf(
  set: FunctionSet,
  { order, shown }: ObddSelection,
  { nodeLimit, focus }: PictureOptions,
): Diagram[] {
  const { bdd } = set;
  const roots = rootsOf(set, shown, focus);
  const fixed = new Set(set.variables(focus?.literals.map(([name]) => name) ?? []));
  const variables = set.rowsOf(shown).filter((variable) => !fixed.has(variable));
  const draw = (): Diagram => bdd.diagram(roots, { nodeLimit, variables });

  const levels = bdd.order();
  const swaps: number[] = [];
  for (const [target, variable] of set.variables(order).entries()) {
    for (let level = levels.indexOf(variable); level > target && swaps.length <= MAX_SWAPS; level--) {
      [levels[level - 1], levels[level]] = [levels[level], levels[level - 1]];
      swaps.push(level - 1);
    }
  }
  const frames: Diagram[] = [];
  for (const level of swaps.length > MAX_SWAPS || bdd.liveNodes > 50_000 ? [] : swaps) {
    const seen = [level, level + 1].every((at) => variables.includes(bdd.variableAt(at)));
    bdd.swapLevels(level);
    if (bdd.nodeCount(roots.map(({ node }) => node)) > MAX_MORPHED_NODES) {
      frames.push(draw());
      break;
    }
    if (seen) frames.push(draw());
  }
  set.arrange(order);
  return [...frames.slice(0, -1), draw()];
}

export function figuresOf(set: FunctionSet): FunctionFigures[] {
  return Array.from(set.members, ([name, { node, over, baseline }]) => ({
    name,
    nodes: set.bdd.nodeCount(node),
    models: String(set.bdd.count(node, set.variables(over))),
    variables: over.length,
    baseline,
  }));
}

export function factsAt(set: FunctionSet, path: NodePath): NodeFacts | null {
  const { bdd } = set;
  const node = set.nodeAt(path);
  if (node === null) return null;
  return { formula: formulaText(bdd, node), nodes: bdd.nodeCount(node), variables: bdd.support(node).length };
}

export function truthPage(set: FunctionSet, shown: readonly string[], request: TruthRequest): TruthPage {
  const { bdd } = set;
  const roots = set.roots(shown);
  const columns = set.rowsOf(shown);
  const variables = columns.map((variable) => bdd.labelOf(variable));
  const listed = request.modelsOnly ? bdd.orAll(roots.map(({ node }) => node)) : TRUE;
  const total = bdd.count(listed, columns);
  const length = BigInt(columns.length > 24 ? 16 : 64);

  const given = new Map(request.assignment);
  const firstAgreeing = variables.reduce((row, name) => 2n * row + BigInt(given.get(name) ?? false), 0n);
  const wanted =
    request.offset !== undefined ? BigInt(request.offset) : request.modelsOnly ? 0n : firstAgreeing;
  const offset = wanted < total ? wanted - (wanted % length) : 0n;
  const digits = (values: readonly boolean[]): string => values.map(Number).join("");
  const rows = bdd.assignments(listed, columns, offset, Number(length)).map((values) => {
    const holding = new Set(columns.filter((_, at) => values[at]));
    return {
      inputs: digits(values),
      outputs: digits(roots.map(({ node }) => bdd.evaluate(node, (bit) => holding.has(bit)))),
    };
  });
  const values = roots
    .map(({ node }) => set.restricted(node, request.assignment))
    .map((f) => (f <= TRUE ? f : "?"));
  return {
    variables,
    functions: roots.map(({ label }) => label),
    offset: String(offset),
    total: String(total),
    rows,
    values: values.join(""),
  };
}
