/**
 * Writes a small function as a person would: split by ∧, ∨ and ⊕ into parts with no variable in common,
 * and each part that will not split as the shorter of its sum of products and its product of sums.
 */
import { irredundantCover, type Product } from "./cover";
import { type Bdd, type BddManager, FALSE, TRUE } from "./manager";

const MAX_VARIABLES = 32;
const MAX_NODES = 2000;
const MAX_PRODUCTS = 10;

interface Written {
  readonly text: string;
  readonly compound: boolean;
}

function joined(parts: readonly (Written | null)[], operator: string): Written | null {
  if (!parts.every((part) => part !== null)) return null;
  if (parts.length === 1) return parts[0];
  return {
    text: parts.map(({ text, compound }) => (compound ? `(${text})` : text)).join(` ${operator} `),
    compound: true,
  };
}

/** The classes of variables that belong together, where `apart` judges a pair by the four cofactors. */
function blocksOf(bdd: BddManager, f: Bdd, apart: (cofactors: Bdd[]) => boolean): number[][] {
  const cofactors = (x: number, y: number): Bdd[] =>
    [0, 1, 2, 3].map((bits) =>
      bdd.restrict(
        f,
        bdd.literals([
          [x, bits > 1],
          [y, bits % 2 === 1],
        ]),
      ),
    );
  let blocks: number[][] = [];
  for (const x of bdd.support(f).reverse()) {
    const joined = blocks.filter((block) => block.some((y) => !apart(cofactors(x, y))));
    blocks = [[x, ...joined.flat()], ...blocks.filter((block) => !joined.includes(block))];
  }
  return blocks;
}

function conjuncts(bdd: BddManager, f: Bdd): Bdd[] {
  const blocks = blocksOf(bdd, f, ([a, b, c, d]) => bdd.and(a, d) === bdd.and(b, c));
  const parts = blocks.map((own) => bdd.exists(f, bdd.cube(blocks.filter((block) => block !== own).flat())));
  return bdd.andAll(parts) === f ? parts : [f];
}

function twoLevels(bdd: BddManager, f: Bdd): Written | null {
  const form = (products: Product[] | null, positive: boolean): Written | null => {
    const literal = ([variable, value]: Product[number]): Written => ({
      text: (value === positive ? "" : "¬") + bdd.labelOf(variable),
      compound: false,
    });
    const [inner, outer] = positive ? "∧∨" : "∨∧";
    return (
      products &&
      joined(
        products.map((product) => joined(product.map(literal), inner)),
        outer,
      )
    );
  };
  const sum = form(irredundantCover(bdd, f, f, MAX_PRODUCTS), true);
  const product = form(irredundantCover(bdd, bdd.not(f), bdd.not(f), MAX_PRODUCTS), false);
  return !sum || (product && product.text.length < sum.text.length) ? product : sum;
}

function write(bdd: BddManager, f: Bdd): Written | null {
  if (bdd.support(f).length === 1) return twoLevels(bdd, f);
  const factors = conjuncts(bdd, f);
  if (factors.length > 1)
    return joined(
      factors.map((part) => write(bdd, part)),
      "∧",
    );
  const terms = conjuncts(bdd, bdd.not(f));
  if (terms.length > 1)
    return joined(
      terms.map((part) => write(bdd, bdd.not(part))),
      "∨",
    );

  const blocks = blocksOf(bdd, f, ([a, b, c, d]) => bdd.xor(a, d) === bdd.xor(b, c));
  if (blocks.length === 1) return twoLevels(bdd, f);
  const atZero = bdd.evaluate(f, () => false);
  const parts = blocks.map((own) => {
    const others = blocks.filter((block) => block !== own).flat();
    const part = bdd.restrict(f, bdd.literals(others.map((variable) => [variable, false])));
    return write(bdd, atZero ? bdd.not(part) : part);
  });
  const sum = joined(parts, atZero && parts.length === 2 ? "↔" : "⊕");
  return sum && atZero && parts.length > 2 ? { text: `¬(${sum.text})`, compound: false } : sum;
}

/** Null if it has no short form. */
export function formulaText(bdd: BddManager, f: Bdd): string | null {
  if (f === FALSE || f === TRUE) return f === TRUE ? "1" : "0";
  if (bdd.support(f).length > MAX_VARIABLES || bdd.size(f) > MAX_NODES) return null;
  const mark = bdd.mark();
  try {
    return write(bdd, f)?.text ?? null;
  } finally {
    bdd.release(mark);
  }
}
