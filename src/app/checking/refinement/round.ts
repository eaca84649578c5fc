/** What is in force at a step of refinement: the abstract model, its counterexample, and how far that was followed. */
import { typesetName } from "../../../drawing/graph/namedStates";
import type {
  AbstractState,
  AbstractTrace,
  Handle,
  Held,
  Recorded,
  RefinementStep,
  SetSize,
} from "../../../engine";
import { indexed } from "../../shell/notation";
import type { SetLook } from "../../../engine/checking/abstraction/watching";

export type Step = Recorded<RefinementStep<Held & SetSize>>;
export type ModelStep = Extract<Step, { states: unknown }>;

/** The worker's side of a run. */
export interface RefinementSource {
  describe(sets: readonly Handle[]): Promise<readonly SetLook[] | null>;
  /** Left out, a split cannot be typed. */
  readonly objectToCut?: (state: Handle, condition: string) => Promise<string>;
}

export interface Round {
  readonly step: Step;
  /** The step that made the abstract model. */
  readonly model: ModelStep;
  /** The abstract model before it, at a step that changes it. */
  readonly before: ModelStep | null;
  readonly trace: AbstractTrace | null;
  /** By position in the trace: how many concrete states were there, when it was last come to. */
  readonly reached: ReadonlyMap<number, SetSize>;
}

export function roundAt(steps: readonly Step[], step: Step): Round {
  const modelAt = (last: number): ModelStep =>
    steps.findLast((other): other is ModelStep => other.index <= last && "states" in other) as ModelStep;
  const model = modelAt(step.index);
  const round = steps.slice(model.index + 1, step.index + 1);
  const [check] = round;
  return {
    step,
    model,
    before: model === step && step.index > 0 ? modelAt(step.index - 1) : null,
    trace: check?.line === "check" ? check.trace : null,
    reached: new Map(
      round.flatMap((each) => (each.algorithm === "following" ? [[each.position, each.sets.current]] : [])),
    ),
  };
}

export function nameOf({ states }: ModelStep, id: number): string {
  const name = states.find((state) => state.id === id)?.name;
  return name === undefined ? indexed("A", id) : typesetName(name);
}

const MAX_DRAWN = 32;

/** Of a large abstract model: the states that the step is about, and then those nearest the initial ones. */
export function drawnStates({ step, model, trace }: Round): readonly AbstractState[] {
  const { states } = model;
  if (states.length <= MAX_DRAWN) return states;
  const byId = new Map(states.map((state) => [state.id, state]));
  const ids = new Set([
    ...(step.line === "split" ? step.into : (trace?.states ?? [])),
    ...states.filter(({ initial }) => initial).map(({ id }) => id),
  ]);
  for (const id of ids) for (const next of byId.get(id)?.successors ?? []) ids.add(next);
  return [...ids].slice(0, MAX_DRAWN).flatMap((id) => byId.get(id) ?? []);
}
