/** Walking through a model. The page holds the walk, so nothing here is lost with the worker. */
import type { Steps } from "../../base/steps";
import { evaluate, FAILED } from "../../systems/finite/evaluate";
import { momentAt } from "../../systems/finite/execution";
import type { Expression } from "../../systems/finite/expression";
import { formatValue, type FiniteModel, type Valuation } from "../../systems/finite/model";
import { isInitial, isState, isTransition } from "../../systems/finite/semantics";
import { valuesOfExpression } from "../explaining/rows";
import type { LoadedModel } from "../loadedModel";
import type { Trace, ValueTexts } from "../reportTypes";
import { executionOf, traceOf, valuationOf } from "../traces";
import { obstaclesAt, type Obstacle } from "./deadlock";
import { Moves } from "./moves";

const MOST_RANDOM_STEPS = 1000;

/** A state, with the step into it. An initial state has no inputs and no mover. */
export interface WalkMove {
  readonly state: ValueTexts;
  readonly inputs: ValueTexts;
  readonly mover: string | null;
  /** In a Kripke structure. */
  readonly named?: { readonly name: string; readonly labels: readonly string[] };
}

export interface WalkOptions {
  /** How many moves there are, and how many of them pass the filter, in decimal. */
  readonly total: string;
  readonly matching: string;
  readonly moves: readonly WalkMove[];
  /** Why the filter could not be used. All moves are then listed. */
  readonly problem: string | null;
  /** For a state without moves, the rules that forbid them. A Kripke structure has no such rules. */
  readonly obstacles: readonly Obstacle[];
}

export interface WalkReview {
  /** How many of its first states are still a path of the model. */
  readonly valid: number;
  readonly startsInitially: boolean;
  /** For each watched expression, its value in each of those states, or why it has none. */
  readonly watched: readonly { readonly values: readonly string[]; readonly problem: string | null }[];
}

function readFilter(
  loaded: LoadedModel,
  text: string,
  from: ValueTexts | null,
): { filter: Expression | null; problem: string | null } {
  if (text.trim() === "") return { filter: null, problem: null };
  const { expression: filter, diagnostics } = loaded.readExpression(text);
  const refuse = (problem: string): { filter: null; problem: string } => ({ filter: null, problem });
  if (!filter)
    return refuse(
      diagnostics.find(({ severity }) => severity === "error")?.message ?? "This cannot be read.",
    );
  if (filter.type.kind !== "boolean") return refuse("A constraint is true or false, such as `x = 3`.");
  if (!from && (filter.readsInput || filter.readsNext))
    return refuse("No step leads to an initial state, so inputs and `next` have no value here.");
  return { filter, problem: null };
}

function describeMove(model: FiniteModel, move: Valuation, isFirst: boolean): WalkMove {
  const { states, inputs, movers } = traceOf(model, {
    states: [move],
    inputs: isFirst ? [] : [move],
    loopStart: null,
  });
  const name = String(move[0]);
  const labels = model.namedStates?.get(name)?.labels;
  return {
    state: states[0],
    inputs: inputs.at(0) ?? {},
    mover: movers?.at(0) ?? null,
    ...(labels && { named: { name, labels } }),
  };
}

/** Null if `from` is no state of this model. */
export function optionsAt(
  loaded: LoadedModel,
  from: ValueTexts | null,
  constraint: string,
  offset: bigint,
  limit: number,
): WalkOptions | null {
  const { system } = loaded;
  const { model } = system;
  const state = from && valuationOf(model, from);
  if (state && !isState(model, state)) return null;
  const { filter, problem } = readFilter(loaded, constraint, from);
  const all = new Moves(system, state);
  const matching = filter ? new Moves(system, state, filter) : all;
  return {
    total: String(all.count),
    matching: String(matching.count),
    moves: matching.page(offset, limit).map((move) => describeMove(model, move, !from)),
    problem,
    obstacles: state && all.count === 0n && !model.namedStates ? obstaclesAt(system, state) : [],
  };
}

export interface RandomWalk {
  readonly from: ValueTexts | null;
  /** The number of states walked so far. A step's chance depends on the seed and this number alone. */
  readonly position: number;
  readonly steps: number;
  readonly seed: number;
  readonly constraint: string;
}

/** It ends early where no move passes the constraint. Each step is replayed by the plain evaluator. */
export function* walkAtRandom(loaded: LoadedModel, request: RandomWalk): Steps<WalkMove[], undefined> {
  const { system } = loaded;
  const { model, bdd } = system;
  const walked: WalkMove[] = [];
  let current = request.from && valuationOf(model, request.from);
  if (current && !isState(model, current)) return walked;
  const onStep = readFilter(loaded, request.constraint, {}).filter;
  while (walked.length < Math.min(request.steps, MOST_RANDOM_STEPS)) {
    const mark = bdd.mark();
    const moves = new Moves(
      system,
      current,
      current ? onStep : readFilter(loaded, request.constraint, null).filter,
    );
    const next: Valuation | null =
      moves.count > 0n ? moves.draw(chance(request.seed, request.position + walked.length)) : null;
    bdd.release(mark);
    if (!next) break;
    if (!(current ? isTransition(model, { current, inputs: next, next }) : isInitial(model, next)))
      throw new Error("Munu took a step that does not replay. This is a bug in Munu.");
    walked.push(describeMove(model, next, !current));
    current = next;
    yield;
  }
  return walked;
}

/** A counter run through an integer hash. */
function chance(seed: number, position: number): () => number {
  const mix = (value: number): number => {
    const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  let counter = mix(mix(seed + 1) + position);
  return () => mix((counter = (counter + 0x9e3779b9) >>> 0)) / 2 ** 32;
}

export function reviewWalk(loaded: LoadedModel, walk: Trace, watches: readonly string[]): WalkReview {
  const { model } = loaded.system;
  const whole = executionOf(model, walk);
  const broken = whole.states.findIndex((next, at) =>
    at === 0
      ? !isState(model, next)
      : !isTransition(model, { current: whole.states[at - 1], inputs: whole.inputs[at - 1], next }),
  );
  const valid = broken < 0 ? whole.states.length : broken;
  const execution = { states: whole.states.slice(0, valid), inputs: whole.inputs, loopStart: null };
  const watched = watches.map((text) => {
    const { expression, diagnostics } = loaded.readExpression(text);
    if (!expression)
      return { values: [], problem: diagnostics.find(({ severity }) => severity === "error")?.message ?? "" };
    return { values: valuesOfExpression(expression, execution), problem: null };
  });
  return { valid, startsInitially: valid === 0 || isInitial(model, whole.states[0]), watched };
}
