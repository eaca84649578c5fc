/**
 * Counterexample-guided abstraction refinement (Clarke, Grumberg, Jha, Lu and Veith, 2000). Every path of the model
 * is always a path of the abstraction, so what holds of all abstract paths holds in the model. Each round splits one
 * abstract state, or takes an edge from an approximation, so on a finite model the loop ends.
 */
import { type Listed, listing, SAME_LINE } from "../../base/listing";
import { counted } from "../../base/numbers";
import type { Steps } from "../../base/steps";
import type { StateSpace } from "../../systems/stateSpace";
import { type AbstractPath, checkAbstraction, type Goal } from "./abstractCheck";
import { AbstractModel, type Block, type Precision } from "./abstractModel";
import { corridorOf, pictureOf, traceOf, withoutLastGuard } from "./abstractPaths";
import { type Corridor, follow, type Followed, lastHopelessStart } from "./follow";
import { sizeText, type Telling, traceText } from "./narration";
import type { Piece } from "./partition";
import type {
  AbstractTrace,
  FailureState,
  Halving,
  Impasse,
  RefinementStep,
  Remade,
  SetSize,
} from "./stepTypes";

const IMPASSES: Record<Impasse, string> = {
  branching:
    "This path is real, but it is only one branch of a tree-shaped counterexample. The property needs a direct check.",
  rounds:
    "The counterexample is spurious again, and the budget of rounds is used up: the verdict is unknown.",
  images:
    "The budget of images is used up, and this counterexample neither broke nor closed: the verdict is unknown.",
};

/** Longer descriptions of the sets leave no room in the caption to say what they are. */
const MAX_LETTERS_EXPLAINED = 70;

const step = listing("refinement", {
  abstract: [
    "M′ := first abstraction of M",
    ({ states }: Remade<SetSize>) =>
      `The first abstraction has ${counted(states.length, "state")} and ` +
      `${counted(states.flatMap(({ successors }) => successors).length, "edge")}. ` +
      "Every path of the model is one of its paths.",
  ],
  loop: ["repeat"],
  check: [
    "  check φ on M′",
    ({ round, trace }: { round: number; trace: AbstractTrace | null }, telling: Telling) =>
      `Round ${round}: the abstraction has ${trace ? `a counterexample, ${traceText(telling)}` : "no counterexample."}`,
  ],
  holds: [
    "  if it holds then return true",
    ({ round, hasRun }: { round: number; hasRun: boolean }) =>
      hasRun
        ? `The property holds in the abstraction, so it holds in the model. That took ${counted(round - 1, "refinement")}.`
        : "The abstraction has no run, so the model has none, and any property holds.",
  ],
  follow: ["  follow its counterexample in M"],
  fails: [
    "  if it is real then return false",
    (_: object, { trace }: Telling) =>
      (trace.loopStart === null
        ? "The model can follow the whole path"
        : "A state that was reached can go round the loop for ever") +
      ": the counterexample is real, and the property fails.",
  ],
  undecided: [SAME_LINE, ({ impasse }: { impasse: Impasse }) => IMPASSES[impasse]],
  failure: [
    "  find dead-end and bad states",
    ({ position, next, sets }: FailureState<SetSize>, { at, set }: Telling) => {
      if (sets.bad.isEmpty)
        return `No state of ${at(position)} at all makes this step into ${at(next)}: only the approximation has it.`;
      const [deadEnd, bad] = [set("deadEnd"), set("bad")];
      if (deadEnd.length + bad.length > MAX_LETTERS_EXPLAINED)
        return `${at(position)} is the failure state. Dead-end: ${deadEnd}. Bad: ${bad}.`;
      const rest = sets.irrelevant.isEmpty ? "" : ` Irrelevant: ${sizeText(sets.irrelevant)}.`;
      return (
        `${at(position)} is the failure state. Dead-end (reached, no way into ${at(next)}): ${deadEnd}. ` +
        `Bad (a way in, not reached): ${bad}.${rest}`
      );
    },
  ],
  split: [
    "  refine M′ to part them",
    ({ state, into, separates }: Halving<SetSize>, { name, set }: Telling) =>
      `${name(state)} is split into ${into.map((half) => `${name(half)} (${set(half)})`).join(" and ")}. ` +
      (separates
        ? "The spurious step is gone."
        : "Dead-end and bad states are still together, so the counterexample may return."),
  ],
  sharpen: [
    SAME_LINE,
    ({ from, to }: { from: number | null; to: number }, { name }: Telling) =>
      from === null
        ? `${name(to)} was initial only in the approximation, and is so no longer.`
        : `The edge from ${name(from)} to ${name(to)} is decided exactly, and the spurious step is gone.`,
  ],
});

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
  readonly maxRounds: number;
  /** Of the concrete model, for following all the counterexamples. */
  readonly maxImages: number;
}

export type Refined<S> = { readonly rounds: number; readonly abstractStates: number } & (
  | { readonly verdict: true; readonly hasRun: boolean }
  /** `concretePath` picks a counterexample from `viable`. */
  | { readonly verdict: false; readonly viable: Corridor<S> }
  | { readonly verdict: "unknown"; readonly impasse: Impasse }
);

export type Refining<S, Result = Refined<S>> = Steps<Result, Listed<RefinementStep<S>, Telling> | undefined>;

export function* refine<S>(
  space: StateSpace<S>,
  pieces: readonly Piece<S>[],
  goal: Goal<S>,
  options: RefinementOptions<S>,
): Refining<S> {
  const model = new AbstractModel(space, options.precision);
  try {
    yield* abstract(model, pieces);
    const mark = space.mark();
    for (let round = 1, images = 0; ; round++, space.release(mark)) {
      const size = { rounds: round, abstractStates: model.blocks.length };
      const checked = yield* checkAbstraction(model, goal);
      yield step.check({ nest: "enter", round, trace: checked.holds ? null : traceOf(model, checked.path) });
      if (checked.holds) {
        yield step.holds({ nest: "leave", round, hasRun: checked.hasRun });
        return { ...size, verdict: true, hasRun: checked.hasRun };
      }

      const { path } = checked;
      const corridor = corridorOf(model, path);
      const from = options.fromAnywhere ? lastHopelessStart(space, corridor) : null;
      const followed = yield* follow(space, corridor, round, options.maxImages - images, from);
      images += followed.images;
      if (followed.kind === "real" && path.suffices) {
        const { stages } = followed.viable;
        const current = stages.reduce((all, { states }) => space.union(all, states), space.empty);
        yield step.fails({ nest: "leave", round, sets: { current } });
        const { finiteLength } = path;
        const viable =
          finiteLength === null
            ? followed.viable
            : { stages: stages.slice(0, finiteLength), loopStart: null };
        return { ...size, verdict: false, viable: withoutLastGuard(viable) };
      }
      if (followed.kind === "real" || followed.kind === "endless" || round >= options.maxRounds) {
        const impasse =
          followed.kind === "real" ? "branching" : followed.kind === "endless" ? "images" : "rounds";
        yield step.undecided({ nest: "leave", round, impasse });
        return { ...size, verdict: "unknown", impasse };
      }
      yield* removeSpuriousStep(model, path, followed, round, options);
    }
  } finally {
    model.dispose();
  }
}

function* abstract<S>(model: AbstractModel<S>, pieces: readonly Piece<S>[]): Refining<S, void> {
  yield* model.build(pieces);
  yield step.abstract({ round: 1, ...pictureOf(model) });
}

/** Changes the abstract model where a spurious path broke. */
function* removeSpuriousStep<S>(
  model: AbstractModel<S>,
  path: AbstractPath,
  broken: Extract<Followed<S>, { kind: "broken" | "unstarted" }>,
  round: number,
  { cut }: RefinementOptions<S>,
): Refining<S, void> {
  const { space, blocks } = model;
  if (broken.kind === "unstarted") return yield* sharpen(model, null, blocks[path.visits[0].place], round);
  const { position, next, deadEnd } = broken;
  const [block, target] = [position, next].map((at) => blocks[path.visits[at].place]);
  const { states, through } = corridorOf(model, path).stages[position];
  const bad = space.intersect(states, space.pre(target.states, through));
  const irrelevant = space.difference(states, space.union(deadEnd, bad));
  yield step.failure({ round, position, next, sets: { deadEnd, bad, irrelevant } });
  if (space.isEmpty(bad)) return yield* sharpen(model, block, target, round);
  const halves = model.split(block, cut?.({ round, states, deadEnd, bad }) ?? bad);
  const separates = halves.every((half) =>
    [deadEnd, bad].some((set) => space.isEmpty(space.intersect(half.states, set))),
  );
  const into = [halves[0].id, halves[1].id] as const;
  yield step.split({ nest: "leave", round, state: block.id, into, separates, ...pictureOf(model) });
}

/** Takes from an approximation an edge that the model lacks or, with no `from`, an initial state. */
function* sharpen<S>(
  model: AbstractModel<S>,
  from: Block<S> | null,
  to: Block<S>,
  round: number,
): Refining<S, void> {
  if (from) model.sharpen(from, to);
  else to.initial = false;
  yield step.sharpen({ nest: "leave", round, from: from && from.id, to: to.id, ...pictureOf(model) });
}

/** The first step of `refine`, for when there is no property to refine for. */
export function* abstractOnly<S>(
  space: StateSpace<S>,
  pieces: readonly Piece<S>[],
  precision?: Precision<S>,
): Refining<S, void> {
  const model = new AbstractModel(space, precision);
  try {
    yield* abstract(model, pieces);
  } finally {
    model.dispose();
  }
}
