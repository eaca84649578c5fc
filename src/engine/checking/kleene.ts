/**
 * μZ. body and νZ. body, by Kleene iteration: apply the body to nothing, or to everything, until it stands still.
 * The body is monotone, so the iterates only grow or only shrink.
 */
import { listing, SAME_LINE } from "../base/listing";
import { type Formula, mapOperands, subformulasOf } from "../logic/formula";
import type { Binder } from "../logic/mu";
import { printFormula } from "../logic/print";
import type { StateSpace } from "../systems/stateSpace";
import { type Checking, Iterates } from "./fixpoint";
import * as say from "./narration";
import type { Equation, FixpointHeading } from "./stepTypes";

const step = listing("kleene", {
  start: [say.startLine, say.startCaption],
  repeat: ["repeat"],
  iterate: [say.assignment, changeCaption],
  stable: [say.withVariable("until Z stays the same"), say.stableCaption],
  enough: [SAME_LINE, say.truncatedCaption],
});

export interface Described {
  readonly heading: FixpointHeading;
  readonly equation: Equation;
}

export function* kleene<S>(
  space: StateSpace<S>,
  { heading, equation }: Described,
  body: (z: S) => Checking<S>,
): Checking<S> {
  const z = new Iterates(space, equation.isLeast ? space.empty : space.all);
  yield step.start(z.opening(heading, equation));
  for (;;) {
    z.advance(yield* body(z.current));
    if (z.hasEnded) break;
    yield step.iterate(z.latest());
  }
  if (z.isStable) yield step.stable(z.closing());
  else yield step.enough(z.closing());
  return z.result();
}

/** No formula's text has this character. */
const CUT = "\0";

export function describeBinder<A>(binder: Binder<A>): Described {
  const { kind, variable, operand: body } = binder;
  const marked = (part: Formula<A>, bound: readonly string[]): Formula<A> => {
    if (part.kind === "variable")
      return bound.includes(part.name) ? part : { ...part, name: CUT + part.name + CUT };
    const inside = part.kind === "mu" || part.kind === "nu" ? [...bound, part.variable] : bound;
    return part.kind === "atom" ? part : mapOperands(part, (operand) => marked(operand, inside));
  };
  const takesPreimage = (part: Formula<A>): boolean => {
    const after = part.kind === "E" && part.operand.kind === "X" ? part.operand.operand : null;
    return (after?.kind === "variable" && after.name === variable) || subformulasOf(part).some(takesPreimage);
  };
  const pieces = printFormula(marked(body, [])).split(CUT);
  const image = takesPreimage(body) ? "backward" : undefined;
  return {
    heading: { title: printFormula(binder), operands: {} },
    equation: { variable, isLeast: kind === "mu", body: pieces.join(""), pieces, image },
  };
}

/** It writes the body with the iterate that each variable now stands for. */
function changeCaption(_: unknown, context: say.FixpointContext): string {
  const { call } = context;
  const valueOf = (name: string, open: say.OpenCall | undefined): string => {
    if (open?.equation.variable === name) return say.iterateOf(open, open === call ? 1 : 0);
    return open ? valueOf(name, open.within) : name;
  };
  const { pieces = [], isLeast } = call.equation;
  const instance = pieces.map((piece, at) => (at % 2 ? valueOf(piece, call) : piece)).join("");
  return `${say.iterateOf(call)} ${isLeast ? "adds" : "drops"} ${context.changed()}: it is ${instance}.`;
}
