/** The value of an expression in one instance. */
import { type Formula, truth } from "../../../../engine/arithmetic/formula";
import { number, variable } from "../../../../engine/arithmetic/term";
import { foldDag } from "../../../../engine/base/traverse";
import { substituted } from "../../model/affine";
import type { Reporter } from "../../../../engine/syntax/reporter";
import { countOf } from "./counting";
import { type Instance, instancesOf } from "./instances";
import { warnOfMissingPrime } from "./missingPrime";
import type { Names } from "./names";
import { type Expression, type Name, operandsIn, type Selector } from "./syntax";
import { type Operators, type Value, valueOfVariable } from "./values";

export class Formulas {
  private readonly arguments = new Map<Instance, Map<string, Value>>();

  constructor(
    private readonly names: Names,
    readonly operators: Operators,
    private readonly reporter: Reporter,
  ) {}

  /** @param writes gets the variables that are primed. Without it none may be. */
  valueOf(expression: Expression, instance: Instance, writes?: Set<string>): Value {
    return foldDag<Expression, Value>(expression, operandsIn, (part, operands) => {
      this.reporter.budget.countWork(1 + operands.length);
      switch (part.kind) {
        case "number":
          return { type: "integer", term: number(part.value) };
        case "truth":
          return { type: "boolean", formula: truth(part.value) };
        case "apply":
          if (writes) warnOfMissingPrime(part, this.reporter);
          return this.operators.apply(part, operands);
        case "count":
          return this.count(part, instance);
        case "call":
          return this.reporter.fail(
            "misplaced",
            `A formula cannot call \`${part.module.text}\`. Modules are composed by \`|\` and \`&\`.`,
            part.span,
          );
        case "name":
          return this.variable(part, instance, writes);
      }
    });
  }

  conditionOf(expression: Expression, instance: Instance, writes?: Set<string>): Formula {
    return this.operators.expect("boolean", this.valueOf(expression, instance, writes), expression.span)
      .formula;
  }

  /** Works out what an instance's parameters stand for, and checks those that are declared with a type. */
  argumentsOf(instance: Instance): ReadonlyMap<string, Value> {
    const { module, call, caller } = instance;
    let bound = this.arguments.get(instance);
    if (bound) return bound;
    this.arguments.set(instance, (bound = new Map()));
    if (!call || !caller) return bound;
    for (const [index, { text }] of module.parameters.entries()) {
      const value = this.valueOf(call.operands[index], caller);
      const declared = module.declarations.find(({ name }) => name.text === text)?.type;
      if (declared && !(declared === "enumerated" && value.type === "constant"))
        this.operators.expect(declared, value, call.operands[index].span);
      bound.set(text, value);
    }
    return bound;
  }

  private variable(
    { path, name, isPrimed, span }: Extract<Expression, { kind: "name" }>,
    from: Instance,
    writes?: Set<string>,
  ): Value {
    let instance = from;
    for (const selector of path) {
      instance = this.select(selector, instance);
      const { text } = selector.module;
      if (instance.population)
        this.reporter.fail(
          "uncountable",
          `Instances of \`${text}\` are only counted. Write \`#${text}(…)\` for how many meet a condition.`,
          span,
        );
    }
    const value = this.lookUp(name, instance);
    if (!isPrimed) return value;
    if (!writes)
      this.reporter.fail("misplaced", "Only an action can speak of the next value of a variable.", span);
    if (!value.source || value.source.parameter)
      return this.reporter.fail(
        "constant-changed",
        `\`${name.text}\` is not a variable here, so it has no next value.`,
        span,
      );
    writes.add(value.source.name);
    return valueOfVariable(value.source, true);
  }

  private lookUp({ text, span }: Name, from: Instance): Value {
    const owner = this.names.find("variables", text, from.module)?.owner;
    let instance: Instance | null = from;
    while (instance && instance.module !== owner) instance = instance.caller;
    if (!instance) return { type: "constant", name: text };
    const own = instance.variables.get(text);
    if (own) return valueOfVariable(own, false);
    const argument = this.argumentsOf(instance).get(text);
    if (argument || this.reporter.errorCount > 0) return argument ?? this.reporter.abandon();
    return this.reporter.fail("circular", `\`${text}\` is defined by itself.`, span);
  }

  private select({ module: { text, span }, index }: Selector, from: Instance): Instance {
    const module = this.names.find("modules", text, from.module)?.module ?? this.reporter.abandon();
    let caller: Instance | null = from;
    while (caller && instancesOf(module, caller).length === 0) caller = caller.caller;
    const instances = instancesOf(module, caller);
    const chosen = index === null && instances.length > 1 ? undefined : instances[(index ?? 1) - 1];
    const range =
      instances.length > 1 ? `The instances are \`${text}[1]\` to \`${text}[${instances.length}]\`.` : "";
    return (
      chosen ??
      this.reporter.fail(
        "no-instance",
        range || `\`${text}\` has ${instances.length === 0 ? "no" : "only one"} instance here.`,
        span,
      )
    );
  }

  private count({ module, condition, span }: Extract<Expression, { kind: "count" }>, from: Instance): Value {
    const instance = this.select({ module, index: 1 }, from);
    const { population } = instance;
    if (!population)
      return this.reporter.fail(
        "uncountable",
        `\`#\` counts the instances of a module that is composed as \`${module.text}()*\`.`,
        span,
      );
    if (!condition) return { type: "integer", term: variable(population.size) };
    const formula = this.conditionOf(condition, instance);
    const states = population.states.filter(({ values }) => {
      this.reporter.budget.tick();
      const holds = substituted(formula, values);
      if (holds.kind === "constant") return holds.value;
      return this.reporter.fail(
        "uncountable",
        `What is counted may depend only on the variables of \`${module.text}\`.`,
        condition.span,
      );
    });
    return { type: "integer", term: countOf(states) };
  }
}
