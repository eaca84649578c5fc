/** Random Kripke structures and CTL formulas, with a reading of the semantics that uses no fixpoint. */
import fc from "fast-check";

export const structures = fc.integer({ min: 1, max: 6 }).chain((size) => {
  const subset = fc.subarray([...Array(size).keys()]);
  const successors = fc.subarray([...Array(size).keys()], { maxLength: Math.min(size, 3) });
  return fc.record({
    size: fc.constant(size),
    successors: fc.array(successors, { minLength: size, maxLength: size }),
    initial: fc.subarray([...Array(size).keys()], { minLength: 1 }),
    p: subset,
    q: subset,
    fairness: fc.array(subset, { maxLength: 2 }),
  });
});

const windows = fc.tuple(fc.nat(2), fc.nat(3)).map(([low, more]) => [low, low + more]);

export const ctlFormulas = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.record({ op: fc.constantFrom("p", "q") }),
    fc.record({ op: fc.constantFrom("!", "EX", "AX", "EF", "AF", "EG", "AG"), a: tie("formula") }),
    fc.record({ op: fc.constantFrom("!", "EG", "AF", "AG"), a: tie("formula") }),
    fc.record({
      op: fc.constantFrom("&", "|", "->", "<->", "xor", "EU", "AU"),
      a: tie("formula"),
      b: tie("formula"),
    }),
    fc.record({
      op: fc.constantFrom("EBF", "ABF", "EBG", "ABG", "EBU", "ABU"),
      window: windows,
      a: tie("formula"),
      b: tie("formula"),
    }),
  ),
})).formula;

export function ctlText({ op, a, b, window }) {
  if (!a) return op;
  const range = window?.join("..");
  if (op === "EU" || op === "AU") return `${op[0]}[(${ctlText(a)}) U (${ctlText(b)})]`;
  if (op === "EBU" || op === "ABU") return `${op[0]}[(${ctlText(a)}) BU ${range} (${ctlText(b)})]`;
  if (window) return `${op} ${range} (${ctlText(a)})`;
  return b ? `(${ctlText(a)}) ${op} (${ctlText(b)})` : `${op} (${ctlText(a)})`;
}

export function smvText({ size, successors, initial, p, q, fairness }) {
  const among = (states, name = "s") =>
    states.length ? `(${states.map((s) => `${name} = ${s}`).join(" | ")})` : "FALSE";
  return [
    `MODULE main VAR s : 0..${size}; INVAR s < ${size}`,
    `DEFINE p := ${among(p)}; q := ${among(q)};`,
    `INIT ${among(initial)}`,
    ...successors.map((targets, s) => `TRANS s = ${s} -> ${among(targets, "next(s)")}`),
    ...fairness.map((states) => `FAIRNESS ${among(states)}`),
    "",
  ].join("\n");
}

/** The states met from `start` in one step or more, going on only from states that pass `via`. */
export function onward({ successors }, start, via = () => true) {
  const seen = new Set(via(start) ? successors[start] : []);
  for (const state of seen) if (via(state)) for (const next of successors[state]) seen.add(next);
  return [...seen];
}

/** Whether a fair, infinite path from `start` stays within `inside`: a cycle through every constraint. */
export function hasFairPath(structure, start, inside = () => true) {
  const reach = (state) => onward(structure, state, inside).filter(inside);
  return reach(start).some((anchor) => {
    const component = reach(anchor).filter((state) => reach(state).includes(anchor));
    return component.length > 0 && structure.fairness.every((set) => component.some((s) => set.includes(s)));
  });
}

export function holdsIn(structure, formula, state) {
  const { op, window } = formula;
  const a = (s) => holdsIn(structure, formula.a, s);
  const b = (s) => holdsIn(structure, formula.b, s);
  const not = (test) => (s) => !test(s);
  const fair = (s) => hasFairPath(structure, s);
  const until = (hold, goal) => [state, ...onward(structure, state, hold)].some((s) => goal(s) && fair(s));
  if (window) {
    const [low, high] = window;
    let paths = [[state]];
    for (let step = 0; step < high; step++) {
      paths = paths.flatMap((path) => structure.successors[path.at(-1)].map((next) => [...path, next]));
    }
    const onPath = (path) => {
      if (op.endsWith("U")) return path.some((s, at) => at >= low && b(s) && path.slice(0, at).every(a));
      return op.endsWith("F") ? path.slice(low).some(a) : path.slice(low).every(a);
    };
    const fairPaths = paths.filter((path) => fair(path.at(-1)));
    return op[0] === "E" ? fairPaths.some(onPath) : fairPaths.every(onPath);
  }
  return {
    p: () => structure.p.includes(state),
    q: () => structure.q.includes(state),
    "!": () => !a(state),
    "&": () => a(state) && b(state),
    "|": () => a(state) || b(state),
    "->": () => !a(state) || b(state),
    "<->": () => a(state) === b(state),
    xor: () => a(state) !== b(state),
    EX: () => structure.successors[state].filter(fair).some(a),
    AX: () => structure.successors[state].filter(fair).every(a),
    EF: () => until(() => true, a),
    AG: () => !until(() => true, not(a)),
    EG: () => hasFairPath(structure, state, a),
    AF: () => !hasFairPath(structure, state, not(a)),
    EU: () => until(a, b),
    AU: () => !until(not(b), (s) => !a(s) && !b(s)) && !hasFairPath(structure, state, not(b)),
  }[op]();
}
