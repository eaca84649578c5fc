/** A set of a finite model's states, as the captions and pictures of a refinement give it. */
import { withSubscript } from "../../../engine/base/naming";
import type { Bdd } from "../../../engine/bdd/manager";
import type { SetWords } from "../../../engine/checking/abstraction/narration";
import type { SetLook } from "../../../engine/checking/abstraction/watching";
import type { LoadedModel } from "../checking/loadedModel";
import { formulaOfSet } from "../stepper/setFormula";
import { drawsAll, listingOf } from "./modelRuns";

/** More names than this do not fit in the node of an abstract state. */
const MAX_NAMED = 6;

export function lookOf(loaded: LoadedModel, set: Bdd): SetLook {
  const { system } = loaded;
  const valuations = listingOf(loaded)?.valuations ?? [];
  const members = valuations.flatMap((state, id) => (system.contains(set, state) ? id : []));
  const isListed =
    system.model.namedStates && drawsAll(loaded) && members.length > 0 && members.length <= MAX_NAMED;
  if (!isListed) return { members, text: formulaOfSet(system, set, system.space.all) };
  const names = members.map((id) => withSubscript(String(valuations[id][0])));
  return { members, text: names.sort(new Intl.Collator("en", { numeric: true }).compare).join(", ") };
}

export function wordsFor(loaded: LoadedModel): SetWords<Bdd> {
  const { system } = loaded;
  return {
    sizeOf: (set) => ({ isEmpty: system.space.isEmpty(set), count: String(system.count(set)) }),
    textOf(set) {
      const mark = system.bdd.mark();
      const { text } = lookOf(loaded, set);
      system.bdd.release(mark);
      return text;
    },
  };
}
