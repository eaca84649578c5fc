/** From syntax to terms: unrolls loops, works out indices, and declares each variable where it is first used. */
import { groupDigits } from "../../../engine/base/numbers";
import type { Span } from "../../../engine/base/source";
import { foldDag } from "../../../engine/base/traverse";
import { MAX_VARIABLES } from "../../../engine/bdd/manager";
import type { Reporter } from "../../../engine/syntax/reporter";
import { constant, not, type Term } from "./circuit";
import { familiesOf, familyOf, memberName } from "./families";
import { type Operand, operate, truthOf } from "./operations";
import type { Name, Reference, Syntax } from "./syntax";

const MAX_EXPANSION = 1_000_000;

export interface Definition {
  readonly name: Name;
  readonly term: Term;
  readonly formals: readonly string[];
}

/** A loop's index, linked to those around it so that a million rounds do not each copy them. */
interface Index {
  readonly name: string;
  readonly value: bigint;
  readonly outer: Index | null;
}

interface Scope {
  readonly index: Index | null;
  /** The variables and families that a quantifier or a substitution around this place takes away. */
  readonly bound: ReadonlySet<string>;
}

interface Place {
  readonly syntax: Syntax;
  readonly scope: Scope;
}

const OUTERMOST: Scope = { index: null, bound: new Set() };

export class Elaboration {
  /** In order of first use. */
  readonly variables = new Map<string, Term>();
  /** Those that occur outside every quantifier over them. */
  readonly free = new Set<string>();
  readonly definitions = new Map<string, Definition>();
  readonly used = new Set<string>();
  /** The places of each name that is not an index, by their start. */
  readonly mentions = new Map<string, Map<number, Span>>();
  /** Names whose definitions are still to come, or have errors. */
  readonly pending = new Map<string, "later" | "broken">();
  /** Once closed, an unknown name is an error and not a new variable. */
  closed = false;
  private work = 0;

  constructor(public reporter: Reporter) {}

  term(syntax: Syntax, scope = OUTERMOST): Term {
    return foldDag<Place, Operand>(
      { syntax, scope },
      (place) => this.childrenOf(place),
      (place, children) => ({ term: this.combine(place, children), span: place.syntax.span }),
    ).term;
  }

  integer(syntax: Syntax, scope = OUTERMOST): bigint {
    const term = this.term(syntax, scope);
    if (term.kind === "constant") return term.value;
    const culprit = term.kind === "variable" ? `\`${term.name}\` is` : "this depends on";
    const message = `A constant is needed here, but ${culprit} a Boolean variable. A size is declared as \`param n = 3\`.`;
    return this.reporter.fail("not-constant", message, syntax.span);
  }

  /** The ends of `1..n`, or a single number twice. */
  bounds(syntax: Syntax, scope = OUTERMOST): [bigint, bigint] {
    const ends = isRange(syntax) ? syntax.operands : [syntax, syntax];
    return [this.integer(ends[0], scope), this.integer(ends[1], scope)];
  }

  variable(name: string, span: Span, scope = OUTERMOST): Term {
    let term = this.variables.get(name);
    if (!term) {
      if (this.closed) this.reporter.fail("unknown-name", `The document has no \`${name}\`.`, span);
      if (this.variables.size === MAX_VARIABLES) {
        const message = `This is past the limit of ${groupDigits(MAX_VARIABLES)} variables.`;
        this.reporter.refuse("limit-variables", message, span);
      }
      this.variables.set(name, (term = { kind: "variable", name }));
    }
    if (!scope.bound.has(name) && !scope.bound.has(familyOf(name) ?? name)) this.free.add(name);
    return term;
  }

  /** The names that a reference spells out: several if an index is a range. */
  spelled({ name, indices, span }: Reference, scope = OUTERMOST): string[] {
    this.mention(name);
    let tuples: bigint[][] = [[]];
    for (const index of indices) {
      const values = this.valuesIn(index, scope);
      if (values[0] < 0n)
        this.reporter.fail("negative-index", `This index is ${values[0]}, which is below 0.`, index.span);
      this.spend(tuples.length * values.length, span);
      tuples = tuples.flatMap((tuple) => values.map((value) => [...tuple, value]));
    }
    return indices.length === 0 ? [name.text] : tuples.map((tuple) => memberName(name.text, tuple));
  }

  /** As `spelled`, but the bare name of a family stands for its members. */
  named(reference: Reference, scope = OUTERMOST): string[] {
    const { text } = reference.name;
    const spelled = this.spelled(reference, scope);
    if (reference.indices.length > 0 || this.variables.has(text)) return spelled;
    this.reporter.budget.countWork(this.variables.size);
    return (
      familiesOf([...this.variables.keys()].filter((name) => familyOf(name) === text)).get(text) ?? spelled
    );
  }

  mention({ text, span }: Name): void {
    this.mentions.set(text, (this.mentions.get(text) ?? new Map<number, Span>()).set(span.start, span));
  }

  private valuesIn(range: Syntax, scope: Scope): bigint[] {
    const [from, to] = this.bounds(range, scope);
    const length = Math.max(0, Number(to - from) + 1);
    this.spend(length, range.span);
    return Array.from({ length }, (_, offset) => from + BigInt(offset));
  }

  private spend(amount: number, span: Span): void {
    if ((this.work += amount) <= MAX_EXPANSION) return this.reporter.budget.countWork(amount);
    const message = `Written out, this is past the limit of ${groupDigits(MAX_EXPANSION)} terms.`;
    this.reporter.refuse("limit-expansion", message, span);
  }

  private childrenOf({ syntax, scope }: Place): Place[] {
    this.spend(1, syntax.span);
    const here = (child: Syntax): Place => ({ syntax: child, scope });
    switch (syntax.kind) {
      case "number":
      case "reference":
        return [];
      case "operation":
      case "call":
        return syntax.operands.map(here);
      case "loop": {
        let scopes = [scope];
        for (const { name, range } of syntax.bindings) {
          scopes = scopes.flatMap((outer) =>
            this.valuesIn(range, outer).map((value) => ({
              ...outer,
              index: { name: name.text, value, outer: outer.index },
            })),
          );
        }
        const { filter, body } = syntax;
        return scopes
          .filter((inner) => !filter || this.integer(filter, inner) !== 0n)
          .map((inner) => ({ syntax: body, scope: inner }));
      }
      case "quantifier":
      case "substitution": {
        const bound = new Set([
          ...scope.bound,
          ...syntax.targets.flatMap((target) => this.spelled(target, scope)),
        ]);
        this.spend(bound.size >> 3, syntax.span);
        const body = { syntax: syntax.body, scope: { ...scope, bound } };
        return syntax.kind === "quantifier" ? [body] : [body, ...syntax.values.map(here)];
      }
    }
  }

  private combine({ syntax, scope }: Place, children: Operand[]): Term {
    const { reporter } = this;
    switch (syntax.kind) {
      case "number":
        return constant(syntax.value);
      case "reference":
        return this.reference(syntax, scope);
      case "operation":
      case "loop":
        return operate(syntax.operator, children, syntax.span, reporter);
      case "call":
        return this.call(syntax.name, children, syntax.span);
      case "quantifier": {
        const variables = syntax.targets.flatMap((target) => this.targets(target, scope));
        const signed = syntax.universal ? not : (term: Term): Term => term;
        return signed({ kind: "exists", variables, operands: [signed(truthOf(children[0], reporter))] });
      }
      case "substitution": {
        const [body, ...values] = children.map((child) => truthOf(child, reporter));
        const pairs = syntax.targets.flatMap((target, at) =>
          this.targets(target, scope).map((name) => ({ name, value: values[at] })),
        );
        const variables = pairs.map(({ name }) => name);
        const lastPlaces = new Map(variables.map((name, at) => [name, at]));
        const twice = variables.find((name, at) => lastPlaces.get(name) !== at);
        if (twice) reporter.fail("repeated-variable", `\`${twice}\` is given two values.`, syntax.span);
        return { kind: "substitution", variables, operands: [body, ...pairs.map(({ value }) => value)] };
      }
    }
  }

  private targets(target: Reference, scope: Scope): string[] {
    const named = this.named(target, scope);
    this.spend(named.length - 1, target.span);
    return named.filter((name) => {
      if (this.variables.has(name)) return true;
      if (this.definitions.has(name))
        this.reporter.fail("not-a-variable", `\`${name}\` is a definition, not a variable.`, target.span);
      const message = `\`${name}\` does not occur in this formula, so it changes nothing.`;
      this.reporter.add({ severity: "warning", code: "unused-target", message, span: target.span });
      return false;
    });
  }

  private definition(name: string, span: Span): Definition | undefined {
    const state = this.pending.get(name);
    if (state === "broken") this.reporter.abandon();
    if (state)
      this.reporter.fail(
        "used-before-definition",
        `\`${name}\` is used before its definition is complete.`,
        span,
      );
    this.used.add(name);
    return this.definitions.get(name);
  }

  private reference(reference: Reference, scope: Scope): Term {
    const { name, indices, span } = reference;
    for (let index = indices.length === 0 ? scope.index : null; index; index = index.outer) {
      this.reporter.budget.countWork();
      if (index.name === name.text) return constant(index.value);
    }
    const terms = this.spelled(reference, scope).map(
      (each) => this.definition(each, span)?.term ?? this.variable(each, span, scope),
    );
    if (!indices.some(isRange)) return terms[0];
    return {
      kind: "number",
      operator: "word",
      operands: terms.map((term) => truthOf({ term, span }, this.reporter)),
    };
  }

  private call(name: Name, operands: Operand[], span: Span): Term {
    const { reporter } = this;
    this.mention(name);
    const defined = this.definition(name.text, name.span);
    const arity = defined?.formals.length ?? (name.text === "ite" ? 3 : name.text === "bit" ? 2 : null);
    if (arity === null) {
      const message = `No function \`${name.text}\` is defined. For a conjunction, write \`&\` before the bracket.`;
      reporter.fail("unknown-function", message, name.span);
    }
    if (arity !== operands.length)
      reporter.fail("arity", `\`${name.text}\` takes ${arity} arguments, not ${operands.length}.`, span);
    if (defined) {
      const all = [{ term: defined.term, span }, ...operands].map((operand) => truthOf(operand, reporter));
      return { kind: "substitution", variables: defined.formals, operands: all };
    }
    if (name.text === "ite") return operate("?", operands, span, reporter);
    const [{ term: number }, { term: position }] = operands;
    if (position.kind !== "constant" || position.value < 0n)
      return reporter.fail("not-constant", "The position of a bit is a constant, from 0.", operands[1].span);
    return { kind: "bit", position: Number(position.value), operands: [number] };
  }
}

function isRange(syntax: Syntax): syntax is Syntax & { kind: "operation" } {
  return syntax.kind === "operation" && syntax.operator === "..";
}
