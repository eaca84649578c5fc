/** One random structure, set up for each of the checkers, with results as plain state numbers. */
import fc from "fast-check";
import { drain } from "../../../../src/engine/base/steps";
import { CtlChecker } from "../../../../src/engine/checking/ctl";
import { FAIR } from "../../../../src/engine/checking/evidence/claims";
import { explain, labellingOf } from "../../../../src/engine/checking/evidence/explain";
import { loadModel } from "../../../../src/kinds/finite/checking/loading";
import { smvText, structures } from "../randomStructures";
import { IS_FAIR } from "./referee";

/** They have three states or more. Half have no deadlock, so that long fair paths are common. */
export const livelyStructures = fc
  .tuple(
    structures.filter(({ size }) => size > 2),
    fc.boolean(),
  )
  .map(([structure, total]) => ({
    ...structure,
    successors: structure.successors.map((targets, s) =>
      total && targets.length === 0 ? [(s + 1) % structure.size] : targets,
    ),
  }));

export function subjectOf(structure, text = smvText(structure)) {
  const { loaded } = loadModel({ name: "model.smv", text }, {});
  const read = (formula) => {
    const { query, diagnostics } = loaded.readQuery(formula);
    if (!query) throw new Error(`${formula}: ${diagnostics[0].message}`);
    return query.formula;
  };
  return { system: loaded.system, read };
}

export function numbersIn(system, set) {
  return system
    .states(set, 0n, 99)
    .map((state) => state[0])
    .sort((a, b) => a - b);
}

/** The structure as the referee reads it. An atom's text is p and q under SMV's connectives, fully bracketed. */
export function labelled(structure) {
  const asScript = (text) =>
    text.replace(
      /<->|->|xor|!|[pq]/g,
      (token) => ({ "<->": "==", "->": "<=", xor: "!=", "!": "!" })[token] ?? token,
    );
  const holds = (text, s) =>
    Boolean(
      new Function("p", "q", `return ${asScript(text)}`)(structure.p.includes(s), structure.q.includes(s)),
    );
  return { ...structure, holds };
}

/** The value of a formula in each state, and its pieces of evidence in the referee's terms. */
export function evidenceOn(system, formula, maxRounds = Infinity) {
  const { space } = system;
  const labelling = drain(labellingOf(new CtlChecker(space, (atom) => system.satisfying(atom)), formula));
  const numbers = (set) => numbersIn(system, set);
  const literal = (each) => (each.formula === FAIR ? { ...each, formula: IS_FAIR } : each);
  const regions = (list) =>
    list.map(({ role, states, literals }) => ({
      role,
      states: numbers(states),
      literals: literals.map(literal),
    }));
  const evidenceFor = (claim) => {
    const asked = { formula: claim.formula === IS_FAIR ? FAIR : claim.formula, value: claim.value };
    const { kind, ...piece } = drain(explain(labelling, asked, system.singleton([claim.state]), maxRounds));
    if (kind === "parts") return { kind, parts: piece.parts };
    if (kind === "steps") return { kind, steps: piece.steps.map(regions) };
    if (kind === "path") {
      const { visits, loopStart } = piece.path;
      return {
        kind,
        states: visits.map(({ state }) => numbers(state)[0]),
        loopStart,
        segments: piece.segments.map(literal),
      };
    }
    const ranks = piece.ranks?.map(({ states, starves }) => ({
      states: numbers(states),
      starves: space.justice.indexOf(starves),
    }));
    return { kind, regions: regions(piece.regions), ranks };
  };
  return { satisfying: numbers(labelling.statesOf(formula)), evidenceFor };
}
