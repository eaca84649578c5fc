/**
 * A quantifier-free formula as a bit-serial circuit in SMV, after Ganesh, Berezin and Dill. Each clock
 * tick brings one digit of every variable: the signs first, and then the rest from the highest down.
 * A register holds the value so far of each linear form, and goes from l to 2l + a·b. Once that value is
 * too far out to come back it sticks at an end of its range. The formula is satisfiable exactly if
 * `accept` can become true, and the counterexample to `!accept` spells a solution.
 */
import { foldDag } from "../base/traverse";
import {
  conjunctsOf,
  type Constraint,
  type Formula,
  freeVariables,
  isConstraint,
  operandsOf,
  subformulas,
} from "./formula";
import { abs, bitLength, mod } from "./integers";
import { printFormula, printTerm } from "./print";
import { keyOf, linear, scale, type Term, type Valuation } from "./term";

/** A register with larger values is a word, and not a range. */
const MAX_RANGE = 1n << 16n;
const COMMENT_LENGTH = 100;

type Values = Readonly<Record<string, string>>;

export interface Circuit {
  readonly text: string;
  /** The solution that a counterexample spells. */
  decode(trace: { readonly states: readonly Values[]; readonly inputs: readonly Values[] }): Valuation;
}

interface Register {
  readonly name: string;
  readonly form: Term;
  /** 0 if it holds the value itself, and not a remainder. */
  readonly modulus: bigint;
  low: bigint;
  high: bigint;
}

/** An atom as a test on one register. Negating the form so that it begins positive lets both bounds share it. */
function testOf(atom: Constraint): { form: Term; modulus: bigint; relation: string; value: bigint } {
  const form = linear(atom.term.coefficients);
  const value = -atom.term.constant;
  if (atom.kind === "divides")
    return { form, modulus: atom.modulus, relation: "=", value: mod(value, atom.modulus) };
  const [first] = form.coefficients.values();
  const sign = first > 0n ? 1n : -1n;
  return {
    form: scale(form, sign),
    modulus: 0n,
    relation: atom.kind === "equal" ? "=" : sign > 0n ? "<=" : ">=",
    value: sign * value,
  };
}

function registersOf(formula: Formula): Map<Formula, Register> {
  const byForm = new Map<string, Register>();
  const registers = new Map<Formula, Register>();
  for (const atom of subformulas(formula).filter(isConstraint)) {
    const { form, modulus, value } = testOf(atom);
    const key = `${modulus} ${keyOf(form)}`;
    const total = (sign: bigint): bigint =>
      [...form.coefficients.values()].reduce((sum, a) => (a * sign > 0n ? sum - a : sum), 0n);
    // From `total(−1)` upwards no letter can lower the value, and from `total(1)` downwards none can raise it.
    // Neither end may be 0, which a register holds before the signs are read.
    const [low, high] = modulus === 0n ? [total(1n), total(-1n) || 1n] : [0n, modulus - 1n];
    const register = byForm.get(key) ?? { name: `sum${byForm.size + 1}`, form, modulus, low, high };
    if (modulus === 0n && value <= register.low) register.low = value - 1n;
    if (modulus === 0n && value >= register.high) register.high = value + 1n;
    byForm.set(key, register);
    registers.set(atom, register);
  }
  return registers;
}

/** Words must be wide enough for every value on the way to the next one. */
function widthOf({ form, modulus, low, high }: Register): number | null {
  const weights = [...form.coefficients.values()].map((a) => (modulus === 0n ? abs(a) : modulus));
  const reach = 2n * (high - low) + weights.reduce((sum, weight) => sum + weight, 0n);
  return reach < MAX_RANGE ? null : bitLength(reach) + 1;
}

function literal(register: Register, value: bigint): string {
  const width = widthOf(register);
  return width === null ? String(value) : `${value < 0n ? "-" : ""}0sd${width}_${abs(value)}`;
}

function comment(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return `-- ${line.length > COMMENT_LENGTH ? `${line.slice(0, COMMENT_LENGTH)}…` : line}`;
}

function describe(
  register: Register,
  wires: ReadonlyMap<string, string>,
): { declaration: string; adder: string; latch: string } {
  const { name, form, modulus, low, high } = register;
  const number = (value: bigint): string => literal(register, value);
  const weighted = (sign: bigint): string =>
    Array.from(form.coefficients, ([variable, a]) => {
      const weight = modulus === 0n ? sign * a : mod(sign * a, modulus);
      return `(${wires.get(variable)} ? ${number(weight)} : ${number(0n)})`;
    }).join(" + ");
  const width = widthOf(register);
  const raw = `${name}_next`;
  const kept =
    modulus === 0n
      ? `case ${raw} < ${number(low)} : ${number(low)}; ${raw} > ${number(high)} : ${number(high)}; TRUE : ${raw}; esac`
      : `${raw} mod ${number(modulus)}`;
  const meaning = printTerm(form, "ascii") + (modulus === 0n ? "" : ` (mod ${modulus})`);
  return {
    declaration: `  ${name} : ${width === null ? `${low}..${high}` : `signed word[${width}]`};  ${comment(meaning)}`,
    adder: `  ${raw} := started\n    ? ${number(2n)} * ${name} + ${weighted(1n)}\n    : ${weighted(-1n)};`,
    latch: `  init(${name}) := ${number(0n)};\n  next(${name}) := ${kept};`,
  };
}

/** A register that sticks at an end where a conjunct is false can never lead to a solution. */
function hopesOf(formula: Formula, registers: ReadonlyMap<Formula, Register>): string[] {
  const hopes = conjunctsOf(formula)
    .filter(isConstraint)
    .flatMap((atom) => {
      const register = registers.get(atom) as Register;
      const { modulus, relation } = testOf(atom);
      const ends =
        modulus !== 0n
          ? []
          : [...(relation === "<=" ? [] : [register.low]), ...(relation === ">=" ? [] : [register.high])];
      return ends.map((end) => `INVAR ${register.name} != ${literal(register, end)}`);
    });
  return hopes.length === 0
    ? []
    : ["-- A run is cut off once a register is stuck where the formula is false.", ...hopes];
}

/** `formula` must have no quantifier. A `pruned` circuit has far fewer reachable states, but it has deadlocks. */
export function circuitOf(formula: Formula, pruned: boolean): Circuit {
  const variables = freeVariables(formula);
  const wires = new Map<string, string>();
  const taken = new Set<string>();
  for (const { name, sort } of variables) {
    let wire = (sort === "int" ? "digit_" : "is_") + name.replace(/\W/g, "_");
    if (taken.has(wire)) wire = `${sort === "int" ? "digit" : "is"}${taken.size}`;
    taken.add(wire);
    wires.set(name, wire);
  }
  const registers = registersOf(formula);
  const parts = [...new Set(registers.values())].map((register) => describe(register, wires));
  const gates: string[] = [];
  const gate = (value: string, remark = ""): string =>
    `part${gates.push(`  part${gates.length + 1} := ${value};${remark}`)}`;
  const accept = foldDag<Formula, string>(formula, operandsOf, (part, operands) => {
    switch (part.kind) {
      case "constant":
        return part.value ? "TRUE" : "FALSE";
      case "boolean":
        return wires.get(part.name) as string;
      case "not":
        return `!${operands[0]}`;
      case "and":
      case "or":
      case "iff":
        return gate(operands.join({ and: " & ", or: " | ", iff: " <-> " }[part.kind]));
      case "exists":
      case "forall":
        throw new Error("a circuit cannot have a quantifier");
      default: {
        const register = registers.get(part) as Register;
        const { relation, value } = testOf(part);
        return gate(
          `${register.name} ${relation} ${literal(register, value)}`,
          `  ${comment(printFormula(part, { notation: "ascii" }))}`,
        );
      }
    }
  });
  const section = (keyword: string, sort: string): string[] => {
    const lines = variables
      .filter((variable) => variable.sort === sort)
      .map(({ name }) => `  ${wires.get(name)} : boolean;`);
    return lines.length > 0 ? [keyword, ...lines] : [];
  };
  const text = [
    comment(printFormula(formula, { notation: "ascii", maxLength: COMMENT_LENGTH })),
    "-- Each step reads one binary digit of every variable: the signs, then the highest digits first.",
    "-- The formula is satisfiable if the invariant fails. The counterexample's inputs spell a solution.",
    "MODULE main",
    ...section("IVAR", "int"),
    ...section("FROZENVAR", "bool"),
    "VAR",
    "  started : boolean;",
    ...parts.map(({ declaration }) => declaration),
    "DEFINE",
    ...parts.map(({ adder }) => adder),
    ...gates,
    `  accept := ${accept};`,
    "ASSIGN",
    "  init(started) := FALSE;",
    "  next(started) := TRUE;",
    ...parts.map(({ latch }) => latch),
    ...(pruned ? hopesOf(formula, registers) : []),
    "INVARSPEC !accept",
    "",
  ].join("\n");

  const decode: Circuit["decode"] = ({ states, inputs }) =>
    new Map(
      variables.map(({ name, sort }) => {
        const digit = (values: Values): bigint => BigInt(values[wires.get(name) as string] === "TRUE");
        if (sort === "bool") return [name, digit(states[0])];
        return [
          name,
          inputs.reduce(
            (value, values, step) => (step === 0 ? -digit(values) : 2n * value + digit(values)),
            0n,
          ),
        ];
      }),
    );
  return { text, decode };
}
