import { useCallback, useEffect } from "react";
import { useStore } from "zustand";
import type { Lens } from "../stepper/stepperTypes";
import { isIndex, isOneOf, isRecord, isTexts, useShownChoice } from "../../../app/store/shown";
import { CHECK_METHODS, methodOf } from "./checkMethods";
import { EMPTINESS_NAMES, PRODUCT_NAMES, useChosenMethod } from "./ltl/methodChoice";
import type { ModelSession } from "./ModelSession";
import { NOTHING_WATCHED, type StepsView } from "./modelState";

function isLens(lens: unknown): lens is Lens {
  if (!isRecord(lens)) return false;
  if (lens.kind === "projection") return isTexts(lens.variables);
  return lens.kind === "around"
    ? Array.isArray(lens.states) && lens.states.every(Array.isArray)
    : lens.kind === "states";
}

/** How each value that is asked for reaches the session. */
const TAKERS = {
  property(session, value) {
    const count = session.store.getState().results?.properties.length ?? Infinity;
    if (value === "reachable") void session.choose({ kind: "reachable" });
    else if (isIndex(value) && value >= 1 && value <= count)
      void session.choose({ kind: "property", index: value - 1 });
  },
  formula: (session, text) => typeof text === "string" && session.choose({ kind: "formula", text }),
  universe: (session, value) => (value === "all" || value === "reachable") && session.setUniverse(value),
  checkOrder: (session, names) => (names === null || isTexts(names)) && session.setOrder(names),
  checkMethod(session, value) {
    const method = CHECK_METHODS.find(({ id }) => id === value);
    if (method && method !== methodOf(session.store.getState().options)) void session.setMethod(method);
  },
  side: (session, side) =>
    isOneOf(["obdd", "table", "chart"])(side) && session.setView({ side: side as StepsView["side"] }),
  strip: (session, strip) => session.setView({ strip: strip === true }),
  lens: (session, lens) => isLens(lens) && session.setView({ lens }),
  product: (_, product) => takeMethod({ product }, Object.keys(PRODUCT_NAMES)),
  emptiness: (_, emptiness) => takeMethod({ emptiness }, Object.keys(EMPTINESS_NAMES)),
  race: (_, race) => useChosenMethod.setState({ race: race === true }),
} satisfies Record<string, (session: ModelSession, value: unknown) => unknown>;

function takeMethod(change: object, names: readonly string[]): void {
  if (Object.values(change).every(isOneOf(names))) useChosenMethod.setState(change);
}

function useShared(session: ModelSession, key: keyof typeof TAKERS, value: unknown): void {
  useShownChoice(
    key,
    value,
    useCallback((asked) => void TAKERS[key](session, asked), [session, key]),
  );
}

/** Makes the session's choices a part of what is shown. Properties count from 1. */
export function useShownSession(session: ModelSession): void {
  const { subject, universe, options, view } = useStore(session.store);
  const { product, emptiness, race } = useChosenMethod();
  const unusual = <Key extends keyof StepsView>(key: Key): StepsView[Key] | undefined =>
    view[key] === NOTHING_WATCHED.view[key] ? undefined : view[key];
  const method = methodOf(options);
  useShared(session, "checkMethod", method === CHECK_METHODS[0] ? undefined : method.id);
  const property = subject?.kind === "property" ? subject.index + 1 : undefined;
  useShared(session, "property", subject?.kind === "reachable" ? "reachable" : property);
  useShared(session, "formula", subject?.kind === "formula" ? subject.text : undefined);
  useShared(session, "universe", universe);
  useShared(session, "checkOrder", options.order);
  useShared(session, "side", unusual("side"));
  useShared(session, "strip", unusual("strip"));
  useShared(session, "lens", unusual("lens"));
  useShared(session, "product", product);
  useShared(session, "emptiness", emptiness);
  useShared(session, "race", race);
  useEffect(() => () => useChosenMethod.setState({}, true), []);
}
