/**
 * What is done before any engine starts: normalise, merge bounds, move each quantifier as far in as it
 * goes, and eliminate the variables that `rules.ts` can. Free variables count as existential.
 */
import type { Budget } from "../../base/budget";
import { foldDag } from "../../base/traverse";
import { evaluate } from "../evaluate";
import * as F from "../formula";
import type { Formula, Variable } from "../formula";
import { abs, floorDiv, gcd, inverseModulo, mod } from "../integers";
import * as T from "../term";
import type { Valuation } from "../term";
import { NormalForms } from "./normalForms";
import { Rules } from "./rules";
import { mentions, Substitution } from "./substitution";

/** After this much work no more variables are eliminated, so that the engines get their turn. */
const WORK_LIMIT = 1_500_000;
/** A substitution may open the way for a quantifier that has been passed already. */
const PASSES = 3;
/** How many alternations of ∨ and ∧ a quantifier is moved through. */
const MINISCOPE_DEPTH = 8;

export interface Simplified {
  /** Satisfiable exactly if the original is. */
  readonly formula: Formula;
  /** Turns a model of `formula` into one of the original. */
  extend(model: Valuation): Valuation;
}

interface Choice {
  readonly name: string;
  readonly condition: Formula;
}

export function simplify(original: Formula, budget: Budget): Simplified {
  const simplifier = new Simplifier(original, budget);
  const choices: Choice[] = [];
  const { forms } = simplifier;
  let formula = original;
  for (let pass = 0, before = null; pass < PASSES && formula !== before; pass++) {
    before = formula;
    formula = simplifier.unquantified(
      forms.of(formula, (variables, body) => simplifier.exists(variables, body, 0)),
      ["and"],
    );
    formula = simplifier.reduce(F.freeVariables(formula), formula, choices);
  }
  return {
    formula,
    extend(model) {
      const extended = new Map(model);
      for (const choice of choices.toReversed()) choose(choice, extended, budget);
      return extended;
    },
  };
}

/** Frees every variable that is existential under ∧ and ∨ only. A model of the result is one of `formula`. */
export function withoutOuterQuantifiers(formula: Formula, budget: Budget): Formula {
  const simplifier = new Simplifier(formula, budget);
  return simplifier.unquantified(simplifier.forms.of(formula), ["and", "or"]);
}

class Simplifier {
  readonly forms: NormalForms;
  private readonly substitution: Substitution;
  private readonly rules: Rules;
  /** The names that have ever been free. A variable that becomes free must not get one of them. */
  private readonly free: Set<string>;

  constructor(original: Formula, budget: Budget) {
    this.forms = new NormalForms(budget);
    this.substitution = new Substitution(this.forms, original);
    this.rules = new Rules(this.forms, this.substitution);
    this.free = new Set(F.freeSorts(original).keys());
  }

  unquantified(formula: Formula, through: readonly Formula["kind"][]): Formula {
    const operandsOf = (part: Formula): readonly Formula[] => {
      if (part.kind !== "exists") return through.includes(part.kind) ? F.operandsOf(part) : [];
      const { variables, body } = this.substitution.renamed(part, (name) => this.free.has(name));
      for (const { name } of variables) this.free.add(name);
      return [body];
    };
    return foldDag<Formula, Formula>(formula, operandsOf, (part, operands) =>
      part.kind === "exists"
        ? operands[0]
        : operands.length === 0
          ? part
          : this.forms.rebuild(part, operands),
    );
  }

  exists(variables: readonly Variable[], body: Formula, depth: number): Formula {
    const { forms } = this;
    if (forms.work > WORK_LIMIT || depth > MINISCOPE_DEPTH) return forms.exists(variables, body);
    if (body.kind === "exists") {
      const outer = variables.filter(({ name }) => F.freeSorts(body).has(name));
      return outer.length === 0 ? body : this.exists([...outer, ...body.variables], body.body, depth);
    }
    if (body.kind === "or")
      return forms.or(body.operands.map((operand) => this.exists(variables, operand, depth + 1)));
    const parts = independentParts(variables, F.conjunctsOf(this.reduce(variables, body)), forms.budget);
    return forms.and(
      parts.map(({ bound, conjuncts }) => {
        const part = forms.and(conjuncts);
        const goesOn = bound.length > 0 && (part.kind === "or" || part.kind === "exists");
        return goesOn ? this.exists(bound, part, depth + 1) : forms.exists(bound, part);
      }),
    );
  }

  /** Eliminates what it can of `variables`. Each round takes those that share no conjunct. */
  reduce(variables: readonly Variable[], body: Formula, choices?: Choice[]): Formula {
    const { forms } = this;
    const block = new Set(variables.map(({ name }) => name));
    for (let formula = body; ;) {
      const conjuncts = F.conjunctsOf(formula);
      const readers = readersOf(block, conjuncts, forms.budget);
      const replaced = new Set<Formula>();
      const added: (readonly Formula[])[] = [];
      for (const variable of variables) {
        const own = readers.get(variable.name);
        forms.spend(own?.length ?? 1);
        if (!own || forms.work > WORK_LIMIT || own.some((conjunct) => replaced.has(conjunct))) continue;
        const elimination = this.rules.eliminate(variable, own, block);
        if (!elimination) continue;
        for (const conjunct of own) replaced.add(conjunct);
        added.push(elimination.conjuncts);
        choices?.push({ name: variable.name, condition: elimination.choice });
      }
      if (replaced.size === 0) return formula;
      formula = forms.and([...conjuncts.filter((conjunct) => !replaced.has(conjunct)), ...added.flat()]);
    }
  }
}

function readersOf(
  names: ReadonlySet<string>,
  conjuncts: readonly Formula[],
  budget: Budget,
): Map<string, Formula[]> {
  const readers = new Map<string, Formula[]>();
  for (const conjunct of conjuncts) {
    // What conjuncts share is walked once for each of them.
    if (F.operandsOf(conjunct).length > 0) budget.tick();
    for (const name of F.freeSorts(conjunct).keys())
      if (names.has(name) && !readers.get(name)?.push(conjunct)) readers.set(name, [conjunct]);
  }
  return readers;
}

/** Groups the conjuncts so that no two groups share one of `variables`. */
function independentParts(
  variables: readonly Variable[],
  conjuncts: readonly Formula[],
  budget: Budget,
): { bound: Variable[]; conjuncts: Formula[] }[] {
  const readers = readersOf(new Set(variables.map(({ name }) => name)), conjuncts, budget);
  const waiting = new Set(conjuncts);
  const parts = [];
  for (const first of waiting) {
    const members = new Set([first]);
    const bound: Variable[] = [];
    for (const member of members) {
      waiting.delete(member);
      for (const [name, sort] of F.freeSorts(member)) {
        for (const reader of readers.get(name) ?? []) members.add(reader);
        if (readers.delete(name)) bound.push({ name, sort });
      }
    }
    parts.push({ bound, conjuncts: [...members] });
  }
  return parts;
}

/** The condition can change its truth only beside a root of one of its atoms, so the value is found there. */
function choose({ name, condition }: Choice, model: Map<string, bigint>, budget: Budget): void {
  const candidates = new Set([0n, 1n]);
  const parts = F.subformulas(condition);
  for (const atom of parts.filter(F.isConstraint).filter((atom) => mentions(atom, name))) {
    const factor = T.coefficientOf(atom.term, name);
    const rest = T.valueOf(T.without(atom.term, name), model);
    if (atom.kind === "divides") {
      const common = gcd(factor, atom.modulus);
      const period = atom.modulus / common;
      candidates.add(mod((-rest / common) * inverseModulo(factor / common, period), period));
    } else for (const offset of [0n, 1n, -1n]) candidates.add(floorDiv(-rest, factor) + offset);
  }
  const smallestFirst = [...candidates].sort((a, b) => Number(abs(a) - abs(b)));
  const fits = (value: bigint): boolean => {
    budget.countWork(parts.length);
    return evaluate(condition, model.set(name, value));
  };
  if (!smallestFirst.some(fits)) throw new Error(`no value was found for the eliminated variable ${name}`);
}
