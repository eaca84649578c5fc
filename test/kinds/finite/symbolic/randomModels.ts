/** Seeded random expressions and models, small enough to list every valuation. */
import { BOOLEAN, expression, INTEGER, SYMBOLIC } from "../../../../src/kinds/finite/model/expression";

const span = { start: 0, end: 0 };
export const node = (shape, type = BOOLEAN) => expression(shape, type, span);
export const word = (width, signed) => ({ kind: "word", width, signed });
export const range = (low, high) => ({ kind: "range", low, high });
export const enumeration = (...values) => ({ kind: "enumeration", values });
export const condition = (expression) => ({ expression, text: "", span });

export function typeOf(domain) {
  if (domain.kind === "range") return INTEGER;
  if (domain.kind !== "enumeration") return domain;
  return domain.values.every((value) => typeof value === "number") ? INTEGER : SYMBOLIC;
}

export const read = (variable) => node({ kind: "variable", variable }, typeOf(variable.domain));
export const next = (operand) => node({ kind: "next", operand }, operand.type);
export const constant = (value, type) => node({ kind: "constant", value }, type);
export const equal = (left, right) => node({ kind: "equal", left, right });
export const declare = (...pairs) =>
  pairs.map(([domain, role = "state"], index) => ({ index, name: `v${index}`, role, domain, span }));

export function modelOf(variables, rest = {}) {
  return {
    variables,
    assignments: [],
    initialConditions: [],
    stateConditions: [],
    transitionConditions: [],
    justice: [],
    compassion: [],
    scheduler: null,
    definitions: new Map(),
    properties: [],
    ...rest,
  };
}

export function valuesOf(domain) {
  if (domain.kind === "boolean") return [false, true];
  if (domain.kind === "enumeration") return domain.values;
  if (domain.kind === "range")
    return Array.from({ length: domain.high - domain.low + 1 }, (_, i) => domain.low + i);
  const cut = domain.signed ? BigInt.asIntN : BigInt.asUintN;
  return Array.from({ length: 2 ** domain.width }, (_, i) => cut(domain.width, BigInt(i)));
}

/** Every valuation of the inputs, or of the other variables. */
export function valuations(variables, ofInputs = false) {
  return variables.reduce(
    (rows, { role, domain }) =>
      rows.flatMap((row) =>
        ((role === "input") === ofInputs ? valuesOf(domain) : [undefined]).map((v) => [...row, v]),
      ),
    [[]],
  );
}

export function randomDomain(dice, most) {
  const low = dice.pick([-9, -3, -1, 0, 0, 1, 3, 14, 2147483647 - most, -2147483648]);
  const numbers = range(low, low + dice.below(most));
  return dice.pick([
    BOOLEAN,
    numbers,
    numbers,
    word(1 + dice.below(Math.floor(Math.log2(most))), dice.below(2) === 0),
    dice.pick([
      enumeration("a", "b", "c"),
      enumeration("c", "a"),
      enumeration("b", 1, -2),
      enumeration(5, -1, 2),
    ]),
  ]);
}

/** Well-typed expressions over some leaves. Unless `canFail`, they have no division, shift or gap in a case. */
export class Expressions {
  constructor(
    private dice,
    private leaves,
    private canFail,
  ) {}

  anyType() {
    return this.dice.pick([BOOLEAN, INTEGER, ...this.leaves.map((leaf) => leaf.type)]);
  }

  leaf(type) {
    const { dice } = this;
    const fitting = this.leaves.filter((leaf) => JSON.stringify(leaf.type) === JSON.stringify(type));
    if (fitting.length > 0 && dice.below(4) > 0) return dice.pick(fitting);
    if (type.kind === "integer")
      return constant(dice.pick([-2147483648, -7, -1, 0, 1, 2, 3, 4, 2147483647]), type);
    return constant(dice.pick(type.kind === "symbolic" ? ["a", "b", "c", "d"] : valuesOf(type)), type);
  }

  cases(type, depth, value) {
    const arms = this.dice.several(1, 3, () => ({ guard: this.scalar(BOOLEAN, depth - 1), value: value() }));
    const hasGap = this.canFail && this.dice.below(3) === 0;
    const otherwise = hasGap ? node({ kind: "failure", cause: "uncovered-case" }, type) : value();
    return node({ kind: "case", arms, otherwise }, type);
  }

  set(type, depth) {
    const member = () => this.set(type, depth - 1);
    const roll = depth <= 0 || type.kind === "word" ? 0 : this.dice.below(4);
    if (roll === 1) return node({ kind: "union", operands: this.dice.several(2, 3, member) }, type);
    if (roll === 2) return this.cases(type, depth, member);
    if (roll === 0 || type.kind === "boolean") return this.scalar(type, depth - 1);
    const low = this.dice.below(6) - 3;
    return node(range(low, low + this.dice.below(4)), INTEGER);
  }

  scalar(type, depth) {
    const { dice } = this;
    if (depth <= 0) return this.leaf(type);
    const of = (other = type) => this.scalar(other, depth - 1 - dice.below(2));
    const binary = (kinds, left = type, right = left) =>
      node({ kind: dice.pick(kinds), left: of(left), right: of(right) }, type);
    const other = this.anyType();
    const numeric = other.kind === "word" ? other : INTEGER;
    const choice = () =>
      this.cases(type, depth, () => of(type.kind === "symbolic" ? dice.pick([type, type, INTEGER]) : type));
    if (type.kind === "symbolic") return choice();
    const convert = () =>
      node({ kind: "convert", operand: of(other.kind === "symbolic" ? INTEGER : other) }, type);
    const logic = [
      () => node({ kind: "not", operand: of() }, type),
      () => node({ kind: dice.pick(["and", "or"]), operands: dice.several(2, 3, () => of()) }, type),
      () => binary(["xor"]),
    ];
    const arithmetic = [
      () => node({ kind: "negate", operand: of() }, type),
      () => binary(["add", "subtract", "multiply"]),
      () => binary(this.canFail ? ["divide", "modulo"] : ["add"]),
    ];
    const relations = [
      () => binary(["equal"], other),
      () => binary(["equal"], SYMBOLIC, dice.pick([SYMBOLIC, INTEGER])),
      () => binary(["less"], numeric),
      () => node({ kind: "in", left: this.set(other, depth - 1), right: this.set(other, depth) }),
    ];
    const wiring = [
      () => (this.canFail ? binary(["shiftLeft", "shiftRight"], type, numeric) : of()),
      () => {
        const [upper, low] = [word(1 + dice.below(2), dice.below(2) === 0), dice.below(2)];
        const lower = word(type.width, true);
        const operand = node(
          { kind: "concatenate", left: of(upper), right: of(lower) },
          word(upper.width + type.width, false),
        );
        const slice = node(
          { kind: "slice", operand, low, high: low + type.width - 1 },
          word(type.width, false),
        );
        return node({ kind: "convert", operand: slice }, type);
      },
    ];
    const own = {
      boolean: [...logic, ...relations],
      integer: arithmetic,
      word: [...logic, ...arithmetic, ...wiring],
    };
    return dice.pick([choice, convert, ...own[type.kind]])();
  }
}

/** A model with no fault: with processes, a disjunctive TRANS, or neither. */
export function randomModel(dice) {
  const style = dice.pick(["synchronous", "processes", "actions"]);
  const processes = ["main", "p", "q"];
  const variables = declare(
    [randomDomain(dice, 4)],
    [randomDomain(dice, 4)],
    [BOOLEAN, dice.pick(["state", "state", "frozen"])],
    [style === "processes" ? enumeration(...processes) : randomDomain(dice, 3), "input"],
  );
  const states = variables.slice(0, 3);
  const now = new Expressions(dice, states.map(read), false);
  const step = new Expressions(dice, variables.map(read), false);
  const both = new Expressions(dice, [...variables.map(read), ...states.map((v) => next(read(v)))], false);
  const assign = (kind, target, guards, process) => {
    const type = typeOf(target.domain);
    const one = () => constant(dice.pick(valuesOf(target.domain)), type);
    const some = () =>
      type.kind === "word" ? guards.scalar(type, 1) : node({ kind: "union", operands: [one(), one()] }, type);
    const member = () => dice.pick([one, some, () => (kind === "next" ? read(target) : one())])();
    return { kind, target, value: dice.below(4) ? guards.cases(type, 2, member) : member(), process, span };
  };
  const assignments = states.flatMap((target) => {
    if (target.role === "frozen" || dice.below(style === "actions" ? 2 : 5) === 0) return [];
    if (dice.below(8) === 0) return [assign("always", target, now)];
    const assigners = style === "processes" ? processes.filter(() => dice.below(2)) : [undefined];
    return [
      assign("init", target, now),
      ...assigners.map((process) => assign("next", target, step, process)),
    ];
  });
  const frames = () => states.filter(() => dice.below(2)).map((v) => equal(next(read(v)), read(v)));
  const action = () =>
    node({ kind: "and", operands: [both.scalar(BOOLEAN, 1), step.scalar(BOOLEAN, 1), ...frames()] });
  const loose = (from) =>
    condition(node({ kind: "or", operands: [from.scalar(BOOLEAN, 2), from.scalar(BOOLEAN, 2)] }));
  const model = modelOf(variables, {
    assignments,
    scheduler: style === "processes" ? variables[3] : null,
    initialConditions: dice.several(0, 1, () => loose(now)),
    stateConditions: dice.several(0, 1, () => loose(now)),
    transitionConditions: [
      ...dice.several(0, 1, () => loose(both)),
      ...(dice.below(6) === 0 ? frames().map(condition) : []),
      ...(style === "actions" ? [condition(node({ kind: "or", operands: dice.several(2, 5, action) }))] : []),
    ],
  });
  return { model, guard: dice.pick([now, step, both]).scalar(BOOLEAN, 2) };
}
