/** Seeded models of at most four states and one input, as SMV text and as plain tables. */
import { holdsOnLasso } from "../../../../src/engine/logic/ltlEvaluation";

const STATES = [0, 1, 2, 3];

/** A step is `{ from, input, to }`. */
const STATE_ATOMS = [
  ["p", ({ from }) => from < 2],
  ["q", ({ from }) => from % 2 === 1],
  ["n = 3", ({ from }) => from === 3],
];
const STEP_ATOMS = [
  ...STATE_ATOMS,
  ["go", ({ input }) => input],
  ["next(n) = n", ({ from, to }) => from === to],
];

export function randomModel(dice) {
  const steps = STATES.flatMap((from) =>
    [false, true].flatMap((input) =>
      STATES.filter(() => dice.below(4) === 0).map((to) => ({ from, input, to })),
    ),
  );
  const initial = [0, ...STATES.slice(1).filter(() => dice.below(4) === 0)];
  const condition = () => dice.pick(STEP_ATOMS.slice(0, 4));
  const justice = dice.below(3) === 0 ? dice.several(1, 2, condition) : [];
  const compassion = dice.below(4) === 0 ? dice.several(1, 2, () => [condition(), condition()]) : [];
  const moves = steps.map(({ from, input, to }) => `(n = ${from} & ${input ? "" : "!"}go & next(n) = ${to})`);
  const text = [
    "MODULE main VAR n : 0..3; IVAR go : boolean; DEFINE p := n < 2; q := n mod 2 = 1;",
    `INIT n in {${initial.join(", ")}}`,
    `TRANS ${moves.join(" | ") || "FALSE"}`,
    ...justice.map(([text]) => `JUSTICE ${text}`),
    ...compassion.map(([[trigger], [response]]) => `COMPASSION (${trigger}, ${response})`),
  ].join("\n");
  return { steps, initial, justice, compassion, text };
}

export function randomFormula(dice, depth, onSteps = true) {
  if (depth === 0 || dice.below(8) === 0) {
    const [text, atom] = dice.pick(onSteps ? STEP_ATOMS : STATE_ATOMS);
    return { kind: "atom", atom, text: `(${text})` };
  }
  const part = () => randomFormula(dice, depth - 1, onSteps);
  const kind = dice.pick("not and or implies iff X F F G G G U U V Y Z H O S T".split(" "));
  const low = dice.below(3);
  const bounds =
    "FGHO".includes(kind) && dice.below(4) === 0 ? { low, high: low + dice.below(3) } : undefined;
  if (kind === "and" || kind === "or") return { kind, operands: [part(), part()] };
  if (/^(implies|iff|[UVST])$/.test(kind)) return { kind, left: part(), right: part() };
  return { kind, operand: part(), bounds };
}

const SIGNS = { not: "!", and: "&", or: "|", implies: "->", iff: "<->" };

export function smvText(formula) {
  if (formula.kind === "atom") return formula.text;
  const bounds = formula.bounds ? `[${formula.bounds.low},${formula.bounds.high}]` : "";
  const sign = (SIGNS[formula.kind] ?? formula.kind) + bounds;
  if (formula.operand) return `(${sign} ${smvText(formula.operand)})`;
  return `(${(formula.operands ?? [formula.left, formula.right]).map(smvText).join(` ${sign} `)})`;
}

/** Every fair lasso of at most `length` steps. */
export function fairLassos({ steps, initial, justice, compassion }, length) {
  const lassos = [];
  let paths = steps.filter(({ from }) => initial.includes(from)).map((step) => [step]);
  for (let size = 1; size <= length; size++) {
    for (const path of paths) {
      path.forEach(({ from }, loopStart) => {
        const recurs = ([, holds]) => path.slice(loopStart).some(holds);
        const isFair = justice.every(recurs) && compassion.every(([a, b]) => !recurs(a) || recurs(b));
        if (from === path.at(-1).to && isFair) lassos.push({ path, loopStart, length: size });
      });
    }
    paths = paths.flatMap((path) =>
      steps.filter(({ from }) => from === path.at(-1).to).map((step) => [...path, step]),
    );
  }
  return lassos;
}

export function holdsOn(formula, lasso) {
  return holdsOnLasso(formula, lasso, (atom, at) => atom(lasso.path[at]));
}

export function lassoOf({ states, inputs, loopStart }) {
  const path = states.map(({ n }, at) => ({
    from: Number(n),
    input: inputs[at].go === "TRUE",
    to: Number((states[at + 1] ?? states[loopStart]).n),
  }));
  return { path, loopStart, length: path.length };
}
