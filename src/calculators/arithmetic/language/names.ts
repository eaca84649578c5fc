/** What the names of a document stand for, and where each is used. */
import type { Sort } from "../../../engine/arithmetic/formula";
import type { Span } from "../../../engine/base/source";
import type { NamedSymbol, SymbolKind } from "../../../engine/syntax/editing/description";
import type { Value } from "./operators";
import type { FreeVariable } from "./script";
import type { Binder, Expression, Name } from "./syntax";

export type Meaning =
  | {
      readonly kind: "value";
      readonly value: Value;
      readonly variable?: FreeVariable;
      readonly isLabel?: boolean;
    }
  | {
      readonly kind: "function";
      readonly parameters: readonly Binder[];
      readonly body: Expression;
      readonly sort: Sort;
    }
  /** Its declaration had an error, so its uses are passed over in silence. */
  | { readonly kind: "broken" };

export type Entry = Meaning & { readonly place: Place };

interface Place {
  readonly name: Name;
  readonly kind: SymbolKind;
  readonly detail: string;
  readonly references: Map<number, Span>;
}

/** The local names in sight. A name's last entry hides its earlier ones. */
export class Locals {
  private readonly entries = new Map<string, Entry[]>();

  /** @param hasParameters whether they are those of a function's body, whose value differs from call to call */
  constructor(readonly hasParameters = false) {}

  get(text: string): Entry | undefined {
    return this.entries.get(text)?.at(-1);
  }

  add(entry: Entry): void {
    const { text } = entry.place.name;
    if (!this.entries.get(text)?.push(entry)) this.entries.set(text, [entry]);
  }

  remove(names: readonly Name[]): void {
    for (const { text } of names) this.entries.get(text)?.pop();
  }
}

export class Names {
  /** In order of declaration. */
  readonly globals = new Map<string, Entry>();
  private readonly declared: string[] = [];
  /** By the offset of the declaration, which a function's body meets once for each call. */
  private readonly places = new Map<number, Place>();
  private readonly sorts = new Map<string, Sort>();
  private readonly free = new Set<string>();
  private readonly counters = new Map<string, number>();

  /** @param taken every name that the document spells */
  constructor(private readonly taken: ReadonlySet<string>) {}

  entry(name: Name, kind: SymbolKind, detail: string, meaning: Meaning): Entry {
    const place = this.places.get(name.span.start) ?? { name, kind, detail, references: new Map() };
    this.places.set(name.span.start, place);
    return { ...meaning, place };
  }

  addGlobal(name: Name, kind: SymbolKind, detail: string, meaning: Meaning): void {
    this.globals.set(name.text, this.entry(name, kind, detail, meaning));
    this.declared.push(name.text);
  }

  noteUse({ place }: Entry, { span }: Name): void {
    if (span.start !== place.name.span.start) place.references.set(span.start, span);
  }

  fresh(stem: string): string {
    for (;;) {
      const count = (this.counters.get(stem) ?? 0) + 1;
      this.counters.set(stem, count);
      if (!this.taken.has(stem + count)) return stem + count;
    }
  }

  /** A variable keeps its name in the formula, unless that would capture another or have two sorts. */
  variableName(text: string, sort: Sort, role: "free" | "bound", isBound: boolean): string {
    const clashes =
      isBound || (this.sorts.get(text) ?? sort) !== sort || (role === "bound" && this.free.has(text));
    const name = clashes ? this.fresh(`${text}_`) : text;
    this.sorts.set(name, sort);
    if (role === "free") this.free.add(name);
    return name;
  }

  get variables(): FreeVariable[] {
    return [...this.globals.values()].flatMap((entry) => (entry.kind === "value" && entry.variable) || []);
  }

  /** The names that `:named` has given to formulas. */
  get labels(): Name[] {
    return [...this.globals.values()].flatMap((entry) =>
      entry.kind === "value" && entry.isLabel && "kind" in entry.value ? entry.place.name : [],
    );
  }

  /** Forgets all but the first `count` globals. */
  truncate(count: number): void {
    for (const text of this.declared.splice(count)) this.globals.delete(text);
  }

  get symbols(): NamedSymbol[] {
    return Array.from(this.places.values(), ({ name, kind, detail, references }) => ({
      name: name.text,
      kind,
      declarations: [name.span],
      references: [...references.values()],
      facts: () => [{ text: detail }],
    }));
  }
}
