/** The terms of SMT-LIB 2.6. */
import type { Span } from "../../../../engine/base/source";
import { foldDag } from "../../../../engine/base/traverse";
import type { Reporter } from "../../../../engine/syntax/reporter";
import { readNumeral } from "../limits";
import { refuseForeign } from "../operators";
import type { Binder, Expression, Name } from "../syntax";
import { hasBars, headOf, type List, NEGATIVE_NUMBER, type SExpression } from "./expressions";
import { Sorts } from "./sorts";

const isKeyword = (item: SExpression): boolean => item.kind === "other" && item.text.startsWith(":");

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
  readonly sorts: Sorts;
  firstQuantifier: Span | null = null;

  constructor(private readonly reporter: Reporter) {
    this.sorts = new Sorts(reporter);
  }

  name(item: SExpression): Name {
    return item.kind === "symbol" ? item : this.reporter.fail("syntax", "Expected a name here.", item.span);
  }

  /** A name that is being declared or bound. */
  newName(item: SExpression): Name {
    const name = this.name(item);
    if (name.text === "true" || name.text === "false")
      this.reporter.fail("duplicate-name", `\`${name.text}\` is built in.`, name.span);
    if (NEGATIVE_NUMBER.test(name.text) && !hasBars(name))
      this.reporter.fail(
        "syntax",
        `\`${name.text}\` is a number. As a name it is written \`|${name.text}|\`.`,
        name.span,
      );
    return name;
  }

  distinct(names: readonly Name[]): readonly Name[] {
    const seen = new Set<string>();
    for (const { text, span } of names) {
      if (seen.has(text)) this.reporter.fail("duplicate-name", `This list already binds \`${text}\`.`, span);
      seen.add(text);
    }
    return names;
  }

  keyword(item: SExpression): Name {
    if (item.kind !== "list" && isKeyword(item)) return item;
    return this.reporter.fail("syntax", "Expected a keyword here, which begins with `:`.", item.span);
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

  binders(item: SExpression): Binder[] {
    return this.pairs(item, "(name Sort)").map(([name, sort]) => ({ name, sort: this.sorts.read(sort) }));
  }

  term(root: SExpression): Expression {
    return foldDag<SExpression, Expression>(
      root,
      (item) => (item.kind === "list" ? this.subterms(item) : []),
      (item, parts) => {
        this.reporter.budget.countWork();
        return item.kind === "list" ? this.compound(item, parts) : this.atom(item);
      },
    );
  }

  private pairs(item: SExpression, form: string): [Name, SExpression][] {
    const pairs = this.list(item, `a list of \`${form}\``).map((pair): [Name, SExpression] => {
      if (pair.kind !== "list" || pair.items.length !== 2)
        return this.reporter.fail("syntax", `Expected \`${form}\` here.`, pair.span);
      return [this.newName(pair.items[0]), pair.items[1]];
    });
    this.distinct(pairs.map(([name]) => name));
    return pairs;
  }

  private atom(item: Exclude<SExpression, List>): Expression {
    const { text, span } = item;
    if (item.kind === "number" && !/^\d+(\.\d*)?$/.test(text)) {
      const message = `\`${text.slice(0, 40)}\` is neither a number nor a name. A product is written \`(* 2 x)\`.`;
      this.reporter.fail("syntax", message, span);
    }
    const isNumeral = item.kind === "number" || (NEGATIVE_NUMBER.test(text) && !hasBars(item));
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
        this.firstQuantifier ??= list.items[0].span;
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
    if (headOf(first) === "as") {
      this.sorts.read(this.operands(first, 2, "(as name Sort)")[1]);
      return list.items.slice(1);
    }
    const [, name, index] = first.items;
    if (headOf(first) !== "_" || first.items.length !== 3 || this.name(name).text !== "divisible")
      this.refuseIndexed(first);
    return [index, ...list.items.slice(1)];
  }

  private refuseIndexed(list: List): never {
    const word = list.items.at(1);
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
        return { kind: "as", sort: this.sorts.read(items[2]), body, span };
      case "+":
        return { kind: "apply", head: this.name(items[0]), operands: summands(parts), span };
      case "!":
        return this.labels(list).reduce<Expression>(
          (named, name) => ({ kind: "named", name, body: named, span }),
          body,
        );
    }
    const [first] = items;
    if (first.kind !== "list") return { kind: "apply", head: this.name(first), operands: parts, span };
    const applied: Expression = { kind: "apply", head: this.name(first.items[1]), operands: parts, span };
    return headOf(first) === "as"
      ? { kind: "as", sort: this.sorts.read(first.items[2]), body: applied, span }
      : applied;
  }

  /** The names that `:named` gives. Other attributes are hints, and do not change what a term means. */
  private labels({ items }: List): Name[] {
    const labels: Name[] = [];
    for (let at = 2; at < items.length;) {
      const keyword = this.keyword(items[at++]);
      const value = at < items.length && !isKeyword(items[at]) ? items[at++] : null;
      if (keyword.text !== ":named") continue;
      labels.push(
        this.newName(value ?? this.reporter.fail("syntax", "A name must follow `:named`.", keyword.span)),
      );
    }
    return labels;
  }
}
