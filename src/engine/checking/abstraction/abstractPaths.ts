/** The abstract model and its paths, in the forms that the concrete model and the steps need. */
import type { AbstractPath } from "./abstractCheck";
import type { AbstractModel } from "./abstractModel";
import type { Corridor } from "./follow";
import type { AbstractTrace, Remade } from "./stepTypes";

export function corridorOf<S>(
  { space, blocks }: AbstractModel<S>,
  { visits, loopStart }: AbstractPath,
): Corridor<S> {
  const stages = visits.map(({ place, constraint }) => ({
    states: blocks[place].states,
    through: constraint === null ? undefined : space.justice[constraint],
  }));
  return { stages, loopStart };
}

/** No transition leaves the end of a finite path. */
export function withoutLastGuard<S>({ stages, loopStart }: Corridor<S>): Corridor<S> {
  return {
    stages: loopStart === null ? stages.with(-1, { states: stages[stages.length - 1].states }) : stages,
    loopStart,
  };
}

export function traceOf<S>({ space, blocks }: AbstractModel<S>, path: AbstractPath): AbstractTrace {
  return {
    states: path.visits.map(({ place }) => blocks[place].id),
    constraints: path.visits.map(({ constraint }) =>
      constraint === null ? null : space.justice[constraint].label,
    ),
    loopStart: path.loopStart,
    finiteLength: path.finiteLength,
  };
}

export function pictureOf<S>({ blocks }: AbstractModel<S>): Remade<S> {
  return {
    states: blocks.map(({ id, name, facts, initial, edges }) => ({
      id,
      name,
      facts,
      initial,
      successors: [...edges.keys()].map((target) => target.id),
    })),
    sets: Object.fromEntries(blocks.map(({ id, states }) => [id, states])),
  };
}
