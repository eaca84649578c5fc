/** The arms of a case that no valuation takes, because those before them cover all that they do. */
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Span } from "../../../engine/base/source";
import type { Steps } from "../../../engine/base/steps";
import { TRUE } from "../../../engine/bdd/manager";
import { operandsOf, type Expression } from "../model/expression";
import type { FiniteModel } from "../model/model";
import { isPossible } from "./domains";
import type { Encoder } from "./encoder";
import { conditionsOf } from "./structure";

type Case = Extract<Expression, { kind: "case" }>;

/** The cases that are written in the source, once for each instance. */
export function casesOf(model: FiniteModel): Case[] {
  const nodes = new Set([...model.assignments.map(({ value }) => value), ...conditionsOf(model)]);
  const cases: Case[] = [];
  for (const node of nodes) {
    if (node.kind === "case" && node.arms.length > 1 && node.arms[0].written) cases.push(node);
    for (const operand of operandsOf(node))
      if (operand.kind !== "constant" && operand.kind !== "variable") nodes.add(operand);
  }
  return cases;
}

/** A module's arm is reported only if it is idle in every instance. */
export function* idleArms(encoder: Encoder, cases: readonly Case[]): Steps<Diagnostic[], unknown> {
  const { bdd, layout } = encoder;
  const idle = new Map<number, Diagnostic | null>();
  for (const { arms } of cases) {
    if (arms.every(({ written }) => written && idle.get(written.start) === null)) continue;
    encoder.sweep(() => {
      let open = TRUE;
      for (const [place, { guard, written }] of arms.entries()) {
        const holds = encoder.holds(guard);
        if (written && idle.get(written.start) !== null) {
          // A guard that is never true is most often switched off by a constant, on purpose.
          const isIdle = !isPossible(layout, bdd.and(open, holds)) && isPossible(layout, holds);
          idle.set(written.start, isIdle ? warningAt(written, place) : null);
        }
        open = bdd.difference(open, holds);
      }
      return TRUE;
    });
    yield;
  }
  return [...idle.values()].filter((found) => found !== null);
}

function warningAt(span: Span, place: number): Diagnostic {
  const message = `Arm ${place + 1} of this case is never taken: wherever its condition holds, an earlier one does too.`;
  return { severity: "warning", code: "unreachable-arm", message, span };
}
