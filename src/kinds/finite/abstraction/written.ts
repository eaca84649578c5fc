/** From the abstraction that a document states to sets of states, or to the reason why it is refused. */
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Span } from "../../../engine/base/source";
import { abbreviated } from "../../../engine/base/wording";
import type { Bdd } from "../../../engine/bdd/manager";
import {
  mergedPair,
  MAX_ABSTRACT_STATES,
  type Observation,
  observe,
  type Piece,
  wholeOf,
} from "../../../engine/checking/abstraction/partition";
import type { Sight, WrittenAbstraction } from "../model/abstraction";
import { evaluate } from "../model/evaluate";
import { BOOLEAN, expression, type Expression, type Value } from "../model/expression";
import { formatValue, type Property } from "../model/model";
import { findFaults } from "../symbolic/faults";
import type { SymbolicSystem } from "../symbolic/system";
import { stateTexts } from "../checking/traces";
import type { Task } from "./task";

function error(code: string, message: string, span: Span): Diagnostic {
  return { severity: "error", code, message, span };
}

export function writtenPartition(
  system: SymbolicSystem,
  written: WrittenAbstraction,
): Piece<Bdd>[] | Diagnostic {
  const { space } = system;
  const { groups, sights } = written;
  const conditions = [
    ...groups,
    ...sights.flatMap((sight) => (sight.kind === "classes" ? sight.classes : [])),
  ];
  const [fault] = findFaults(system, [
    ...conditions.map(({ condition }) => condition),
    ...sights.flatMap((sight) => (sight.kind === "value" && sight.value.canFail ? [sight.value] : [])),
  ]);
  if (fault) return fault;

  const named: Piece<Bdd>[] = [];
  let rest = space.all;
  for (const { name, condition, span } of groups) {
    const states = system.satisfying(condition);
    if (space.isEmpty(states)) return error("empty-group", `No state is in the group \`${name}\`.`, span);
    const other = space.subset(states, rest)
      ? null
      : named.find((piece) => system.bdd.intersects(piece.states, states));
    if (other) {
      const state = stateText(system, space.pick(space.intersect(states, other.states)));
      return error(
        "overlapping-groups",
        `The state ${state} is in both \`${other.name}\` and \`${name}\`.`,
        span,
      );
    }
    named.push({ states, name, facts: [] });
    rest = space.difference(rest, states);
  }
  let pieces: Piece<Bdd>[] | null = wholeOf(space, rest);
  for (const sight of sights)
    pieces &&= observe(space, pieces, observationOf(system, sight), MAX_ABSTRACT_STATES);
  if (pieces && pieces.length + named.length <= MAX_ABSTRACT_STATES)
    return [...pieces.map((piece) => namedAfterState(system, piece)), ...named];
  const message = `This abstraction is past the limit of ${MAX_ABSTRACT_STATES} abstract states. Hide more, or list with \`keep\` what stays in sight.`;
  return error("limit-abstract-states", message, written.span);
}

/** A state of a Kripke structure that is merged with no other keeps its name. */
function namedAfterState(system: SymbolicSystem, piece: Piece<Bdd>): Piece<Bdd> {
  if (!system.model.namedStates || system.count(piece.states) !== 1n) return piece;
  return { states: piece.states, name: String(system.states(piece.states, 0n, 1)[0][0]), facts: [] };
}

function observationOf(system: SymbolicSystem, sight: Sight): Observation<Bdd> {
  const { space } = system;
  if (sight.kind === "classes") {
    const classes = sight.classes.map(({ name, condition }) => ({
      name,
      holds: system.satisfying(condition),
    }));
    return function* (rest) {
      for (const { name, holds } of classes) {
        yield { states: space.intersect(rest, holds), fact: name };
        rest = space.difference(rest, holds);
      }
      yield { states: rest, fact: sight.otherwise };
    };
  }
  const { name, value: left } = sight;
  const { type, span } = left;
  const known = new Map<Value, Bdd>();
  return function* (rest) {
    while (!space.isEmpty(rest)) {
      const value = evaluate(left, { current: system.states(space.pick(rest), 0n, 1)[0] }) as Value;
      const right: Expression = expression({ kind: "constant", value }, type, span);
      const same =
        known.get(value) ?? system.satisfying(expression({ kind: "equal", left, right }, BOOLEAN, span));
      known.set(value, same);
      const fact =
        typeof value === "boolean" ? `${value ? "" : "¬"}${name}` : `${name} = ${formatValue(value)}`;
      yield { states: space.intersect(rest, same), fact };
      rest = space.difference(rest, same);
    }
  };
}

/** Refuses an abstraction that merges two states which a property tells apart. */
export function mergeProblem(
  system: SymbolicSystem,
  pieces: readonly Piece<Bdd>[],
  { atoms }: Task,
  property: Pick<Property, "text" | "span">,
): Diagnostic | null {
  for (const { states, text } of atoms) {
    const pair = mergedPair(system.space, pieces, states);
    if (!pair) continue;
    const [inside, outside] = pair.map((state) => stateText(system, state));
    const message = `The abstraction merges two states that \`${abbreviated(property.text)}\` tells apart: \`${abbreviated(text)}\` holds in ${inside}, and not in ${outside}.`;
    const related = [{ span: property.span, message: "The property" }];
    return {
      ...error("abstraction-merges", message, system.model.abstraction?.span ?? property.span),
      related,
    };
  }
  return null;
}

function stateText(system: SymbolicSystem, state: Bdd): string {
  const values = Object.entries(stateTexts(system.model, system.states(state, 0n, 1)[0]));
  if (system.model.namedStates) return `\`${values[0][1]}\``;
  return `(${values.map((pair) => pair.join(" = ")).join(", ")})`;
}
