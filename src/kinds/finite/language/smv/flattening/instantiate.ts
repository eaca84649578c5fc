/** Builds the tree of instances from `main` and declares every name. No expression is evaluated yet. */
import { spanOf } from "../../../../../engine/base/source";
import { replacement } from "../../../../../engine/syntax/reporter";
import type { Token } from "../../../../../engine/syntax/scanner";
import { nearestWord } from "../../../../../engine/syntax/spelling";
import type { Context } from "../context";
import { enforce } from "../limits";
import type { InstanceSyntax, ItemOf, ModuleSyntax, TypeSyntax } from "../parsing/syntax";
import { declare, declareMember, declareConstant } from "./declare";
import { INVALID, type Binding, type Placed, type Scope } from "./scope";

export interface Hierarchy {
  readonly root: Scope;
  /** Every instance, depth first. */
  readonly instances: readonly Scope[];
  readonly processes: readonly { readonly scope: Scope; readonly declaration: ItemOf<"variable"> }[];
  readonly variables: readonly {
    readonly item: ItemOf<"variable">;
    readonly scope: Scope;
    readonly binding: Binding;
  }[];
  readonly definitions: readonly Binding[];
  /** The assignments, constraints and properties, depth first through the text of `main`. */
  readonly statements: readonly Placed[];
}

const NUXMV_TYPES: ReadonlyMap<string, string> = new Map([
  ["integer", "Use a range, such as `0..255`."],
  ["real", "Scale the values to a range of whole numbers, such as `0..100`."],
  ["clock", "Count steps in a range, such as `0..10`."],
]);

export function instantiate(context: Context): Hierarchy {
  return new Instantiation(context).run();
}

class Instantiation {
  private readonly modules = new Map<string, ModuleSyntax>();
  /** The modules being expanded, outermost first. */
  private readonly open: ModuleSyntax[] = [];
  private readonly instances: Scope[] = [];
  private readonly processes: Hierarchy["processes"][number][] = [];
  private readonly variables: Hierarchy["variables"][number][] = [];
  private readonly definitions: Placed<ItemOf<"definition">>[] = [];
  private readonly statements: Placed[] = [];

  constructor(private readonly context: Context) {}

  run(): Hierarchy {
    const { context, instances, processes, variables, statements } = this;
    const main = this.findMain();
    const root: Scope = { kind: "scope", path: "", module: main, process: "main", members: new Map() };
    instances.push(root);
    this.expand(main, root);
    // A definition in another instance is reached through names, so it waits until they are declared.
    const isPlain = ({ item }: Placed<ItemOf<"definition">>): boolean => item.name.kind === "name";
    const definitions = [...this.definitions.filter(isPlain), ...this.definitions.filter((d) => !isPlain(d))]
      .map(({ item, scope }) => declare(context, scope, item.name, "definition", { term: item.body, scope }))
      .filter((binding) => binding !== null);
    return { root, instances, processes, variables, definitions, statements };
  }

  private findMain(): ModuleSyntax {
    const { reporter, syntax } = this.context;
    for (const module of syntax.modules) {
      const { name } = module;
      const earlier = this.modules.get(name.text);
      if (!earlier) this.modules.set(name.text, module);
      else if (name.text !== "") {
        reporter.error("duplicate-module", `There is already a module called \`${name.text}\`.`, name, {
          related: [{ span: spanOf(earlier.name), message: "First declared here" }],
        });
      }
    }
    const main = this.modules.get("main");
    if (main?.parameters.length) {
      reporter.fail("parameter-count", "`main` cannot have parameters: nothing could pass them.", main.name);
    }
    if (main) return main;
    if (this.modules.has("") || (this.modules.size === 0 && reporter.errorCount > 0)) reporter.abandon();
    const meant = this.modules.get(nearestWord("main", this.modules.keys()) ?? "")?.name;
    const place = meant ?? syntax.modules.at(-1)?.name ?? { start: 0, end: 0 };
    const message = "There is no `MODULE main`, which is where a model starts.";
    return reporter.fail("missing-main", message, place, meant && replacement(meant, "main"));
  }

  private expand(module: ModuleSyntax, scope: Scope): void {
    const { context } = this;
    enforce("nesting", this.open.push(module), module.name, context.reporter);
    context.grow(module.items.length, module.name);
    for (const item of module.items) {
      if (item.kind === "definition" && item.body.kind === "number")
        context.oldBooleans.namedLiterals.add(item.body.span.start);
      if (item.kind === "variable") this.variable(item, scope);
      else if (item.kind === "definition") this.definitions.push({ item, scope });
      else if (item.kind === "constants") for (const name of item.names) declareConstant(context, name);
      else if (item.kind !== "inclusion") this.statements.push({ item, scope });
      else {
        const included = this.findModule(item.module, 0);
        if (included) this.expand(included, scope);
        else scope.isIncomplete = true;
      }
    }
    this.open.pop();
  }

  private variable(item: ItemOf<"variable">, scope: Scope): void {
    const { context } = this;
    const isInstance = item.type.kind === "instance";
    const binding = declare(context, scope, item.name, isInstance ? "instance" : "variable");
    let element: TypeSyntax = item.type;
    while (element.kind === "array") element = element.element;
    if (element.kind === "enumeration") {
      for (const value of element.values) if (value.kind === "name") declareConstant(context, value);
    }
    if (!binding) return;
    if (element.kind !== "instance") return void this.variables.push({ item, scope, binding });
    binding.meaning = INVALID;
    const module = this.findModule(element.module, element.actuals.length);
    if (!module) return;
    if (!isInstance) {
      const message = "An array cannot hold module instances. Declare each instance by itself.";
      context.reporter.error("array-of-modules", message, item.type.span);
    } else if (item.section.text !== "VAR") {
      const message = `A module instance is declared under \`VAR\`, not \`${item.section.text}\`.`;
      context.reporter.error("misplaced-instance", message, item.type.span);
    } else this.instance(item, element, module, binding, scope);
  }

  private instance(
    declaration: ItemOf<"variable">,
    { isProcess, actuals }: InstanceSyntax,
    module: ModuleSyntax,
    binding: Binding,
    parent: Scope,
  ): void {
    const process = isProcess ? binding.name : parent.process;
    const scope: Scope = { kind: "scope", path: binding.name, module, process, members: new Map() };
    binding.meaning = scope;
    enforce("instances", this.instances.push(scope), declaration.span, this.context.reporter);
    if (process === "main" && isProcess) {
      const message = "A process cannot be called `main`: that is the name of the top-level process.";
      this.context.reporter.error("duplicate-name", message, binding.span);
    }
    if (isProcess) this.processes.push({ scope, declaration });
    for (const { kind, span } of actuals) {
      if (kind === "number") this.context.oldBooleans.namedLiterals.add(span.start);
    }
    module.parameters.forEach((name, index) => {
      declareMember(this.context, scope, name.text, spanOf(name), "parameter", {
        term: actuals[index],
        scope: parent,
      });
    });
    this.expand(module, scope);
  }

  private findModule(name: Token, actualCount: number): ModuleSyntax | null {
    const { reporter } = this.context;
    const module = this.modules.get(name.text);
    if (!module) {
      this.reportUnknownModule(name);
    } else if (this.open.includes(module)) {
      const chain = [...this.open.slice(this.open.indexOf(module)), module]
        .map((m) => m.name.text)
        .join(" → ");
      reporter.error(
        "recursive-module",
        `\`${name.text}\` would contain itself without end: ${chain}.`,
        name,
      );
    } else if (module.isBroken || module.parameters.length === actualCount) {
      return module;
    } else {
      const names = module.parameters.map((parameter) => parameter.text);
      const takes = names.length === 0 ? "no parameters" : `${names.length} (${names.join(", ")})`;
      const given = `${actualCount} ${actualCount === 1 ? "parameter" : "parameters"}`;
      reporter.error("parameter-count", `\`${name.text}\` is given ${given}, but takes ${takes}.`, name, {
        related: [{ span: spanOf(module.name), message: "Declared here" }],
      });
    }
    return null;
  }

  private reportUnknownModule(name: Token): void {
    const { reporter, syntax } = this.context;
    if (syntax.skippedNames.has(name.text) || this.modules.has("")) return;
    const advice = NUXMV_TYPES.get(name.text === "int" ? "integer" : name.text);
    if (advice) {
      const origin = name.text === "int" ? "SMV has no type `int`" : `The type \`${name.text}\` is nuXmv's`;
      const message = `${origin}: here every variable has finitely many values. ${advice}`;
      return reporter.error("nuxmv-only", message, name, replacement(name, "0..255"));
    }
    reporter.budget.countWork(this.modules.size);
    const meant = nearestWord(name.text, ["boolean", ...this.modules.keys()]);
    const message = `There is no module or type called \`${name.text}\`.${meant ? ` Did you mean \`${meant}\`?` : ""}`;
    reporter.error("undefined-module", message, name, meant ? replacement(name, meant) : undefined);
  }
}
