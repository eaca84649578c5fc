/** `Int`, `Bool`, and what `define-sort` makes of them. */
import type { Sort } from "../../../../engine/arithmetic/formula";
import { counted } from "../../../../engine/base/numbers";
import { foldDag } from "../../../../engine/base/traverse";
import type { Reporter } from "../../../../engine/syntax/reporter";
import { refuseForeign } from "../operators";
import type { Name } from "../syntax";
import { headOf, type SExpression } from "./expressions";

/** No sort here is built from others, so a definition comes to a sort, or to the position of one of its parameters. */
type Meaning = Sort | number;

export class Sorts {
  private readonly definitions = new Map<string, { readonly arity: number; readonly meaning: Meaning }>([
    ["Int", { arity: 0, meaning: "int" }],
    ["Bool", { arity: 0, meaning: "bool" }],
  ]);
  private readonly defined: string[] = [];

  constructor(private readonly reporter: Reporter) {}

  get count(): number {
    return this.defined.length;
  }

  read(item: SExpression): Sort {
    return this.meaningOf(item, new Map()) as Sort;
  }

  define({ text, span }: Name, parameters: readonly Name[], body: SExpression): void {
    if (this.definitions.has(text))
      this.reporter.fail("duplicate-name", `The sort \`${text}\` is already defined.`, span);
    const positions = new Map(parameters.map((parameter, position) => [parameter.text, position]));
    this.definitions.set(text, { arity: parameters.length, meaning: this.meaningOf(body, positions) });
    this.defined.push(text);
  }

  /** Forgets all but the first `count` definitions. */
  truncate(count: number): void {
    for (const text of this.defined.splice(count)) this.definitions.delete(text);
  }

  private meaningOf(root: SExpression, parameters: ReadonlyMap<string, number>): Meaning {
    const headMeaning = (item: SExpression): Meaning => {
      const word = (item.kind === "list" && item.items.at(headOf(item) === "_" ? 1 : 0)) || item;
      if (word.kind !== "symbol") return this.reporter.fail("syntax", "Expected a sort here.", word.span);
      const { text, span } = word;
      const { arity, meaning } = parameters.has(text)
        ? { arity: 0, meaning: parameters.get(text) as number }
        : (this.definitions.get(text) ?? this.refuse(word));
      const given = item.kind === "list" ? item.items.length - 1 : 0;
      if (given === arity) return meaning;
      const message = `The sort \`${text}\` takes ${counted(arity, "parameter")}, but has ${given}.`;
      return this.reporter.fail("operand-count", message, span);
    };
    return foldDag<SExpression, Meaning>(
      root,
      (item) => {
        // The head is blamed before its operands: `BitVec`, and not its width.
        headMeaning(item);
        return item.kind === "list" ? item.items.slice(1) : [];
      },
      (item, operands) => {
        const meaning = headMeaning(item);
        return typeof meaning === "number" && operands.length > 0 ? operands[meaning] : meaning;
      },
    );
  }

  private refuse({ text, span }: Name): never {
    refuseForeign(text, span, this.reporter);
    const message = `The sort \`${text}\` is unknown. Munu has \`Int\` and \`Bool\`.`;
    return this.reporter.fail("unsupported-sort", message, span);
  }
}
