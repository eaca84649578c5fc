/** Asks the Omega test about the bounds that the search has chosen, for a limited time. */
import type { Budget } from "../../../base/budget";
import type { Steps } from "../../../base/steps";
import type { Valuation } from "../../term";
import type { Bound } from "../bounds";
import { findPoint } from "../omegaTest";
import { independentParts, polyhedronOf } from "../polyhedron";
import type { Justification } from "./gates";

type Chosen = Justification["bounds"];

export type IntegerVerdict =
  | { readonly kind: "point"; readonly point: Valuation }
  /** Literals that have no integer point together. */
  | { readonly kind: "clash"; readonly literals: readonly number[] }
  | { readonly kind: "unknown" };

/** The Omega test, given up after `effort` moves more than there are bounds. */
export function* attempt(
  chosen: readonly { readonly bound: Bound | boolean }[],
  effort: number,
  budget: Budget,
): Steps<Valuation | null | "unknown", undefined> {
  const polyhedron = polyhedronOf(chosen.map(({ bound }) => bound));
  if (!polyhedron) return null;
  const steps = findPoint(polyhedron, budget);
  for (let left = effort + chosen.length; left > 0; left--) {
    const next = steps.next();
    if (next.done) return next.value;
    yield;
  }
  return "unknown";
}

/** @param effort the moves that one run of the Omega test may make */
export function* checkIntegers(
  chosen: Chosen,
  effort: number,
  budget: Budget,
): Steps<IntegerVerdict, undefined> {
  const point = new Map<string, bigint>();
  let isComplete = true;
  for (const part of independentParts(chosen, ({ bound }) => bound)) {
    const found = yield* attempt(part, effort, budget);
    if (!found)
      return { kind: "clash", literals: (yield* shrink(part, effort, budget)).map(({ literal }) => literal) };
    if (found === "unknown") isComplete = false;
    else for (const [name, value] of found) point.set(name, value);
  }
  return isComplete ? { kind: "point", point } : { kind: "unknown" };
}

/** Leaves out ever smaller runs of bounds while the rest still clash. A short clash rules out more. */
function* shrink(clash: Chosen, effort: number, budget: Budget): Steps<Chosen, undefined> {
  for (let run = clash.length >> 1; run > 0; run >>= 1)
    for (let start = 0; start < clash.length;) {
      const rest = [...clash.slice(0, start), ...clash.slice(start + run)];
      if (yield* attempt(rest, effort >> 2, budget)) start += run;
      else clash = rest;
    }
  return clash;
}
