/**
 * Counterexample-guided abstraction refinement, after Clarke, Grumberg, Jha, Lu and Veith. Each round splits one
 * abstract state, or takes an edge from an approximation, so on a finite model the loop ends.
 */
import type { Steps } from "../../base/steps";
import type { StateSpace } from "../../systems/stateSpace";
import { type AbstractPath, checkAbstraction, type Goal } from "./abstractCheck";
import { AbstractModel, type Precision } from "./abstractModel";
import { type Corridor, follow, type Followed, lastHopelessStart } from "./follow";
import type { Piece } from "./partition";
import type { AbstractState, AbstractTrace, Impasse, RefinementStep } from "./stepTypes";

/** The abstract state at which a spurious counterexample breaks. Neither `deadEnd` nor `bad` is empty. */
export interface Failure<S> {
  readonly round: number;
  readonly states: S;
  /** Reached along the counterexample, but unable to go on with it. */
  readonly deadEnd: S;
  /** Able to go on, but not reached. */
  readonly bad: S;
}

export interface RefinementOptions<S> {
  /** Left out, the abstraction is exact. */
  readonly precision?: Precision<S>;
  /** A set with some of the failure state's states, and not all. Left out, it is the bad ones. */
  readonly cut?: (failure: Failure<S>) => S;
  /** Whether a counterexample is followed from its last hopeless start, if it has one, and not as in the textbook. */
  readonly fromAnywhere?: boolean;
  readonly mostRounds: number;
  /** Of the concrete model, for following all the counterexamples. */
  readonly mostImages: number;
}

export type Refined<S> = { readonly rounds: number; readonly abstractStates: number } & (
  | { readonly verdict: true; readonly hasRun: boolean }
  /** `concretePath` picks a counterexample from `viable`. */
  | { readonly verdict: false; readonly viable: Corridor<S> }
  | { readonly verdict: "unknown"; readonly impasse: Impasse }
);

export type Refining<S, Result = Refined<S>> = Steps<Result, RefinementStep<S> | undefined>;

const algorithm = "refinement";

export function* refine<S>(
  space: StateSpace<S>,
  pieces: readonly Piece<S>[],
  goal: Goal<S>,
  options: RefinementOptions<S>,
): Refining<S> {
  const model = new AbstractModel(space, options.precision);
  try {
    yield* model.build(pieces);
    yield { algorithm, line: "abstract", round: 1, ...pictureOf(model) };
    const mark = space.mark();
    for (let round = 1, images = 0; ; round++, space.release(mark)) {
      const size = { rounds: round, abstractStates: model.blocks.length };
      const ending = { algorithm, nest: "leave", round } as const;
      const checked = yield* checkAbstraction(model, goal);
      const trace = checked.holds ? null : traceOf(model, checked.path);
      yield { algorithm, line: "check", nest: "enter", round, trace };
      if (checked.holds) {
        yield { ...ending, line: "holds", hasRun: checked.hasRun };
        return { ...size, verdict: true, hasRun: checked.hasRun };
      }

      const { path } = checked;
      const corridor = corridorOf(model, path);
      const from = options.fromAnywhere ? lastHopelessStart(space, corridor) : null;
      const followed = yield* follow(space, corridor, round, options.mostImages - images, from);
      images += followed.images;
      if (followed.kind === "real" && path.suffices) {
        const { stages } = followed.viable;
        const current = stages.reduce((all, { states }) => space.union(all, states), space.empty);
        yield { ...ending, line: "fails", sets: { current } };
        const { finiteLength } = path;
        const viable =
          finiteLength === null
            ? followed.viable
            : { stages: stages.slice(0, finiteLength), loopStart: null };
        return { ...size, verdict: false, viable: withoutLastGuard(viable) };
      }
      if (followed.kind === "real" || followed.kind === "endless" || round >= options.mostRounds) {
        const impasse =
          followed.kind === "real" ? "branching" : followed.kind === "endless" ? "images" : "rounds";
        yield { ...ending, line: "undecided", impasse };
        return { ...size, verdict: "unknown", impasse };
      }
      yield* mend(model, path, followed, round, options);
    }
  } finally {
    model.dispose();
  }
}

/** The first step of `refine`, for when there is no property to refine for. */
export function* abstractOnly<S>(
  space: StateSpace<S>,
  pieces: readonly Piece<S>[],
  precision?: Precision<S>,
): Refining<S, void> {
  const model = new AbstractModel(space, precision);
  try {
    yield* model.build(pieces);
    yield { algorithm, line: "abstract", round: 1, ...pictureOf(model) };
  } finally {
    model.dispose();
  }
}

/** Changes the abstract model where a spurious path broke. */
function* mend<S>(
  model: AbstractModel<S>,
  path: AbstractPath,
  broken: Extract<Followed<S>, { kind: "broken" | "unstarted" }>,
  round: number,
  { cut }: RefinementOptions<S>,
): Refining<S, void> {
  const { space, blocks } = model;
  const ending = { algorithm, nest: "leave", round } as const;
  if (broken.kind === "unstarted") {
    const first = blocks[path.visits[0].place];
    first.initial = false;
    return yield { ...ending, line: "sharpen", from: null, to: first.id, ...pictureOf(model) };
  }
  const { position, next, deadEnd } = broken;
  const [block, target] = [position, next].map((at) => blocks[path.visits[at].place]);
  const { states, through } = corridorOf(model, path).stages[position];
  const bad = space.intersect(states, space.pre(target.states, through));
  const irrelevant = space.difference(states, space.union(deadEnd, bad));
  yield { algorithm, line: "failure", round, position, next, sets: { deadEnd, bad, irrelevant } };
  if (space.isEmpty(bad)) {
    model.sharpen(block, target);
    return yield { ...ending, line: "sharpen", from: block.id, to: target.id, ...pictureOf(model) };
  }
  const halves = model.split(block, cut?.({ round, states, deadEnd, bad }) ?? bad);
  const separates = halves.every((half) =>
    [deadEnd, bad].some((set) => space.isEmpty(space.intersect(half.states, set))),
  );
  const into = [halves[0].id, halves[1].id] as const;
  yield { ...ending, line: "split", state: block.id, into, separates, ...pictureOf(model) };
}

function corridorOf<S>(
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
function withoutLastGuard<S>({ stages, loopStart }: Corridor<S>): Corridor<S> {
  return {
    stages: loopStart === null ? stages.with(-1, { states: stages[stages.length - 1].states }) : stages,
    loopStart,
  };
}

function traceOf<S>({ space, blocks }: AbstractModel<S>, path: AbstractPath): AbstractTrace {
  return {
    states: path.visits.map(({ place }) => blocks[place].id),
    constraints: path.visits.map(({ constraint }) =>
      constraint === null ? null : space.justice[constraint].label,
    ),
    loopStart: path.loopStart,
    finiteLength: path.finiteLength,
  };
}

function pictureOf<S>({ blocks }: AbstractModel<S>): { states: AbstractState[]; sets: Record<string, S> } {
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
