/** The runs that the Bisimulation tab shows, with what their captions need. */
import { withSubscript } from "../../../engine/base/naming";
import { subscripted } from "../../../engine/base/numbers";
import { type NamedModel, refinePartition } from "../../../engine/checking/bisimulation/partition";
import { type Comparison, greatestRelation } from "../../../engine/checking/bisimulation/relation";
import type { Watched } from "../../../engine/runtime/runSlot";
import { type BitSet, membersOf } from "../../../engine/systems/explicit/bitSet";
import { judge, prepare } from "./comparing";
import type { ListedDocument } from "./listedDocument";
import { observe } from "./minimising";
import type { BlockStep, QuotientRequest, RelationRequest, RelationStep } from "./types";

/** A state of a Kripke structure has its own name. Any other is a letter with its number. */
function nameIn({ system }: ListedDocument, letter: string, state: number): string {
  return system.model.namedStates
    ? withSubscript(String(system.valuations[state][0]))
    : subscripted(letter, state);
}

export function watchedRelation(request: RelationRequest): Watched<never, RelationStep, Comparison> {
  const { challengers } = request;
  let comparison: Comparison;
  function* steps(): Watched<never, RelationStep, Comparison>["steps"] {
    const { models, documents } = yield* prepare(request);
    const { verdict } = yield* judge(models, challengers);
    comparison = {
      models,
      challengers,
      name: (side, state) => nameIn(documents[side], "st"[side], state),
      isUnfair: verdict === "unfair",
    };
    return yield* greatestRelation(models, challengers);
  }
  return { steps: steps(), contextOf: () => comparison };
}

export function watchedPartition(request: QuotientRequest): Watched<BitSet, BlockStep, NamedModel> {
  let model: NamedModel;
  function* steps(): Watched<BitSet, BlockStep, NamedModel>["steps"] {
    const observed = yield* observe(request);
    const { space } = observed.system;
    model = { size: space.size, name: (state) => nameIn(observed, "s", state) };
    return yield* refinePartition(space, [...observed.labels.values()]);
  }
  return { steps: steps(), summarise: (set) => ({ states: membersOf(set) }), contextOf: () => model };
}
