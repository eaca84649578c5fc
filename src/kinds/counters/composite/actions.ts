/** The transitions of a counter system as composite relations. An image is taken of each half apart. */
import { and, type Formula, freeSorts } from "../../../engine/arithmetic/formula";
import { FALSE } from "../../../engine/bdd/manager";
import { type CounterSystem, primed, relationOfChanges, type Transition } from "../model/model";
import { allConjuncts } from "../model/pieces";
import type { Direction } from "../../../engine/systems/stateSpace";
import { loopClosure } from "./loopClosure";
import type { Composite, CompositeSets } from "./sets";

export class Action<I> {
  private readonly changedControl: readonly string[];
  private readonly changedIntegers: readonly string[];
  private built?: Composite<I>;

  /** @param gains of a loop closure, what one firing adds */
  constructor(
    private readonly sets: CompositeSets<I>,
    readonly transition: Transition,
    private readonly formula: Formula,
    changed: readonly string[],
    readonly gains?: ReadonlyMap<string, bigint>,
  ) {
    this.changedControl = changed.filter((name) => sets.control.has(name));
    this.changedIntegers = changed.filter((name) => !sets.control.has(name));
  }

  /** It may have valuations that are not states. */
  image(direction: Direction, set: Composite<I>): Composite<I> {
    const { sets } = this;
    let image: Composite<I> = [];
    for (const step of (this.built ??= sets.of(this.formula)))
      for (const from of set) {
        const control = sets.control.image(direction, from.control, step.control, this.changedControl);
        if (control === FALSE) continue;
        const integers = sets.integers.image(direction, from.integers, step.integers, this.changedIntegers);
        if (!sets.integers.isEmpty(integers)) image = sets.union(image, [{ control, integers }]);
      }
    return image;
  }
}

/** The variable x of a conjunct x′ = x. */
function keptBy(conjunct: Formula): string | null {
  if (conjunct.kind !== "equal" || conjunct.term.constant !== 0n || conjunct.term.coefficients.size !== 2)
    return null;
  const [[a, x], [b, y]] = conjunct.term.coefficients;
  return x !== -y ? null : a === primed(b) ? b : b === primed(a) ? a : null;
}

/** A variable that merely keeps its value is left out of the relation, and is then neither projected nor renamed. */
export function actionOf<I>(
  sets: CompositeSets<I>,
  system: CounterSystem,
  transition: Transition,
): Action<I> {
  const { command } = transition;
  const conjuncts = allConjuncts(command ? relationOfChanges(command) : transition.relation);
  sets.control.bdd.budget.countWork(conjuncts.length + system.variables.length);
  const mentioned = freeSorts(and(conjuncts.filter((conjunct) => keptBy(conjunct) === null)));
  const kept = new Set(conjuncts.map(keptBy).filter((name) => name !== null && !mentioned.has(primed(name))));
  const relation = and(conjuncts.filter((conjunct) => !kept.has(keptBy(conjunct))));
  const changed = system.variables
    .map(({ name }) => name)
    .filter((name) => !kept.has(name) && (!command || command.updates.has(name)));
  return new Action(sets, transition, relation, changed);
}

export function loopsOf<I>(sets: CompositeSets<I>, system: CounterSystem): Action<I>[] {
  return system.transitions.flatMap((transition) => {
    sets.control.bdd.budget.countWork(system.variables.length);
    const closure = loopClosure(system, transition);
    return closure
      ? [new Action(sets, transition, closure.relation, [...closure.gains.keys()], closure.gains)]
      : [];
  });
}
