import type { PropertySummary } from "../../src/engine";
import type { SystemKind } from "../../src/engine/runtime/kind";
import { Registry } from "../../src/engine/runtime/registry";
import { kind } from "../../src/kinds/counters/kind";
import { manifest } from "../../src/kinds/counters/manifest";

/** The counters kind alone, which checks only the properties that pass, so that one has all the time. */
export function countersWith(only: (property: Pick<PropertySummary, "text">) => boolean): Registry {
  const compile: typeof kind.compile = (document, options, budget) => {
    const { model, diagnostics } = kind.compile(document, options, budget);
    return { diagnostics, model: model && { ...model, properties: model.properties.filter(only) } };
  };
  return new Registry([{ manifest, kind: { ...kind, compile } as SystemKind }]);
}
