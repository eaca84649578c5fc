/** Walking through a model. The page holds the walk, so nothing here is lost with the worker. */
import type { Steps } from "../../../engine/base/steps";
import type { Expression } from "../model/expression";
import { formatValue, type Domain, type FiniteModel, type Valuation } from "../model/model";
import { isInitial, isState, isTransition } from "../model/semantics";
import type { LoadedModel } from "../checking/loadedModel";
import type { ValueTexts } from "../../../engine/runtime/reportTypes";
import { namingOf } from "../stepper/stateGraph";
import { traceOf, valuationOf } from "../checking/traces";
import { obstaclesAt, type Obstacle } from "./deadlock";
import { Moves } from "./moves";
import type { GraphState } from "../../../engine/runtime/stateGraph";

const MAX_RANDOM_STEPS = 1000;
/** An input with more values is chosen by a constraint. */
const MAX_LISTED_VALUES = 64;

/** A state, with the step into it. An initial state has no inputs and no mover. */
export interface WalkMove {
  readonly state: ValueTexts;
  readonly inputs: ValueTexts;
  readonly mover: string | null;
  /** In a Kripke structure. */
  readonly named?: GraphState["named"];
}

/** Which of a state's moves are wanted. */
export interface Narrowing {
  /** A condition as the user typed it, or nothing. */
  readonly constraint: string;
  /** Values for some of the inputs, or for the state that is reached. */
  readonly fixed: ValueTexts;
}

export interface WalkInput {
  readonly name: string;
  /** Whether it chooses the process that moves. */
  readonly schedules: boolean;
  readonly values: readonly string[];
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
  /** The inputs that have few enough values to choose from a list. */
  readonly inputs: readonly WalkInput[];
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
  return {
    state: states[0],
    inputs: inputs.at(0) ?? {},
    mover: movers?.at(0) ?? null,
    ...namingOf(model, move),
  };
}

/** Null if `from` is no state of this model. */
export function optionsAt(
  loaded: LoadedModel,
  from: ValueTexts | null,
  { constraint, fixed }: Narrowing,
  offset: bigint,
  limit: number,
): WalkOptions | null {
  const { system } = loaded;
  const { model } = system;
  const state = from && valuationOf(model, from);
  if (state && !isState(model, state)) return null;
  const { filter, problem } = readFilter(loaded, constraint, from);
  const all = new Moves(system, state);
  const matching = new Moves(system, state, filter, valuationOf(model, fixed));
  return {
    total: String(all.count),
    matching: String(matching.count),
    moves: matching.page(offset, limit).map((move) => describeMove(model, move, !from)),
    problem,
    obstacles: state && all.count === 0n && !model.namedStates ? obstaclesAt(system, state) : [],
    inputs: (from ? system.layout.inputVariables : [])
      .map((input) => ({
        name: input.name,
        schedules: input === model.scheduler,
        values: listedValues(input.domain),
      }))
      .filter(({ values }) => values.length > 0),
  };
}

function listedValues(domain: Domain): string[] {
  const upTo = (count: number): number[] => (count > MAX_LISTED_VALUES ? [] : [...Array(count).keys()]);
  switch (domain.kind) {
    case "boolean":
      return [false, true].map((value) => formatValue(value));
    case "range":
      return upTo(domain.high - domain.low + 1).map((at) => String(domain.low + at));
    case "enumeration":
      return upTo(domain.values.length).map((at) => String(domain.values[at]));
    case "word": {
      const low = domain.signed ? -(2 ** (domain.width - 1)) : 0;
      return upTo(2 ** domain.width).map((at) => formatValue(BigInt(low + at), domain));
    }
  }
}

export interface RandomWalk extends Narrowing {
  readonly from: ValueTexts | null;
  /** The number of states walked so far. A step's chance depends on the seed and this number alone. */
  readonly position: number;
  readonly steps: number;
  readonly seed: number;
}

/** It ends early where no move passes the constraint. Each step is replayed by the plain evaluator. */
export function* walkAtRandom(loaded: LoadedModel, request: RandomWalk): Steps<WalkMove[], undefined> {
  const { system } = loaded;
  const { model, bdd } = system;
  const walked: WalkMove[] = [];
  let current = request.from && valuationOf(model, request.from);
  if (current && !isState(model, current)) return walked;
  const onStep = readFilter(loaded, request.constraint, {}).filter;
  const atStart = readFilter(loaded, request.constraint, null).filter;
  const fixed = valuationOf(model, request.fixed);
  while (walked.length < Math.min(request.steps, MAX_RANDOM_STEPS)) {
    const mark = bdd.mark();
    const moves = new Moves(system, current, current ? onStep : atStart, fixed);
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
