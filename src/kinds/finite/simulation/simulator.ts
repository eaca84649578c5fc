/** Walking through a finite model, whose moves are counted, paged and drawn on BDDs. */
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
import { reviewWalk } from "./review";
import {
  chance,
  MAX_RANDOM_STEPS,
  type Narrowing,
  type RandomWalk,
  type Simulator,
  type WalkMove,
  type WalkOptions,
} from "../../../engine/runtime/simulation/simulator";

/** An input with more values is chosen by a constraint. */
const MAX_LISTED_VALUES = 64;

export interface FiniteWalkOptions extends WalkOptions {
  /** For a state without moves, the rules that forbid them. A Kripke structure has no such rules. */
  readonly obstacles: readonly Obstacle[];
}

export function simulatorOf(loaded: LoadedModel): Simulator<FiniteWalkOptions> {
  return {
    engine: loaded.system.bdd,
    *options(from, narrowing, offset, limit) {
      yield;
      return optionsAt(loaded, from, narrowing, offset, limit);
    },
    walkAtRandom: (request) => walkAtRandom(loaded, request),
    review: (walk, watches) => reviewWalk(loaded, walk, watches),
  };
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
function optionsAt(
  loaded: LoadedModel,
  from: ValueTexts | null,
  { constraint, fixed }: Narrowing,
  offset: bigint,
  limit: number,
): FiniteWalkOptions | null {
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
        title: input === model.scheduler ? "Process" : undefined,
        lasts: true,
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

/** It ends early where no move passes the constraint. Each step is replayed by the plain evaluator. */
function* walkAtRandom(loaded: LoadedModel, request: RandomWalk): Steps<WalkMove[], undefined> {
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
