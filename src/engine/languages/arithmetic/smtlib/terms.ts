/** The terms and sorts of SMT-LIB 2.6. */
import type { Sort } from "../../../arithmetic/formula";
import { foldDag } from "../../../base/traverse";
import type { Reporter } from "../../syntax/reporter";
import { readNumeral } from "../limits";
import { refuseForeign } from "../operators";
import type { Binder, Expression, Name } from "../syntax";
import type { List, SExpression } from "./expressions";

/** The word that a list begins with. */
export function headOf(item: SExpression): string | null {
  const first = item.kind === "list" ? item.items.at(0) : undefined;
  return first?.kind === "symbol" ? first.text : null;
}

/** Adds the other parts to the longest sum among them, so that a long nest of sums is added up only once. */
function summands(parts: Expression[]): Expression[] {
  let longest: (Expression & { kind: "apply" }) | undefined;
  for (const part of parts)
    if (
      part.kind === "apply" &&
      part.head.text === "+" &&
      part.operands.length > (longest?.operands.length ?? 1)
    )
      longest = part;
  if (!longest) return parts;
  for (const part of parts) if (part !== longest) longest.operands.push(part);
  return longest.operands;
}

export class TermReader {
  readonly sorts = new Map<string, Sort>([
    ["Int", "int"],
    ["Bool", "bool"],
  ]);

  constructor(private readonly reporter: Reporter) {}

  name(item: SExpression): Name {
    return item.kind === "symbol" ? item : this.reporter.fail("syntax", "Expected a name here.", item.span);
  }

  list(item: SExpression, what: string): readonly SExpression[] {
    return item.kind === "list"
      ? item.items
      : this.reporter.fail("syntax", `Expected ${what} in brackets here.`, item.span);
  }

  /** The items of `list` after its first, which must number `count`. */
  operands(list: List, count: number, form: string): readonly SExpression[] {
    if (list.items.length !== count + 1)
      this.reporter.fail("syntax", `This is written \`${form}\`.`, list.span);
    return list.items.slice(1);
  }

  sort(item: SExpression): Sort {
    const word = item.kind === "list" ? item.items.at(headOf(item) === "_" ? 1 : 0) : item;
    const { text, span } = this.name(word ?? item);
    const sort = item.kind === "symbol" && this.sorts.get(text);
    if (sort) return sort;
    refuseForeign(text, span, this.reporter);
    return this.reporter.fail(
      "unsupported-sort",
      `The sort \`${text}\` is unknown. Munu has \`Int\` and \`Bool\`.`,
      span,
    );
  }

  binders(item: SExpression): Binder[] {
    return this.pairs(item, "(name Sort)").map(([name, sort]) => ({ name, sort: this.sort(sort) }));
  }

  term(root: SExpression): Expression {
    return foldDag<SExpression, Expression>(
      root,
      (item) => (item.kind === "list" ? this.subterms(item) : []),
      (item, parts) => (item.kind === "list" ? this.compound(item, parts) : this.atom(item)),
    );
  }

  private pairs(item: SExpression, form: string): [Name, SExpression][] {
    return this.list(item, `a list of \`${form}\``).map((pair) => {
      if (pair.kind !== "list" || pair.items.length !== 2)
        return this.reporter.fail("syntax", `Expected \`${form}\` here.`, pair.span);
      return [this.name(pair.items[0]), pair.items[1]];
    });
  }

  private atom(item: Exclude<SExpression, List>): Expression {
    const { text, span } = item;
    // `-5` is a symbol to the standard, but solvers read it as a number.
    const isNumeral =
      item.kind === "number" || (/^-\d+(\.\d+)?$/.test(text) && span.end - span.start === text.length);
    if (isNumeral) return { kind: "number", value: readNumeral(text, span, this.reporter), span };
    if (item.kind === "other") refuseForeign(text, span, this.reporter);
    return { kind: "apply", head: this.name(item), operands: [], span };
  }

  private subterms(list: List): readonly SExpression[] {
    const head = headOf(list);
    switch (head) {
      case "let": {
        const [bindings, body] = this.operands(list, 2, "(let ((name term) …) term)");
        return [...this.pairs(bindings, "(name term)").map(([, value]) => value), body];
      }
      case "exists":
      case "forall":
        return [this.operands(list, 2, `(${head} ((name Sort) …) formula)`)[1]];
      case "as":
        return [this.operands(list, 2, "(as name Sort)")[0]];
      case "!":
        return list.items.length > 1
          ? [list.items[1]]
          : this.reporter.fail("syntax", "A term must follow `!`.", list.span);
      case "_":
        return this.refuseIndexed(list);
    }
    const first =
      list.items.at(0) ?? this.reporter.fail("syntax", "Empty brackets are not a term.", list.span);
    if (first.kind !== "list") return list.items.slice(1);
    const [, name, index] = first.items;
    if (headOf(first) !== "_" || first.items.length !== 3 || this.name(name).text !== "divisible")
      this.refuseIndexed(first);
    return [index, ...list.items.slice(1)];
  }

  private refuseIndexed(list: List): never {
    const word = list.items.at(headOf(list) === "as" ? 2 : 1);
    if (headOf(list) === "as" && word) this.sort(word);
    if (headOf(list) !== "_" || word?.kind !== "symbol")
      return this.reporter.fail("syntax", "Expected an operator here.", list.span);
    refuseForeign(word.text, word.span, this.reporter);
    return this.reporter.fail(
      "undeclared-name",
      `The indexed operator \`${word.text}\` is unknown here.`,
      word.span,
    );
  }

  private compound(list: List, parts: Expression[]): Expression {
    const { items, span } = list;
    const head = headOf(list);
    const body = parts[parts.length - 1];
    switch (head) {
      case "let":
        return {
          kind: "let",
          names: this.pairs(items[1], "(name term)").map(([name]) => name),
          values: parts.slice(0, -1),
          body,
          span,
        };
      case "exists":
      case "forall":
        return { kind: head, binders: this.binders(items[1]), body, span };
      case "as":
        this.sort(items[2]);
        return body;
      case "+":
        return { kind: "apply", head: this.name(items[0]), operands: summands(parts), span };
      case "!": {
        const label = items.find((_, index) => {
          const before = items[index - 1];
          return before?.kind === "other" && before.text === ":named";
        });
        return label ? { kind: "named", name: this.name(label), body, span } : body;
      }
    }
    return {
      kind: "apply",
      head: this.name(items[0].kind === "list" ? items[0].items[1] : items[0]),
      operands: parts,
      span,
    };
  }
}
