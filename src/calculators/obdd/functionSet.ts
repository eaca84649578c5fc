import { Budget, BudgetExceeded, type Limits } from "../../engine/base/budget";
import { sentence } from "../../engine/base/wording";
import type { DiagramRoot } from "../../engine/bdd/diagram";
import { type Bdd, BddManager } from "../../engine/bdd/manager";
import type { ObddCatalogue, ObddRefusal } from "./types";
import type { NodePath } from "../../engine/bdd/diagram";
import type { Literals } from "../../engine/bdd/diagram";

export const LAB_LIMITS: Limits = { nodes: 4_000_000, seconds: 30 };

export interface Member {
  readonly node: Bdd;
  /** The variables that its models are counted over. */
  readonly over: readonly string[];
  readonly baseline?: number;
}

/** Where functions come from: a document or a model. */
export interface Library {
  /** The same for as long as the functions are, whatever their order. */
  readonly identity: string;
  readonly catalogue: ObddCatalogue;
  /** The named functions, or else all, in a manager of their own. */
  build(order: readonly string[], limits: Limits, only?: readonly string[]): FunctionSet;
  /** Brings a set that `build` made up to date. */
  refresh?(set: FunctionSet): void;
  /** Builds a typed formula in a set that `build` made, or says what is wrong with it. */
  formula(text: string, set: FunctionSet): Member | ObddRefusal;
}

/** Named functions in a manager of their own, so that reordering them disturbs nothing else. */
export class FunctionSet {
  readonly bdd: BddManager;
  readonly members = new Map<string, Member>();
  private readonly indices = new Map<string, number>();

  constructor(variables: readonly string[], limits: Limits, budget = new Budget(limits)) {
    this.bdd = new BddManager(budget);
    this.bdd.budget.enter("the diagram");
    for (const name of variables) this.indices.set(name, this.bdd.addVariable(name));
  }

  /** The variables of these names. Unknown ones are passed over. */
  variables(names: Iterable<string>): number[] {
    return [...names].flatMap((name) => this.indices.get(name) ?? []);
  }

  indexOf(name: string): number {
    return this.indices.get(name) ?? -1;
  }

  keep(name: string, member: Member): void {
    this.bdd.retain(member.node);
    this.forget(name);
    this.members.set(name, member);
  }

  forget(name: string): void {
    const old = this.members.get(name);
    if (old) this.bdd.drop(old.node);
    this.members.delete(name);
  }

  arrange(order: readonly string[]): void {
    const variables = this.variables(order);
    if (variables.some((variable, level) => this.bdd.levelOf(variable) !== level))
      this.bdd.setOrder(variables);
  }

  roots(names: readonly string[]): DiagramRoot[] {
    return names.flatMap((label) => {
      const member = this.members.get(label);
      return member ? { label, node: member.node } : [];
    });
  }

  nodes(names: readonly string[]): Bdd[] {
    return this.roots(names).map(({ node }) => node);
  }

  /** The variables that any of these functions is counted over, top first. */
  rows(members: Iterable<Member | undefined>): number[] {
    const names = new Set([...members].flatMap((member) => member?.over ?? []));
    return this.variables(names).sort((a, b) => this.bdd.levelOf(a) - this.bdd.levelOf(b));
  }

  rowsOf(names: readonly string[]): number[] {
    return this.rows(names.map((name) => this.members.get(name)));
  }

  restricted(f: Bdd, literals: Literals): Bdd {
    const known = literals.filter(([name]) => this.indices.has(name));
    return this.bdd.restrict(f, this.bdd.literals(known.map(([name, value]) => [this.indexOf(name), value])));
  }

  nodeAt({ root, literals }: NodePath): Bdd | null {
    const member = this.members.get(root);
    return member ? this.restricted(member.node, literals) : null;
  }
}

export function refusalOf(error: unknown): ObddRefusal {
  if (!(error instanceof BudgetExceeded)) throw error;
  return {
    refusal: `${sentence(error.message)} Try another order, or a smaller size.`,
  };
}
