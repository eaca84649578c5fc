/** A system as the lab shows it: its control graph and its transitions. */
import { type Formula, freeSorts, integers } from "../../../engine/arithmetic/formula";
import type { Polyhedron, Union } from "../../../engine/arithmetic/polyhedra/polyhedron";
import { printTerm } from "../../../engine/arithmetic/print";
import type { Valuation } from "../../../engine/arithmetic/term";
import type { Steps } from "../../../engine/base/steps";
import { closureOf } from "../methods/acceleration/closure";
import { equations } from "../model/affine";
import { controlVariables } from "../model/control";
import { type CounterSystem, type CounterVariable, type Transition, valueText } from "../model/model";
import type { Pieces } from "../model/pieces";
import { formulaText } from "../wording";
import type { SystemOutline } from "./sceneTypes";
import type { ControlGraph, TransitionText } from "../../../engine/runtime/controlGraph";

const MAX_NODES = 40;
const MAX_TEXT_LENGTH = 600;

/** The control states that are reachable if the counters may be anything at each step. */
function* controlGraph(
  pieces: Pieces,
  control: readonly CounterVariable[],
): Steps<{ graph: ControlGraph; places: Valuation[] }, undefined> {
  const names = control.map(({ name }) => name);
  const others = pieces.names.filter((name) => !names.includes(name));
  const places: Valuation[] = [];
  const ids = new Map<string, number>();
  let isCut = false;
  const nodesOf = (union: Union): number[] =>
    pieces.sets.list(pieces.project(union, others), integers(names), MAX_NODES + 1).flatMap((place) => {
      const key = [...place.values()].join();
      if (!ids.has(key) && places.length < MAX_NODES) {
        ids.set(key, places.length);
        places.push(place);
      }
      isCut ||= !ids.has(key);
      return ids.get(key) ?? [];
    });
  const initial = nodesOf(pieces.initial);
  const edges = new Map<string, { from: number; to: number; transitions: string[] }>();
  for (const [from, place] of places.entries()) {
    const here = pieces.cut(pieces.states, equations(place));
    for (const move of pieces.moves) {
      const images = here.flatMap((piece: Polyhedron) => pieces.image(piece, move));
      for (const to of names.length === 0 ? [from] : nodesOf(images)) {
        const edge = edges.get(`${from} ${to}`) ?? { from, to, transitions: [] };
        edge.transitions.push(move.transitions[0].name);
        edges.set(`${from} ${to}`, edge);
      }
      yield;
    }
  }
  const nodes = places.map((place, id) => ({
    values: control.map((own) => valueText(own, place.get(own.name) ?? 0n)),
    initial: initial.includes(id),
  }));
  return { graph: { nodes, edges: [...edges.values()], variables: names, isCut }, places };
}

function transitionText(system: CounterSystem, transition: Transition): TransitionText {
  const { name, command, span } = transition;
  if (!command)
    return { name, span, guard: "", effect: formulaText(system, transition.relation, MAX_TEXT_LENGTH) };
  const effects = Array.from(command.updates, ([target, term]) => {
    const own = system.variables.find((each) => each.name === target);
    const isValue = own?.values && term?.coefficients.size === 0;
    return `${target}′ = ${!term ? "any" : isValue ? valueText(own, term.constant) : printTerm(term).replaceAll('"', "")}`;
  });
  return {
    name,
    span,
    guard: formulaText(system, command.guard, MAX_TEXT_LENGTH),
    effect: effects.join(", "),
  };
}

/** `asked` has the formulas of the property, whose counters are plotted first. */
export function* outlineOf(pieces: Pieces, asked: readonly Formula[]): Steps<SystemOutline, undefined> {
  const { system } = pieces;
  const control = controlVariables(system);
  const finite = control.filter(({ values }) => values);
  let drawn = yield* controlGraph(pieces, control);
  if (drawn.graph.isCut && finite.length < control.length) drawn = yield* controlGraph(pieces, finite);
  const obstacles = new Map<Transition, string>();
  for (const move of pieces.moves) {
    const [transition] = move.transitions;
    const isLoop = drawn.graph.edges.some(
      ({ from, to, transitions }) => from === to && transitions.includes(transition.name),
    );
    const closure = isLoop ? yield* closureOf(pieces, move) : null;
    if (closure?.kind === "refused")
      obstacles.set(transition, `This loop cannot be accelerated: ${closure.reason}.`);
  }
  const rank = (own: CounterVariable): number =>
    4 * Number(control.includes(own)) +
    2 * Number(own.parameter === true) +
    Number(!asked.some((formula) => freeSorts(formula).has(own.name)));
  const integral = system.variables.filter(({ values }) => !values).sort((a, b) => rank(a) - rank(b));
  const listed = (some: readonly CounterVariable[]): string => some.map(({ name }) => name).join(", ");
  const restriction = formulaText(system, system.restriction, MAX_TEXT_LENGTH);
  return {
    graph: drawn.graph,
    places: drawn.places,
    hasPredicates: system.predicates !== undefined,
    counters: integral.map(({ name }) => name),
    facts: [
      ["Counters", listed(integral.filter(({ parameter }) => !parameter))],
      ["Parameters", listed(system.variables.filter(({ parameter }) => parameter))],
      ["Initially", formulaText(system, system.initial, MAX_TEXT_LENGTH)],
      ["Always", restriction === "true" ? "" : restriction],
    ],
    transitions: system.transitions.map((own) => ({
      ...transitionText(system, own),
      remark: obstacles.get(own),
    })),
  };
}
