/**
 * A set expression as a list of members, each with the condition under which it is offered. No BDD
 * variable stands for the choice, so a set that is used twice is chosen from twice.
 */
import { foldDag } from "../../../engine/base/traverse";
import { type Bdd, FALSE, TRUE } from "../../../engine/bdd/manager";
import { branchesOf, type Expression } from "../model/expression";
import type { Layout, Time } from "./layout";

export interface Choice {
  readonly when: Bdd;
  /** A scalar or a `range`. */
  readonly member: Expression;
  /** In which state the member is read. */
  readonly time: Time;
}

/** Every node that the value of `root` can come through, each before its branches. */
function sourcesOf(root: Expression): Expression[] {
  const nodes: Expression[] = [];
  foldDag(
    root,
    (node) => branchesOf(node).toReversed(),
    (node) => nodes.push(node),
  );
  return nodes.reverse();
}

function isMember(node: Expression): boolean {
  return node.kind !== "case" && node.kind !== "union" && node.kind !== "next" && node.kind !== "failure";
}

/** The scalars and ranges that `root` chooses among, whatever the guards say. */
export function membersOf(root: Expression): Expression[] {
  return sourcesOf(root).filter(isMember);
}

/** The scalar expressions whose values decide the choices of `root`: its guards and members. */
export function ingredientsOf(root: Expression): Expression[] {
  return sourcesOf(root).flatMap((node) => {
    if (node.kind === "case") return node.arms.map((arm) => arm.guard);
    return isMember(node) && !node.isSet ? [node] : [];
  });
}

/** Pushes the path conditions down from the root, through each shared node once. */
export function choicesOf(layout: Layout, root: Expression, holds: (guard: Expression) => Bdd): Choice[] {
  const { bdd } = layout;
  const paths: Record<Time, Map<Expression, Bdd[]>> = { current: new Map([[root, [TRUE]]]), next: new Map() };
  const reach = (node: Expression, time: Time, when: Bdd): void => {
    if (!paths[time].get(node)?.push(when)) paths[time].set(node, [when]);
  };
  const choices: Choice[] = [];
  for (const node of sourcesOf(root)) {
    bdd.budget.countWork();
    for (const time of ["current", "next"] as const) {
      const ways = paths[time].get(node);
      let when = ways ? bdd.orAll(ways) : FALSE;
      if (when === FALSE) continue;
      if (isMember(node)) choices.push({ when, member: node, time });
      else if (node.kind === "next") reach(node.operand, "next", when);
      else if (node.kind === "union") for (const operand of node.operands) reach(operand, time, when);
      else if (node.kind === "case") {
        for (const arm of node.arms) {
          const guard = time === "next" ? layout.prime(holds(arm.guard)) : holds(arm.guard);
          reach(arm.value, time, bdd.and(when, guard));
          when = bdd.difference(when, guard);
        }
        reach(node.otherwise, time, when);
      }
    }
  }
  return choices;
}
