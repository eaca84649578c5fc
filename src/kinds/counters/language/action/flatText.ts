/** A counter model as one module of Action Language: what is left once instances are written out or counted. */
import { evaluate } from "../../../../engine/arithmetic/evaluate";
import {
  and,
  type Constraint,
  equal,
  type Formula,
  isConstraint,
  not,
  operandsOf,
} from "../../../../engine/arithmetic/formula";
import { printFormula, printTerm } from "../../../../engine/arithmetic/print";
import { keyOf, variable } from "../../../../engine/arithmetic/term";
import { Budget } from "../../../../engine/base/budget";
import { foldDag } from "../../../../engine/base/traverse";
import type { Formula as Temporal } from "../../../../engine/logic/formula";
import { allConjuncts } from "../../model/pieces";
import {
  BOOLEAN_VALUES,
  type CounterModel,
  type CounterVariable,
  primed,
  type Transition,
} from "../../model/model";
import { primedIn } from "./moves";

const WIDTH = 64;
/** Printing a constraint takes about this many microseconds. */
const UNITS_PER_PART = 8;

interface Printed {
  readonly text: string;
  /** The loosest operator outside brackets. */
  readonly top?: "and" | "or" | "relation";
}

const unquoted = (text: string): string => text.replaceAll('"', "");

class Printer {
  private readonly finite = new Map<string, readonly string[]>();

  constructor(
    private readonly variables: readonly CounterVariable[],
    private readonly budget: Budget,
  ) {
    for (const { name, values } of variables)
      if (values) this.finite.set(name, values).set(primed(name), values);
  }

  conjuncts(formula: Formula): string[] {
    const texts = allConjuncts(formula).map((part) => this.print(part));
    return [...new Set(texts.map(({ text, top }) => (top === "or" ? `(${text})` : text)))];
  }

  action(transition: Transition): string[] {
    const { command } = transition;
    const effects = Array.from(command?.updates ?? [], ([name, term]) => {
      if (term && this.finite.has(name)) return this.conjuncts(equal(variable(primed(name)), term));
      return [`${primed(name)} = ${term ? unquoted(printTerm(term, "ascii")) : primed(name)}`];
    });
    if (command) return [...this.conjuncts(command.guard), ...effects.flat()];
    const { relation } = transition;
    const frames = new Map(
      this.variables.map(({ name }) => [
        keyOf((equal(variable(primed(name)), variable(name)) as Constraint).term),
        name,
      ]),
    );
    const keeps = (part: Formula): string | undefined =>
      part.kind === "equal" ? frames.get(keyOf(part.term)) : undefined;
    const parts = allConjuncts(relation);
    const changed = new Set(parts.filter((part) => !keeps(part)).flatMap(primedIn));
    const mentioned = new Set(primedIn(relation));
    const free = this.variables
      .filter(({ name }) => !mentioned.has(name))
      .map(({ name }) => `${primed(name)} = ${primed(name)}`);
    return [
      ...this.conjuncts(and(parts.filter((part) => !keeps(part) || changed.has(keeps(part) ?? "")))),
      ...free,
    ];
  }

  temporal(formula: Temporal<Formula>): string {
    const bare = (part: Temporal<Formula>): string => this.temporal(part);
    const inner = (part: Temporal<Formula>): string =>
      part.kind === "A" || part.kind === "E" ? bare(part) : `(${bare(part)})`;
    if (formula.kind === "atom") return this.print(formula.atom).text;
    if (formula.kind === "not") return `!${inner(formula.operand)}`;
    if ("operands" in formula) return formula.operands.map(inner).join(` ${formula.kind} `);
    if (formula.kind === "U") return `U(${bare(formula.left)}, ${bare(formula.right)})`;
    if ("left" in formula)
      return `${inner(formula.left)} ${formula.kind === "implies" ? "=>" : "<=>"} ${inner(formula.right)}`;
    if (!("operand" in formula)) throw new Error(`Action Language has no ${formula.kind} in a property`);
    return (
      formula.kind +
      (formula.kind === "A" || formula.kind === "E" ? bare(formula.operand) : `(${bare(formula.operand)})`)
    );
  }

  private print(formula: Formula): Printed {
    const isLiteral = (part: Formula): boolean => part.kind === "not" && isConstraint(part.operand);
    return foldDag<Formula, Printed>(
      formula,
      (part) => (isLiteral(part) ? [] : operandsOf(part)),
      (part, operands) => {
        this.budget.countWork(UNITS_PER_PART);
        if (isConstraint(part)) return this.constraint(part, true);
        if (part.kind === "constant") return { text: String(part.value) };
        if (part.kind === "not")
          return isConstraint(part.operand)
            ? this.constraint(part.operand, false)
            : { text: `!(${operands[0].text})` };
        if (part.kind !== "and" && part.kind !== "or")
          return { text: `((${operands[0].text}) <=> (${operands[1].text}))` };
        const texts = operands.map(({ text, top }) =>
          top && top !== "relation" && top !== part.kind ? `(${text})` : text,
        );
        return { text: texts.join(` ${part.kind} `), top: part.kind };
      },
    );
  }

  private constraint(constraint: Constraint, holds: boolean): Printed {
    const equals = holds ? "=" : "!=";
    const names = [...constraint.term.coefficients.keys()];
    const values = this.finite.get(names[0]);
    if (values && names.length === 1) {
      const allowed = values.filter(
        (_, value) => evaluate(constraint, new Map([[names[0], BigInt(value)]])) === holds,
      );
      const barred = values.filter((value) => !allowed.includes(value));
      if (allowed.length === 0 || barred.length === 0) return { text: String(barred.length === 0) };
      if (values === BOOLEAN_VALUES) return { text: (allowed[0] === "true" ? "" : "!") + names[0] };
      if (allowed.length > 1 && barred.length === 1)
        return { text: `${names[0]} != ${barred[0]}`, top: "relation" };
      return {
        text: allowed.map((value) => `${names[0]} = ${value}`).join(" or "),
        top: allowed.length > 1 ? "or" : "relation",
      };
    }
    const text =
      constraint.kind === "divides"
        ? `(${printTerm(constraint.term, "ascii")}) % ${constraint.modulus} ${equals} 0`
        : printFormula(holds ? constraint : not(constraint), { notation: "ascii" });
    return { text: unquoted(text), top: "relation" };
  }
}

/** `head`, then the items with `separator` between them, on lines that fit. */
function wrapped(head: string, items: readonly string[], separator: string): string {
  const lines = [`  ${head} ${items[0]}`];
  for (const item of items.slice(1)) {
    if (lines[lines.length - 1].length + separator.length + item.length + 3 > WIDTH) lines.push("   ");
    lines[lines.length - 1] += ` ${separator} ${item}`;
  }
  return `${lines.join("\n")};`;
}

export function flatText({ system, properties }: CounterModel, budget = new Budget()): string {
  const printer = new Printer(system.variables, budget);
  const declarations = system.variables.map(({ name, values, parameter }) => {
    if (!values) return `  ${parameter ? "parameterized " : ""}integer ${name};`;
    return values === BOOLEAN_VALUES ? `  boolean ${name};` : `  enumerated ${name} {${values.join(", ")}};`;
  });
  const taken = new Set([...system.variables, ...system.transitions].map(({ name }) => name));
  const clashing = new Set(["main", ...system.variables.map(({ name }) => name)]);
  const names = system.transitions.map(({ name }) => {
    if (!clashing.has(name)) return name;
    do name += "_";
    while (taken.has(name));
    taken.add(name);
    return name;
  });
  const clause = (head: string, conjuncts: readonly string[]): string => {
    const said = conjuncts.filter((text) => text !== "true");
    return wrapped(`${head}:`, said.length > 0 ? said : ["true"], "and");
  };
  const blocks = [
    declarations,
    [
      clause("restrict", printer.conjuncts(system.restriction)),
      clause("initial", printer.conjuncts(system.initial)),
    ],
    system.transitions.map((transition, index) => clause(names[index], printer.action(transition))),
    [wrapped("main:", names.length > 0 ? names : ["false"], "|")],
    properties.map(({ claim }) => {
      const always = (bad: Formula): Temporal<Formula> => ({
        kind: "A",
        operand: { kind: "G", operand: { kind: "atom", atom: not(bad), text: "" } },
      });
      return `  spec: ${printer.temporal(claim.kind === "ctl" ? claim.formula : always(claim.bad))};`;
    }),
  ];
  const body = blocks.filter((block) => block.length > 0).map((block) => block.join("\n"));
  return `module main()\n${body.join("\n\n")}\nendmodule\n`;
}
