import { and, atMost, type Formula } from "../../../engine/arithmetic/formula";
import { number, variable } from "../../../engine/arithmetic/term";
import type { CompiledCounters } from "../model/model";
import type { NamedSymbol, OutlineEntry } from "../../../engine/syntax/editing/description";

/** A FAST or MIST document, as far as it could be read. */
export interface Reading extends CompiledCounters {
  readonly symbols: readonly NamedSymbol[];
  readonly outline: readonly OutlineEntry[];
}

export function naturals(names: readonly string[]): Formula {
  return and(names.map((name) => atMost(number(0n), variable(name))));
}
