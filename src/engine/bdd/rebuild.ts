import { foldDag } from "../base/traverse";
import { type Bdd, type BddManager, TRUE } from "./manager";

/**
 * Builds f again in `target`, with a function put for each variable, all at once. With two managers this
 * copies, and with one it substitutes. The source must not reorder meanwhile.
 */
export function rebuild(
  source: BddManager,
  f: Bdd,
  target: BddManager,
  imageOf: (variable: number) => Bdd,
): Bdd {
  const mark = source.mark();
  try {
    return target.scope(() =>
      foldDag<Bdd, Bdd>(
        f,
        (node) => (node <= TRUE ? [] : [source.low(node), source.high(node)]),
        (node, [low, high]) =>
          node <= TRUE ? node : target.ite(imageOf(source.topVariable(node)), high, low),
      ),
    );
  } finally {
    if (source !== target) source.release(mark);
  }
}
