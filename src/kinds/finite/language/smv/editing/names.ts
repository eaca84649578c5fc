/**
 * Which declaration each name of a file refers to. The compiler knows that only for the instances of
 * `main`, and only where there is no error. So names are resolved here once more, by module and from the
 * tokens: a parameter stands for whatever any instantiation passes, and `p.x` for the `x` of each of those.
 */
import type { Span } from "../../../../../engine/base/source";
import type { SymbolKind } from "../../../../../engine/syntax/editing/description";
import type { Token } from "../../../../../engine/syntax/scanner";
import {
  findTerm,
  withoutBrackets,
  type Item,
  type ItemOf,
  type ModuleSyntax,
  type SmvSyntax,
  type Term,
  type TypeSyntax,
} from "../parsing/syntax";
import {
  closure,
  elementOf,
  namespace,
  withoutIndexes,
  type Declaration,
  type Namespace,
} from "./declarations";
import { indexAt, indexOfDot, nameEndingAt } from "./tokenPlaces";

/** A chain of parameters and definitions is followed no further. */
const MAX_CHAIN_LENGTH = 200;

const MODULES = namespace("the modules");

export class Names {
  readonly modules = new Map<string, Declaration>();
  readonly constants = new Map<string, Declaration>();
  /** By the start of each token that declares a name. */
  readonly declared = new Map<number, Declaration>();
  private readonly tokens: readonly Token[];
  private readonly moduleNames = new Map<ModuleSyntax, Namespace>();
  /** By token index: the names in scope, and what the token refers to. */
  private readonly scopes: (Namespace | undefined)[];
  private readonly targets = new Map<number, readonly Declaration[]>();
  /** The names that are not looked up: those of modules, bound variables and PSL's operators. */
  private readonly fixed = new Map<number, readonly Declaration[]>();
  private depth = 0;

  constructor(syntax: SmvSyntax) {
    this.tokens = syntax.tokens;
    this.scopes = new Array<Namespace | undefined>(this.tokens.length);
    for (const module of syntax.modules) this.declareModule(module);
    const placed = [...this.moduleNames].flatMap(([module, scope]) =>
      module.items.map((item) => ({ item, scope })),
    );
    for (const { item, scope } of placed) this.declareItem(item, scope);
    for (const { item } of placed) if (item.kind === "variable") this.instantiate(elementOf(item.type));
    for (const { item } of placed) {
      if (item.kind === "variable" || item.kind === "definition") this.declareDotted(item);
    }
    for (const { item, scope } of placed) if (item.kind === "property") this.enterProperty(item, scope);
  }

  /** What the name at a token index refers to. It is several things if a parameter's actuals differ. */
  resolve(index: number): readonly Declaration[] {
    const token = this.tokens[index];
    if (token?.kind !== "name") return [];
    const declaration = this.declared.get(token.start);
    if (declaration) return [declaration];
    const known = this.fixed.get(index) ?? this.targets.get(index);
    if (known || this.depth > MAX_CHAIN_LENGTH) return known ?? [];
    // This ends a cycle of definitions.
    this.targets.set(index, []);
    this.depth++;
    const isMember = this.tokens[index - 1]?.text === ".";
    const owners = isMember ? this.namespacesBefore(index - 1) : this.visibleAt(index);
    const found = owners.flatMap(({ members }) => members.get(token.text) ?? []);
    const constant = this.constants.get(token.text);
    if (found.length === 0 && constant && !isMember) found.push(constant);
    this.depth--;
    this.targets.set(index, found);
    return found;
  }

  visibleAt(index: number): Namespace[] {
    const scope = this.scopes[index];
    return scope ? closure(closure([scope], "includedBy"), "includes") : [];
  }

  /** Those whose names may follow the dot at a token index. */
  namespacesBefore(dot: number): Namespace[] {
    const index = nameEndingAt(this.tokens, dot - 1);
    if (this.tokens[index]?.text === "self") return this.visibleAt(index);
    const owners = this.aliasesOf(this.resolve(index));
    const passesSelf = owners.flatMap(({ values }) => values).filter(({ kind }) => kind === "self");
    const inside = owners.flatMap((owner) => owner.inside ?? []);
    return closure(
      [...inside, ...passesSelf.flatMap(({ span }) => this.visibleAt(this.indexOf(span)))],
      "includes",
    );
  }

  /** The declarations, and all that they are other names for. */
  aliasesOf(declarations: readonly Declaration[]): Declaration[] {
    const all = new Set(declarations);
    for (const { values } of all) {
      for (const value of values) for (const next of this.resolvePath(value)) all.add(next);
    }
    return [...all];
  }

  private resolvePath(term: Term): readonly Declaration[] {
    const path = withoutIndexes(withoutBrackets(term));
    return path.kind === "name" || path.kind === "member" ? this.resolve(this.indexOf(path.token)) : [];
  }

  private indexOf(span: Span): number {
    return indexAt(this.tokens, span.start);
  }

  private declare(kind: SymbolKind, token: Token, owner: Namespace | null, item?: Item): Declaration {
    const members = owner?.members ?? this.constants;
    const declaration = members.get(token.text) ?? { kind, token, owner, item, values: [] };
    members.set(token.text, declaration);
    this.declared.set(token.start, declaration);
    return declaration;
  }

  private declareModule(module: ModuleSyntax): void {
    const { name, span } = module;
    const inside = namespace(name.text, module);
    this.moduleNames.set(module, inside);
    this.scopes.fill(inside, this.indexOf(span), indexAt(this.tokens, span.end - 1) + 1);
    for (const parameter of module.parameters) this.declare("parameter", parameter, inside);
    // A module without a heading has a made-up name.
    if (name.start === span.start) return;
    const declaration: Declaration = { kind: "module", token: name, owner: MODULES, values: [], inside };
    if (!this.modules.has(name.text)) this.modules.set(name.text, declaration);
    this.declared.set(name.start, declaration);
  }

  private declareItem(item: Item, scope: Namespace): void {
    if (item.kind === "constants") for (const name of item.names) this.declare("constant", name, null, item);
    if (item.kind === "inclusion") {
      const included = this.referToModule(item.module);
      included?.includedBy.push(scope);
      if (included) scope.includes.push(included);
    }
    if (item.kind !== "variable" && item.kind !== "definition") return;
    const name = withoutIndexes(item.name);
    if (name.kind === "name") this.declareValue(item, name.token, scope);
    const element = item.kind === "variable" ? elementOf(item.type) : null;
    if (element?.kind !== "enumeration") return;
    for (const value of element.values)
      if (value.kind === "name") this.declare("constant", value, null, item);
  }

  private declareValue(item: ItemOf<"variable" | "definition">, name: Token, owner: Namespace): void {
    if (item.kind === "definition")
      return void this.declare("definition", name, owner, item).values.push(item.body);
    const element = elementOf(item.type);
    if (element.kind !== "instance") return void this.declare("variable", name, owner, item);
    this.declare("instance", name, owner, item).inside ??= this.referToModule(element.module);
  }

  private instantiate(type: TypeSyntax): void {
    if (type.kind !== "instance") return;
    const { module, actuals } = type;
    this.referToModule(module)?.module?.parameters.forEach((parameter, position) => {
      if (actuals[position]) this.declared.get(parameter.start)?.values.push(actuals[position]);
    });
  }

  private referToModule(name: Token): Namespace | undefined {
    const module = this.modules.get(name.text);
    this.fixed.set(this.indexOf(name), module ? [module] : []);
    return module?.inside;
  }

  /** `a.b : …` declares `b` inside the instance `a`, or makes `a` a prefix. */
  private declareDotted(item: ItemOf<"variable" | "definition">): void {
    const path: number[] = [];
    for (let part = withoutIndexes(item.name); ; part = withoutIndexes(part.operands[0])) {
      path.unshift(this.indexOf(part.token));
      if (part.kind !== "member") break;
    }
    if (path.length === 1) return;
    let owner = this.scopes[path[0]]!;
    for (const index of path.slice(0, -1)) {
      const token = this.tokens[index];
      const [known] = this.namespacesBefore(indexOfDot(this.tokens, index));
      owner =
        known ?? (this.declare("instance", token, owner).inside ??= namespace(`${owner.name}.${token.text}`));
    }
    const last = path[path.length - 1];
    for (const each of new Set([
      owner,
      ...this.namespacesBefore(last - 1).filter(({ includedBy }) => !includedBy.length),
    ]))
      this.declareValue(item, this.tokens[last], each);
    // In several modules at once, it is a use of each that ties them together.
    const all = this.namespacesBefore(last - 1).flatMap(
      ({ members }) => members.get(this.tokens[last].text) ?? [],
    );
    if (all.length > 1) this.declared.delete(this.tokens[last].start);
    this.targets.clear();
  }

  private enterProperty(item: ItemOf<"property">, scope: Namespace): void {
    const { name, formula, context } = item;
    const within = (span: Span): [number, number] => [
      this.indexOf(span),
      indexAt(this.tokens, span.end - 1) + 1,
    ];
    if (name) {
      const [first, end] = within(name);
      for (let index = first; index < end; index++) this.fixed.set(index, []);
      const owner = namespace(`properties of ${scope.name}`);
      if (end === first + 1) this.declare("property", name, owner, item);
    }
    const [instance] = context ? this.namespacesBefore(within(context.span)[1]) : [];
    if (instance) this.scopes.fill(instance, ...within(formula.span));
    findTerm(formula, ({ kind, token, parameters: [bound], span }) => {
      // PSL's operators are not reserved words.
      if (kind === "temporal") this.fixed.set(this.indexOf(token), []);
      if (bound?.kind !== "name") return false;
      const variable = this.declare(
        "parameter",
        bound.token,
        namespace(`${scope.name} at ${span.start}`),
        item,
      );
      const [first, end] = within(span);
      for (let index = first; index < end; index++) {
        const isUse = this.tokens[index].text === bound.token.text && this.tokens[index - 1].text !== ".";
        if (isUse) this.fixed.set(index, [variable]);
      }
      return false;
    });
  }
}
