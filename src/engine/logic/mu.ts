/** What can be read off a formula of the μ-calculus: its free variables, their signs, its alternation. */
import { foldDag } from "../base/traverse";
import { subformulasOf, type Formula } from "./formula";

export type Binder<A> = Extract<Formula<A>, { kind: "mu" | "nu" }>;
export type VariableUse<A> = Extract<Formula<A>, { kind: "variable" }>;

const NONE: ReadonlySet<string> = new Set();

export function freeVariables<A>(
  formula: Formula<A>,
  memo = new Map<Formula<A>, ReadonlySet<string>>(),
): ReadonlySet<string> {
  const combine = (node: Formula<A>, inner: ReadonlySet<string>[]): ReadonlySet<string> => {
    if (node.kind === "variable") return new Set([node.name]);
    const free = new Set(inner.flatMap((names) => [...names]));
    if (node.kind === "mu" || node.kind === "nu") free.delete(node.variable);
    return free.size > 0 ? free : NONE;
  };
  return foldDag(formula, subformulasOf, combine, memo);
}

/** A use of a variable that leaves its fixpoint without a meaning. */
export type Misuse<A> = { readonly use: VariableUse<A> } & (
  | { readonly kind: "unbound" }
  /** `through` is the operators between binder and use that negate, outermost first. */
  | {
      readonly kind: "negated" | "both-signs";
      readonly binder: Binder<A>;
      readonly through: readonly Formula<A>[];
    }
);

export function misusesIn<A>(root: Formula<A>): Misuse<A>[] {
  const misuses: Misuse<A>[] = [];
  const above: Formula<A>[] = [];
  const visit = (formula: Formula<A>): void => {
    if (formula.kind === "variable") misuses.push(...judge(formula, above));
    above.push(formula);
    for (const operand of subformulasOf(formula)) visit(operand);
    above.pop();
  };
  visit(root);
  return misuses;
}

function judge<A>(use: VariableUse<A>, above: readonly Formula<A>[]): Misuse<A>[] {
  const place = above.findLastIndex((node) => "variable" in node && node.variable === use.name);
  if (place < 0) return [{ kind: "unbound", use }];
  const path = [...above.slice(place), use];
  const binder = path[0] as Binder<A>;
  const twoSided = path.filter(({ kind }) => kind === "iff" || kind === "xor");
  if (twoSided.length > 0) return [{ kind: "both-signs", use, binder, through: twoSided }];
  const through = path.filter(
    (node, index) => node.kind === "not" || (node.kind === "implies" && node.left === path[index + 1]),
  );
  return through.length % 2 === 1 ? [{ kind: "negated", use, binder, through }] : [];
}

/**
 * Niwiński's alternation depth: the longest chain of nested fixpoints, least and greatest by turns
 * once negations are pushed inward, in which each reads the variable of the one before. Without
 * fixpoints it is 0, and for CTL's operators 1.
 */
export function alternationDepth<A>(root: Formula<A>): number {
  const free = new Map<Formula<A>, ReadonlySet<string>>();
  freeVariables(root, free);
  type Open = { readonly isLeast: boolean; readonly depth: number };
  const visit = (formula: Formula<A>, isPositive: boolean, open: ReadonlyMap<string, Open>): number => {
    const extreme = extremeOf(formula);
    let depth = 0;
    if (extreme) {
      const isLeast = (extreme === "mu") === isPositive;
      depth = 1;
      for (const name of free.get(formula) ?? NONE) {
        const outer = open.get(name);
        if (outer) depth = Math.max(depth, outer.depth + Number(outer.isLeast !== isLeast));
      }
      if ("variable" in formula) open = new Map(open).set(formula.variable, { isLeast, depth });
    }
    for (const [index, operand] of subformulasOf(formula).entries()) {
      const negates = formula.kind === "not" || (formula.kind === "implies" && index === 0);
      depth = Math.max(depth, visit(operand, isPositive !== negates, open));
    }
    return depth;
  };
  return visit(root, true, new Map());
}

/** Which fixpoint a formula is, written out or as the CTL operator that abbreviates one. */
function extremeOf<A>(formula: Formula<A>): "mu" | "nu" | null {
  if (formula.kind === "mu" || formula.kind === "nu") return formula.kind;
  if ((formula.kind !== "A" && formula.kind !== "E") || formula.operand.kind === "X") return null;
  return formula.operand.kind === "G" ? "nu" : "mu";
}
