/**
 * A proof checker for CTL evidence. It imports nothing, computes no fixpoint and searches no graph:
 * it only looks at a structure's edges and labels. States are numbers, and sets are arrays.
 *
 * `structure.fairness` is a list of state sets; `edgeFairness`, of edge lists. `evidenceFor(claim)`
 * gives the piece for `{ formula, value, state }`. A flaw is thrown as `Rejected`.
 */
export class Rejected extends Error {}

/** Stands for "a fair path starts here". Its evidence is that of EG true, over all paths. */
export const IS_FAIR = { kind: "fair" };
const TRUE = { kind: "constant", value: true };

function demand(condition, flaw) {
  if (!condition) throw new Rejected(flaw);
}

export function referee(structure, evidenceFor) {
  const accepted = new Map();
  const constraints = [
    ...structure.fairness.map((states) => (from) => states.includes(from)),
    ...(structure.edgeFairness ?? []).map(
      (edges) => (from, to) => edges.some(([a, b]) => a === from && b === to),
    ),
  ];

  function accept(formula, value, state) {
    const done = accepted.get(formula) ?? new Set();
    if (done.has(`${value} ${state}`)) return;
    if (formula.kind === "constant") demand(formula.value === value, "a constant");
    else if (formula.kind === "atom") demand(structure.holds(formula.text, state) === value, "an atom");
    else {
      const piece = evidenceFor({ formula, value, state });
      if (formula === IS_FAIR || formula.kind === "E" || formula.kind === "A")
        quantified(formula, value, state, piece);
      else connective(formula, value, state, piece);
    }
    accepted.set(formula, done.add(`${value} ${state}`));
  }

  /** The parts must decide the value whatever the other operands are. */
  function connective(formula, value, state, { kind, parts }) {
    demand(kind === "parts", "a connective needs parts");
    const operands =
      formula.operands ?? (formula.operand ? [formula.operand] : [formula.left, formula.right]);
    for (let bits = 0; bits < 2 ** operands.length; bits++) {
      const values = operands.map((_, at) => ((bits >> at) & 1) === 1);
      if (parts.some((part) => values[operands.indexOf(part.formula)] === !part.value)) continue;
      const [a, b] = values;
      const table = {
        not: !a,
        and: values.every(Boolean),
        or: values.some(Boolean),
        implies: !a || b,
        iff: a === b,
        xor: a !== b,
      };
      demand(table[formula.kind] === value, "the parts do not decide it");
    }
    for (const part of parts) accept(part.formula, part.value, state);
  }

  /** Every path formula is `hold U[low,high] goal` or its negation, G p being ¬(true U ¬p). */
  function untilOf(formula) {
    const path = formula === IS_FAIR ? { kind: "G", operand: TRUE } : formula.operand;
    const { low, high } =
      path.kind === "X" ? { low: 1, high: 1 } : (path.bounds ?? { low: 0, high: Infinity });
    return {
      hold: path.left ?? TRUE,
      goal: path.right ?? path.operand,
      negated: path.kind === "G",
      low,
      high,
    };
  }

  function quantified(formula, value, state, piece) {
    const until = untilOf(formula);
    // `said` is what the piece states of a position; whatever is relied on is then checked in turn.
    const reader = (said, at) => {
      const states = (operand, wanted) => {
        if (operand.kind === "constant") return operand.value === wanted;
        if (!said.some((literal) => literal.formula === operand && literal.value === wanted)) return false;
        accept(operand, wanted, at);
        return true;
      };
      return {
        hold: (wanted) => states(until.hold, wanted),
        goal: (wanted) => states(until.goal, wanted !== until.negated),
        fair: (wanted) => formula !== IS_FAIR && states(IS_FAIR, wanted),
      };
    };
    const untilIs = value !== until.negated;
    if (value === (formula.kind !== "A")) onePath(until, untilIs, state, piece, reader);
    else if (until.high < Infinity) allPathsInWindow(until, untilIs, state, piece, reader);
    else allPaths(untilIs, state, piece, reader);
  }

  function onePath({ low, high }, untilIs, state, { kind, states, loopStart, segments }, reader) {
    demand(kind === "path" && states[0] === state, "a path must start in the state");
    const walk = loopStart === null ? states : [...states, states[loopStart]];
    const edges = walk.slice(1).map((to, at) => [walk[at], to]);
    demand(
      edges.every(([from, to]) => structure.successors[from].includes(to)),
      "a step is no edge",
    );
    const at = states.map((s, i) =>
      reader(
        segments.filter(({ first, last }) => first <= i && i <= last),
        s,
      ),
    );
    const last = states.length - 1;
    if (loopStart === null) demand(at[last].fair(true), "the path may not go on fairly");
    else
      demand(
        constraints.every((meets) => edges.slice(loopStart).some((edge) => meets(...edge))),
        "an unfair loop",
      );
    if (untilIs) {
      demand(low <= last && last <= high && at[last].goal(true), "the goal is not reached");
      demand(
        at.slice(0, -1).every(({ hold }) => hold(true)),
        "the way to the goal is broken",
      );
    } else {
      demand(
        at.slice(low).every(({ goal }) => goal(false)),
        "the goal may be met",
      );
      demand(
        loopStart === null ? last >= high || at[last].hold(false) : high === Infinity,
        "the goal may come later",
      );
    }
  }

  /** Whether every fair path that is still undecided on coming to a state is decided there as wanted. */
  function settles(untilIs, { hold, goal, fair }, inWindow, isLast) {
    if (fair(false)) return true;
    if (untilIs) return inWindow && goal(true);
    return (!inWindow || goal(false)) && (isLast || hold(false));
  }

  /** Checks each state of some regions, and returns those from which paths go on undecided. */
  function goingOn(regions, untilIs, reader, inWindow, isLast) {
    return regions.flatMap(({ role, states, literals }) =>
      states.filter((state) => {
        const facts = reader(literals, state);
        if (role !== "through")
          demand(settles(untilIs, facts, inWindow, isLast), "paths are not settled there");
        else
          demand(
            !isLast && (untilIs ? facts.hold(true) : !inWindow || facts.goal(false)),
            "a path may go wrong there",
          );
        return role === "through";
      }),
    );
  }

  function demandInside(states, regions) {
    demand(
      states.every((state) => regions.some((region) => region.states.includes(state))),
      "the set is not closed",
    );
  }

  function allPaths(untilIs, state, { kind, regions, ranks }, reader) {
    demand(kind === (untilIs ? "ranked" : "closed"), "the wrong kind of set");
    const through = goingOn(regions, untilIs, reader, true, false);
    demandInside([state, ...through.flatMap((from) => structure.successors[from])], regions);
    if (!untilIs) return;
    const rankOf = (s) => ranks.findIndex(({ states }) => states.includes(s));
    for (const from of through) {
      demand(rankOf(from) >= 0, "a state has no rank");
      for (const to of structure.successors[from].filter((s) => through.includes(s))) {
        const starved = constraints[ranks[rankOf(from)].starves];
        demand(
          rankOf(to) < rankOf(from) || (rankOf(to) === rankOf(from) && starved && !starved(from, to)),
          "a fair path may stay",
        );
      }
    }
  }

  function allPathsInWindow({ low, high }, untilIs, state, { kind, steps }, reader) {
    demand(kind === "steps", "a window needs steps");
    let present = [state];
    for (let at = 0; present.length > 0; at++) {
      demandInside(present, steps[at] ?? []);
      present = goingOn(steps[at], untilIs, reader, at >= low, at === high).flatMap(
        (from) => structure.successors[from],
      );
    }
  }

  return accept;
}
