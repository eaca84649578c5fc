/** The tree of instances, and the variables of the flat system. Each call of a module makes one instance. */
import { counted } from "../../../../engine/base/numbers";
import type { Span } from "../../../../engine/base/source";
import { BOOLEAN_VALUES, type CounterVariable } from "../../model/model";
import type { Reporter } from "../../../../engine/syntax/reporter";
import { type Population, populationOf } from "./counting";
import { KEYWORDS } from "./lexicon";
import { enforce } from "./limits";
import type { Names } from "./names";
import { type Call, type Clause, isApplied, type Module, type Name } from "./syntax";

export interface Instance {
  readonly module: Module;
  /** What the flat names of its variables and actions begin with. */
  readonly prefix: string;
  readonly caller: Instance | null;
  readonly call: Call | null;
  readonly variables: Map<string, CounterVariable>;
  readonly children: Map<Call, Instance>;
  /** Of an instance that stands for any number of them. Its `variables` are then not the system's. */
  population: Population | null;
}

/** The instances of a module that `caller` makes, in the order of the text. */
export function instancesOf(module: Module, caller: Instance | null): Instance[] {
  return [...(caller?.children.values() ?? [])].filter((child) => child.module === module);
}

export class Instances {
  readonly all: Instance[] = [];
  readonly variables: CounterVariable[] = [];
  readonly root: Instance;
  private readonly taken: Set<string>;

  constructor(
    main: Module,
    private readonly names: Names,
    private readonly reporter: Reporter,
  ) {
    this.taken = new Set([...KEYWORDS, ...names.constants.keys()]);
    if (main.parameters.length > 0)
      reporter.fail(
        "operand-count",
        "The main module has no parameters. Declare a `parameterized integer` instead.",
        main.parameters[0].span,
      );
    this.root = this.instantiate(main, "", null, null, 0);
  }

  /** The action that is named as its module, and is all that the module does. */
  behaviourOf(module: Module): Clause {
    const { text, span } = module.name;
    const action = this.names.find("actions", text, module)?.action;
    if (action) return action;
    const parts = [
      ...module.actions.map(({ name }) => name.text),
      ...module.modules.map(({ name }) => `${name.text}()`),
    ];
    const line = `${text}: ${parts.join(" | ") || "true"};`;
    const end = module.span.end - "endmodule".length;
    const fixes = [{ title: `Add \`${line}\``, edits: [{ span: { start: end, end }, text: `  ${line}\n` }] }];
    const message = `\`${text}\` needs an action of its own name, which says what it does: \`${line}\``;
    return this.reporter.fail("missing-behaviour", message, span, { fixes });
  }

  actionOf(name: Name, module: Module): Clause {
    return this.names.find("actions", name.text, module)?.action ?? this.reporter.abandon();
  }

  private add(wanted: string, rest: Omit<CounterVariable, "name">, span: Span): CounterVariable {
    let name = wanted;
    while (this.taken.has(name)) name += "_";
    this.taken.add(name);
    enforce("variables", this.variables.push({ name, ...rest }), span, this.reporter);
    return { name, ...rest };
  }

  private instantiate(
    module: Module,
    prefix: string,
    caller: Instance | null,
    call: Call | null,
    depth: number,
  ): Instance {
    const { reporter } = this;
    const instance: Instance = {
      module,
      prefix,
      caller,
      call,
      variables: new Map(),
      children: new Map(),
      population: null,
    };
    const place = call?.span ?? module.name.span;
    enforce("instances", this.all.push(instance), place, reporter);
    enforce("module-depth", depth, place, reporter);
    for (const { name, type, values, isParameterized } of module.declarations) {
      if (module.parameters.some(({ text }) => text === name.text)) continue;
      if (call?.isCounted && type === "integer") {
        const message = `Instances of \`${module.name.text}\` cannot be counted, since its integer \`${name.text}\` gives it infinitely many local states.`;
        reporter.fail("uncountable", message, place, {
          related: [{ span: name.span, message: "Declared here" }],
        });
      }
      const listed =
        type === "integer" ? null : type === "boolean" ? BOOLEAN_VALUES : values.map(({ text }) => text);
      const shape = { values: listed, ...(isParameterized && { parameter: true }) };
      // No variable of the system has a dot in its name.
      const local = { name: `${prefix.slice(0, -1)}.${name.text}`, ...shape };
      instance.variables.set(
        name.text,
        call?.isCounted ? local : this.add(prefix + name.text, shape, name.span),
      );
    }
    if (call?.isCounted) {
      const states = [...instance.variables.values()].reduce(
        (product, { values }) => product * (values?.length ?? 1),
        1,
      );
      enforce("local-states", states, place, reporter);
      const declare = (label: string, parameter: boolean): string =>
        this.add(prefix + label, { values: null, ...(parameter && { parameter }) }, place).name;
      instance.population = populationOf(instance.variables, declare);
    }

    const calls = this.callsIn(module);
    const called = calls.map(
      (each) => this.names.find("modules", each.module.text, module)?.module ?? reporter.abandon(),
    );
    calls.forEach((inner, index) => {
      const target = called[index];
      const twins = calls.filter((_, other) => called[other] === target);
      this.checkCall(inner, target, instance, twins.length);
      const number = twins.length > 1 ? twins.indexOf(inner) + 1 : "";
      instance.children.set(
        inner,
        this.instantiate(target, `${prefix}${target.name.text}${number}_`, instance, inner, depth + 1),
      );
    });
    return instance;
  }

  private checkCall(call: Call, target: Module, caller: Instance, twins: number): void {
    const { reporter } = this;
    const name = `\`${target.name.text}\``;
    for (let above: Instance | null = caller; above; above = above.caller)
      if (above.module === target)
        reporter.fail("circular", `${name} would contain an instance of itself.`, call.span);
    const wanted = target.parameters.length;
    if (call.operands.length !== wanted)
      reporter.fail(
        "operand-count",
        `${name} takes ${counted(wanted, "argument")}, not ${call.operands.length}.`,
        call.span,
      );
    if (caller.population)
      reporter.fail("uncountable", "A counted module cannot have instances of its own.", call.span);
    if (call.isCounted && twins > 1)
      reporter.fail(
        "uncountable",
        `This stands for all the instances of ${name}, so there can be no other beside it.`,
        call.span,
      );
  }

  /** The calls in the actions that the module's behaviour is made of, in the order of the text. */
  private callsIn(module: Module): Call[] {
    const calls: Call[] = [];
    const done = new Set<Clause>();
    const visit = (action: Clause, above: readonly Clause[], place: Span): void => {
      if (above.includes(action))
        this.reporter.fail("circular", `\`${action.name.text}\` is defined by itself.`, place);
      enforce("module-depth", above.length, place, this.reporter);
      const waiting = done.has(action) ? [] : [action.body];
      for (let part = waiting.pop(); part; part = waiting.pop()) {
        if (!this.names.isComposition(part, module)) continue;
        if (part.kind === "call") calls.push(part);
        else if (part.kind === "name") visit(this.actionOf(part.name, module), [...above, action], part.span);
        else if (isApplied(part, "|", "&")) for (const operand of part.operands) waiting.push(operand);
      }
      done.add(action);
    };
    visit(this.behaviourOf(module), [], module.name.span);
    return calls.sort((a, b) => a.span.start - b.span.start);
  }
}
