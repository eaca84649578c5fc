/** From a text in Action Language to a counter system and its properties. */
import { and, equal, type Formula, not } from "../../../../engine/arithmetic/formula";
import { variable } from "../../../../engine/arithmetic/term";
import type { Budget } from "../../../../engine/base/budget";
import type { Span } from "../../../../engine/base/source";
import { atomsOf } from "../../../../engine/logic/formula";
import type {
  Claim,
  CompiledCounters,
  CounterModel,
  CounterProperty,
  CounterSystem,
  PropertyReader,
  Transition,
} from "../../model/model";
import { foreignFormat } from "../../../../engine/syntax/foreignFormat";
import { Reporter } from "../../../../engine/syntax/reporter";
import { oneLine } from "../../../../engine/syntax/scanner";
import { propertyReader } from "../given";
import { Composition } from "./composition";
import { countOf, mentionsLocals, ofEveryInstance, populationRestriction } from "./counting";
import { readExpression } from "./expressions";
import { Formulas } from "./formulas";
import { type Instance, Instances } from "./instances";
import { scanAction } from "./lexicon";
import { type Move, transitionOf } from "./moves";
import { Names } from "./names";
import { type ActionSyntax, parseAction } from "./parse";
import type { Expression, Module } from "./syntax";
import { Operators } from "./values";

/** What the editor needs besides the model. It is there whenever the text could be read at all. */
export interface CompiledAction extends CompiledCounters {
  readonly syntax: ActionSyntax | null;
  readonly names: Names | null;
}

export function compileAction(text: string, budget?: Budget): CompiledAction {
  const foreign = foreignFormat(text);
  if (foreign) return { model: null, diagnostics: [foreign], syntax: null, names: null };
  const reporter = new Reporter(budget);
  const syntax = reporter.guard(() => parseAction(text, reporter));
  const names = syntax && reporter.guard(() => new Names(syntax, reporter));
  const built =
    syntax && names && reporter.errorCount === 0
      ? reporter.guard(() => modelOf(syntax, names, reporter))
      : null;
  return {
    model: null,
    ...(reporter.errorCount === 0 && built),
    diagnostics: reporter.diagnostics,
    syntax,
    names,
  };
}

function mainOf({ modules }: ActionSyntax, reporter: Reporter): Module {
  const main = modules.length === 1 ? modules[0] : modules.find(({ name }) => name.text === "main");
  const place = modules.at(0)?.name.span ?? { start: 0, end: 0 };
  return (
    main ?? reporter.fail("missing-main", "There is no `module main()`, which is the system to check.", place)
  );
}

function modelOf(
  syntax: ActionSyntax,
  names: Names,
  reporter: Reporter,
): { model: CounterModel; readProperty: PropertyReader } {
  const main = mainOf(syntax, reporter);
  const instances = new Instances(main, names, reporter);
  const textOf = (span: Span): string => oneLine(syntax.text, syntax.comments, span);
  const formulas = new Formulas(names, new Operators(reporter, textOf), reporter);
  for (const instance of instances.all) formulas.argumentsOf(instance);
  warnOfUnused(names, main, reporter);

  const conditions = (section: "initial" | "restrict" | "predicate"): Formula[] =>
    instances.all.flatMap((instance) =>
      instance.module[section].flatMap(({ body }) => {
        const formula = reporter.attempt(() => formulas.conditionOf(body, instance));
        return formula ? [instance.population ? ofEveryInstance(instance.population, formula) : formula] : [];
      }),
    );
  const populations = instances.all.flatMap(({ population }) => population ?? []);
  const moves = reporter.attempt(() =>
    new Composition(names, instances, formulas, reporter).movesOf(instances.root),
  );
  const predicates = conditions("predicate");
  const system: CounterSystem = {
    variables: instances.variables,
    restriction: and([...conditions("restrict"), ...populations.map(populationRestriction)]),
    initial: and([
      ...conditions("initial"),
      ...populations.map(({ states, size }) => equal(countOf(states), variable(size))),
    ]),
    transitions: transitionsOf(moves ?? [], instances, reporter.budget),
    ...(predicates.length > 0 && { predicates }),
  };

  const propertyOf = propertyMaker(system, formulas, textOf, reporter);
  const properties = instances.all.flatMap((instance) =>
    instance.module.spec.flatMap((spec) => reporter.attempt(() => propertyOf(spec.body, instance)) ?? []),
  );
  properties.sort((a, b) => a.span.start - b.span.start);
  const readProperty = propertyReader(scanAction, reporter.budget, (tokens, ownText) => {
    const own = tokens.reporter;
    const body = readExpression(tokens);
    names.resolve(body, main, false, own);
    if (own.errorCount > 0) own.abandon();
    const ownFormulas = new Formulas(names, new Operators(own, ownText), own);
    return propertyMaker(system, ownFormulas, ownText, own)(body, instances.root);
  });
  return { model: { system, properties, reactive: main.name.span }, readProperty };
}

function propertyMaker(
  system: CounterSystem,
  formulas: Formulas,
  textOf: (span: Span) => string,
  reporter: Reporter,
): (body: Expression, instance: Instance) => CounterProperty {
  return (body, instance) => {
    const formula = formulas.operators.temporal(formulas.valueOf(body, instance), body.span);
    const { population, prefix } = instance;
    if (population && atomsOf(formula).some(({ atom }) => mentionsLocals(population, atom))) {
      const message = `A property cannot follow one of the counted instances. Say how many meet a condition: \`#${instance.module.name.text}(…)\`.`;
      reporter.fail("uncountable", message, body.span);
    }
    const always = formula.kind === "A" && formula.operand.kind === "G" ? formula.operand.operand : null;
    const claim: Claim =
      always?.kind === "atom" ? { kind: "invariant", bad: not(always.atom) } : { kind: "ctl", formula };
    const text = textOf(body.span) + (prefix && ` in ${prefix.slice(0, -1)}`);
    return { text, span: body.span, system, claim, kind: claim.kind === "ctl" ? "CTL" : "INVAR" };
  };
}

/** The moves of one name are numbered. */
function transitionsOf(moves: readonly Move[], { variables }: Instances, budget: Budget): Transition[] {
  const transitions = moves.flatMap((move) => transitionOf(move.name, move, variables, budget) ?? []);
  const counts = new Map<string, number>();
  for (const { name } of transitions) counts.set(name, (counts.get(name) ?? 0) + 1);
  const taken = new Set(counts.keys());
  return transitions.map((transition) => {
    if (counts.get(transition.name) === 1) return transition;
    let number = 1;
    while (taken.has(`${transition.name}_${number}`)) number++;
    const name = `${transition.name}_${number}`;
    taken.add(name);
    return { ...transition, name };
  });
}

function warnOfUnused({ entries }: Names, main: Module, reporter: Reporter): void {
  for (const { name, action, module, references, declarations } of entries) {
    const isUnused = action ? references.length === 0 : module && module !== main && references.length <= 1;
    if (!isUnused) continue;
    const message = `\`${name}\` is part of no composition, so it never ${action ? "happens" : "runs"}.`;
    reporter.add({ severity: "warning", code: "unused", message, span: declarations[0] });
  }
}
