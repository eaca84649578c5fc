/** The runs that take a closer look at one step of the model's run. */
import { type Bdd, FALSE } from "../../../engine/bdd/manager";
import { type Building, buildLasso } from "../../../engine/checking/lasso";
import type { FixpointContext } from "../../../engine/checking/narration";
import { type WalkContext, WalkNarration } from "../../../engine/checking/walkNarration";
import type { Watched } from "../../../engine/runtime/runSlot";
import type { Handle } from "../../../engine/runtime/runTypes";
import { type ImageContext, watchImage } from "./imageRun";
import { narrationOf, summaryOf } from "./modelRun";
import { fromOppositeEnd } from "./opposite";
import type { Stage } from "./stage";
import type { DetailRequest, DetailStep } from "./stepperTypes";

type SetOf = (handle: Handle) => Bdd | undefined;
type Request<Kind> = Extract<DetailRequest, { kind: Kind }>;
type DetailRun<Context> = Watched<Bdd, DetailStep, Context>;

/** Each gives null if a set that it is asked about has lapsed. */
export function imageDetail(
  { setting: { system, space } }: Stage,
  { form, direction, name, set: handle }: Request<"image">,
  setOf: SetOf,
): DetailRun<ImageContext> | null {
  const set = setOf(handle);
  if (set === undefined) return null;
  const { bdd } = system;
  const stateBits = new Set(system.layout.stateBits);
  const isOfStates = (some: Bdd): boolean => bdd.support(some).every((bit) => stateBits.has(bit));
  return {
    engine: bdd,
    steps: watchImage(system, form, { direction, set, care: space.all }),
    summarise: (some) => (isOfStates(some) ? summaryOf(system, some) : { nodes: bdd.nodeCount(some) }),
    contextOf: () => ({ name, direction }),
  };
}

export function oppositeDetail(
  { setting: { system, space }, plan }: Stage,
  request: Request<"opposite">,
  setOf: SetOf,
): DetailRun<FixpointContext> | null {
  const [hold, result] = [setOf(request.hold), setOf(request.result)];
  const goal = request.goal === undefined ? FALSE : setOf(request.goal);
  if (hold === undefined || goal === undefined || result === undefined) return null;
  const narration = narrationOf(plan);
  return {
    engine: system.bdd,
    steps: fromOppositeEnd(space, request, { hold, goal, result }),
    summarise: (set) => summaryOf(system, set),
    contextOf: (step, sets) => (step.algorithm === "opposite" ? narration.follow(step, sets) : narration),
  };
}

export function lassoDetail(
  stage: Stage,
  request: Request<"lasso">,
  setOf: SetOf,
): DetailRun<WalkContext> | null {
  const region = setOf(request.region);
  if (region === undefined || region === FALSE) return null;
  const { system, space } = stage.setting;
  const rings = request.rings.map((chain) => chain.flatMap((handle) => setOf(handle) ?? []));
  const steps = function* (): Building<Bdd, unknown> {
    const chosen = request.from ? system.singleton(stage.names.valuationOf(request.from)) : FALSE;
    const from = [chosen, space.initial].find((set) => system.bdd.intersects(set, region)) ?? region;
    return yield* buildLasso(space, from, region, rings);
  };
  const nameOf = (state: Bdd): string => stage.names.page(state, 0n, 1)[0].name;
  const walk = new WalkNarration(request.title, space.justice.length > 0, nameOf);
  return {
    engine: system.bdd,
    steps: steps(),
    summarise: (set) => summaryOf(system, set),
    contextOf: (step, sets) => (step.algorithm === "lasso" ? walk.follow(step, sets) : walk),
  };
}
