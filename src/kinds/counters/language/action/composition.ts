/**
 * The moves of an instance. In `a | b` one side moves. In `a & b` both move at once, and a side that is
 * disabled stands still and does not block the other. A variable that no side primes keeps its value.
 */
import {
  and,
  exists,
  type Formula,
  freeSorts,
  integers,
  not,
  or,
  TRUE,
} from "../../../../engine/arithmetic/formula";
import { decideByOmega } from "../../../../engine/arithmetic/polyhedra/decide";
import { Polyhedra } from "../../../../engine/arithmetic/polyhedra/polyhedra";
import { type Budget, BudgetExceeded } from "../../../../engine/base/budget";
import type { Span } from "../../../../engine/base/source";
import { drain } from "../../../../engine/base/steps";
import { foldDag } from "../../../../engine/base/traverse";
import { WORK_PER_SECOND } from "../../../../engine/base/work";
import { Allowance } from "../../../../engine/runtime/allowance";
import { primed, stateCondition } from "../../model/model";
import type { Reporter } from "../../../../engine/syntax/reporter";
import { type Broadcast, broadcastOf, countedMoves, type Population } from "./counting";
import type { Formulas } from "./formulas";
import { type Instance, type Instances, instancesOf } from "./instances";
import { enforce } from "./limits";
import { alternativesOf, commandOf, type Move, primedIn } from "./moves";
import type { Names } from "./names";
import { type Clause, type Expression, isApplied } from "./syntax";

/** The limits of `&`, within those of the whole reading. */
const MAX_SYNCHRONY_WORK = 10 * WORK_PER_SECOND;
const MAX_SYNCHRONY_NODES = 100_000;

export class Composition {
  private readonly budget: Budget;

  constructor(
    private readonly names: Names,
    private readonly instances: Instances,
    private readonly formulas: Formulas,
    private readonly reporter: Reporter,
  ) {
    this.budget = new Allowance(MAX_SYNCHRONY_WORK, { whole: reporter.budget, nodes: MAX_SYNCHRONY_NODES });
  }

  movesOf(instance: Instance): Move[] {
    const known = new Map<Clause, Move[]>();
    const { module } = instance;
    const ofAction = (action: Clause): Move[] => {
      const moves =
        known.get(action) ??
        this.reporter.attempt(() =>
          this.names.isComposition(action.body, module)
            ? composed(action.body)
            : this.atomic(action, instance),
        ) ??
        [];
      known.set(action, moves);
      return moves;
    };
    const composed = (body: Expression): Move[] =>
      foldDag<Expression, Move[]>(
        body,
        (part) => {
          if (!isApplied(part, "|", "&")) return [];
          const areNamed = part.operands.every((operand) => this.names.isComposition(operand, module));
          return areNamed ? part.operands : this.formulas.operators.refuseComposition(part);
        },
        (part, sides) => {
          if (part.kind === "name") return ofAction(this.instances.actionOf(part.name, module));
          if (part.kind === "call")
            return this.movesOf(instance.children.get(part) ?? this.reporter.abandon());
          if (isApplied(part, "&")) return this.synchronous(sides, instance, part.span);
          const moves = [...new Set(sides.flat())];
          enforce("transitions", moves.length, part.span, this.reporter);
          return moves;
        },
      );
    return ofAction(this.instances.behaviourOf(module));
  }

  private atomic({ name, body, span }: Clause, instance: Instance): Move[] {
    const { population, module, caller } = instance;
    const writes = new Set<string>();
    const conjuncts = isApplied(body, "and") ? body.operands : [body];
    const ofOthers = conjuncts.flatMap((part) => (isApplied(part, "others") ? part.operands : []));
    const others = instancesOf(module, caller).filter((other) => other !== instance);
    const formula = and([
      ...conjuncts
        .filter((part) => !isApplied(part, "others"))
        .map((part) => this.formulas.conditionOf(part, instance, writes)),
      ...others.flatMap((other) => ofOthers.map((part) => this.formulas.conditionOf(part, other, writes))),
    ]);
    const alternatives = alternativesOf(formula, (count) => {
      enforce("transitions", count, span, this.reporter);
      this.reporter.budget.countWork(count);
    });
    this.warnOfFreedom(formula, alternatives, name.span);
    const moves = alternatives.map((parts) => ({ name: instance.prefix + name.text, parts, writes, span }));
    if (!population) return moves;
    const broadcast = ofOthers.length > 0 ? this.broadcast(ofOthers, instance, population) : null;
    let count = 0;
    return moves.flatMap((move) => {
      const counted = countedMoves(population, move, broadcast, this.reporter.budget);
      enforce("transitions", (count += counted.length), span, this.reporter);
      return counted;
    });
  }

  private warnOfFreedom(formula: Formula, alternatives: readonly (readonly Formula[])[], span: Span): void {
    const settled = alternatives.map((parts) => {
      this.reporter.budget.countWork(parts.length);
      return new Set(parts.flatMap(primedIn));
    });
    const free = primedIn(formula).find((name) => settled.some((names) => !names.has(name)));
    if (free === undefined) return;
    const message = `One alternative of this action says nothing of \`${primed(free)}\`, which can then take any value.`;
    this.reporter.add({ severity: "warning", code: "unconstrained-next", message, span });
  }

  private broadcast(steps: readonly Expression[], instance: Instance, population: Population): Broadcast {
    const writes = new Set<string>();
    const parts = steps.map((step) => this.formulas.conditionOf(step, instance, writes));
    const { span } = steps[0];
    if (
      ![...writes, ...freeSorts(and(parts)).keys()].every((name) =>
        population.locals.has(name.replace(/'$/, "")),
      )
    )
      this.reporter.fail(
        "uncountable",
        "In a counted module, `others(…)` may have only the module's own variables.",
        span,
      );
    const broadcast = broadcastOf(population, { parts, writes }, this.reporter.budget);
    if (!("label" in broadcast)) return broadcast;
    const message = `In a counted module the other instances must have no choice, but here they have one in the state \`${broadcast.label}\`.`;
    return this.reporter.fail("uncountable", message, span);
  }

  private synchronous(sides: readonly Move[][], instance: Instance, span: Span): Move[] {
    if (instance.population)
      this.reporter.fail("uncountable", "The actions of a counted module can be composed only by `|`.", span);
    try {
      const moves = sides
        .map((side) => [
          ...side,
          {
            name: "",
            parts: [not(or(side.map((move) => this.enabled(move))))],
            writes: new Set<string>(),
            span,
          },
        ])
        .reduce((left, right) => {
          enforce("transitions", left.length * right.length, span, this.reporter);
          return left.flatMap((a) => right.flatMap((b) => this.together(a, b, span)));
        });
      return moves.map((move) => ({ ...move, name: move.name || `${instance.prefix}stutter` }));
    } catch (error) {
      if (!(error instanceof BudgetExceeded)) throw error;
      // If it is the budget of the whole reading that has run out, the text is not at fault.
      this.reporter.budget.tick();
      const message = "It is too hard to work out which of these actions can happen together.";
      return this.reporter.refuse("limit-composition", message, span);
    }
  }

  /** Nothing, if the two exclude each other. That one stands still is not said where the other implies it. */
  private together(a: Move, b: Move, span: Span): Move[] {
    this.budget.tick();
    const isPossible = (parts: readonly Formula[]): boolean =>
      drain(decideByOmega(and([this.inRange(and(parts)), ...parts]), this.budget)) !== null;
    if (!isPossible([...a.parts, ...b.parts])) return [];
    const [still, other] = a.name === "" ? [a, b] : [b, a];
    const isImplied = still.name === "" && !isPossible([...other.parts, not(and(still.parts))]);
    const name = [a.name, b.name].filter(Boolean).join("_with_");
    return [
      {
        name,
        parts: isImplied ? other.parts : [...a.parts, ...b.parts],
        writes: new Set([...a.writes, ...b.writes]),
        span,
      },
    ];
  }

  private enabled(move: Move): Formula {
    const command = commandOf(move, this.instances.variables, this.budget);
    if (command) return command.guard;
    const changing = move.parts.filter((part) => primedIn(part).length > 0);
    const body = and([this.inRange(and(changing)), ...changing]);
    const polyhedra = new Polyhedra(this.budget);
    const possible = drain(polyhedra.fromFormula(exists(integers([...move.writes].map(primed)), body)));
    return and([...move.parts.filter((part) => !changing.includes(part)), polyhedra.toFormula(possible)]);
  }

  /** That the finite variables of a formula, primed or not, have one of their values. */
  private inRange(formula: Formula): Formula {
    const free = freeSorts(formula);
    const variables = this.instances.variables
      .flatMap((each) => [each, { ...each, name: primed(each.name) }])
      .filter(({ name }) => free.has(name));
    return stateCondition({ variables, restriction: TRUE, initial: TRUE, transitions: [] });
  }
}
