/**
 * What each name stands for. A module sees its own variables and modules, and those of the modules around it.
 * Variables, actions and modules have separate names; the values of enumerations are seen everywhere.
 */
import type { Span } from "../../../../engine/base/source";
import type { NamedSymbol, SymbolKind } from "../../../../engine/syntax/editing/description";
import { replacement, type Reporter } from "../../../../engine/syntax/reporter";
import { nearestWord } from "../../../../engine/syntax/spelling";
import { FUNCTIONS } from "./expressions";
import type { ActionSyntax } from "./parse";
import {
  allModules,
  type Clause,
  type Declaration,
  type Expression,
  isApplied,
  type Module,
  type Name,
  operandsIn,
} from "./syntax";

export interface Entry extends NamedSymbol {
  readonly declarations: Span[];
  readonly references: Span[];
  readonly owner: Module | null;
  readonly module?: Module;
  readonly action?: Clause;
}

type Table = Map<string, Entry>;
export type Space = "variables" | "actions" | "modules";

const NOUNS = { variables: "variable", actions: "action", modules: "module" };

function declarationText({ name, type, values, isParameterized }: Declaration): string {
  const listed = values.length > 0 ? ` {${values.map(({ text }) => text).join(", ")}}` : "";
  return `${isParameterized ? "parameterized " : ""}${type} ${name.text}${listed}`;
}

export class Names {
  readonly constants: Table = new Map();
  readonly entries: Entry[] = [];
  private readonly scopes = new Map<Module | null, Record<Space, Table>>();

  constructor(
    private readonly syntax: ActionSyntax,
    private readonly reporter: Reporter,
  ) {
    const modules = allModules(syntax.modules);
    for (const module of modules) this.declareValues(module);
    for (const module of modules) this.declareIn(module);
    for (const module of modules) {
      for (const { body } of [...module.initial, ...module.restrict, ...module.spec, ...module.predicate])
        this.resolve(body, module, false);
      for (const { body } of module.actions) this.resolve(body, module, this.isComposition(body, module));
    }
  }

  /** Whether an action is made of other actions and of modules, and is not a formula. */
  isComposition(body: Expression, module: Module): boolean {
    if (body.kind !== "name") return body.kind === "call" || isApplied(body, "|", "&");
    return !body.isPrimed && body.path.length === 0 && !this.find("variables", body.name.text, module);
  }

  find(space: Space, name: string, from: Module | null): Entry | undefined {
    const own = this.tableOf(space, from).get(name);
    return own ?? (from && space !== "actions" ? this.find(space, name, from.parent) : undefined);
  }

  visible(space: Space, from: Module | null): Entry[] {
    const outer = from && space !== "actions" ? this.visible(space, from.parent) : [];
    return [...this.tableOf(space, from).values(), ...outer];
  }

  private tableOf(space: Space, module: Module | null): Table {
    const scope = this.scopes.get(module) ?? { variables: new Map(), actions: new Map(), modules: new Map() };
    this.scopes.set(module, scope);
    return scope[space];
  }

  private declareValues({ declarations }: Module): void {
    for (const values of new Set(declarations.map((declaration) => declaration.values)))
      values.forEach(({ text, span }, index) => {
        if (values.findIndex((other) => other.text === text) < index)
          this.reporter.error("duplicate-name", `\`${text}\` is listed twice.`, span);
        const entry = this.constants.get(text) ?? {
          name: text,
          kind: "constant",
          declarations: [],
          references: [],
          owner: null,
        };
        if (entry.declarations.length === 0) this.entries.push(entry);
        entry.declarations.push(span);
        this.constants.set(text, entry);
      });
  }

  private declareIn(module: Module): void {
    const { name, parameters } = module;
    const heading = `module ${name.text}(${parameters.map(({ text }) => text).join(", ")})`;
    if (FUNCTIONS.has(name.text))
      this.reporter.error(
        "reserved-name",
        `\`${name.text}(…)\` is an operator, so a module cannot have this name.`,
        name.span,
      );
    const self = this.declare("modules", module.parent, name, "module", heading, { module });
    for (const parameter of parameters) this.declare("variables", module, parameter, "parameter", heading);
    for (const declaration of module.declarations) {
      const known = this.tableOf("variables", module).get(declaration.name.text);
      // To declare a parameter again gives its type.
      if (known?.kind === "parameter") known.references.push(declaration.name.span);
      else this.declare("variables", module, declaration.name, "variable", declarationText(declaration));
    }
    for (const action of module.actions) {
      const code = this.syntax.text.slice(action.span.start, action.span.end);
      const entry = this.declare("actions", module, action.name, "definition", code, { action });
      if (action.name.text !== name.text || !entry) continue;
      // The action that is named as its module is renamed with it.
      this.entries.pop();
      self?.references.push(action.name.span);
    }
  }

  private declare(
    space: Space,
    owner: Module | null,
    name: Name,
    kind: SymbolKind,
    code: string,
    more?: Partial<Entry>,
  ): Entry | null {
    const table = this.tableOf(space, owner);
    const clash = table.get(name.text) ?? (space === "variables" ? this.constants.get(name.text) : undefined);
    if (clash) {
      const what = clash.kind === "constant" ? "a value of an enumeration" : "declared";
      const related = [{ span: clash.declarations[0], message: "Declared here" }];
      this.reporter.error("duplicate-name", `\`${name.text}\` is ${what} already.`, name.span, { related });
      return null;
    }
    const scope = space === "variables" ? undefined : `${space} ${owner?.span.start}`;
    const entry = {
      name: name.text,
      kind,
      declarations: [name.span],
      references: [],
      owner,
      scope,
      facts: () => [{ code }],
      ...more,
    };
    table.set(name.text, entry);
    this.entries.push(entry);
    return entry;
  }

  /** Notes each use of a name, and reports those that are not declared. */
  resolve(body: Expression, module: Module, isComposition: boolean, reporter = this.reporter): void {
    const use = (space: Space, name: Name, from: Module): Entry | undefined =>
      this.use(space, name, from, reporter);
    const waiting: [Expression, Module, boolean][] = [[body, module, isComposition]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [part, scope, composes] = next;
      if (part.kind === "call" && composes) use("modules", part.module, scope);
      if (part.kind === "count") {
        const counted = use("modules", part.module, scope)?.module;
        if (counted && part.condition) waiting.push([part.condition, counted, false]);
      }
      if (part.kind === "name") {
        let inner: Module | undefined = scope;
        for (const { module } of part.path) inner &&= use("modules", module, inner)?.module;
        if (inner)
          use(composes && this.isComposition(part, scope) ? "actions" : "variables", part.name, inner);
      }
      for (const operand of operandsIn(part))
        waiting.push([operand, scope, composes && isApplied(part, "|", "&")]);
    }
  }

  private use(space: Space, { text, span }: Name, from: Module, reporter: Reporter): Entry | undefined {
    const entry =
      this.find(space, text, from) ?? (space === "variables" ? this.constants.get(text) : undefined);
    entry?.references.push(span);
    if (entry || this.syntax.skippedNames.has(text)) return entry;
    const hidden =
      space === "variables" &&
      this.entries.find(({ name, kind }) => name === text && kind === "variable")?.owner;
    const candidates = [
      ...this.visible(space, from),
      ...(space === "variables" ? this.constants.values() : []),
    ];
    const isModule = space === "actions" && this.find("modules", text, from);
    const meant = isModule
      ? `${text}()`
      : nearestWord(
          text,
          candidates.map(({ name }) => name),
        );
    const advice = hidden
      ? ` Each instance of \`${hidden.name.text}\` has its own: write \`${hidden.name.text}[1].${text}\`.`
      : meant
        ? ` Did you mean \`${meant}\`?`
        : "";
    const fix = meant && !hidden ? replacement(span, meant) : undefined;
    reporter.error("undeclared-name", `No ${NOUNS[space]} \`${text}\` is declared here.${advice}`, span, fix);
    return undefined;
  }
}
