/** The commands of an SMT-LIB 2 script. The whole script is read before any of it is answered. */
import type { Formula } from "../../../arithmetic/formula";
import type { OutlineEntry } from "../../editing/description";
import { replacement, Reporter } from "../../syntax/reporter";
import { nearestWord } from "../../syntax/spelling";
import { Elaborator } from "../elaboration";
import { enforce } from "../limits";
import { SMTLIB_OPERATORS } from "../operators";
import type { Command, Script } from "../script";
import { type List, readSExpressions, type SExpression } from "./expressions";
import { headOf, TermReader } from "./terms";

export const COMMANDS: Readonly<Record<string, string>> = {
  "set-logic": "(set-logic LIA)",
  "set-info": "(set-info :keyword value)",
  "set-option": "(set-option :keyword value)",
  "declare-const": "(declare-const name Sort)",
  "declare-fun": "(declare-fun name () Sort)",
  "define-const": "(define-const name Sort term)",
  "define-fun": "(define-fun name ((name Sort) …) Sort term)",
  "define-sort": "(define-sort Name () Sort)",
  assert: "(assert formula)",
  "check-sat": "(check-sat)",
  "check-sat-assuming": "(check-sat-assuming (formula …))",
  "get-model": "(get-model)",
  "get-value": "(get-value (term …))",
  "get-info": "(get-info :keyword)",
  push: "(push 1)",
  pop: "(pop 1)",
  reset: "(reset)",
  "reset-assertions": "(reset-assertions)",
  echo: '(echo "text")',
  exit: "(exit)",
};

/** Requests that a solver may answer with `unsupported`, since no later answer depends on them. */
const DECLINED = /^get-(assertions|assignment|option|proof|unsat-assumptions|unsat-core)$/;
const OTHER_THEORIES = /^(declare-(sort|datatypes?)|define-funs?-rec|m(in|ax)imize|assert-soft)$/;

export function readSmtlib(text: string): Script {
  const reporter = new Reporter();
  let reader: ScriptReader | undefined;
  reporter.guard(() => {
    enforce("file-size", text.length, { start: 0, end: 0 }, reporter);
    const { items, symbols } = readSExpressions(text, reporter);
    const elaborator = new Elaborator(
      text,
      symbols,
      { operators: SMTLIB_OPERATORS, declaresByUse: false },
      "integers",
      reporter,
    );
    reader = new ScriptReader(elaborator, reporter);
    reader.read(items);
  });
  return {
    diagnostics: reporter.diagnostics,
    commands: reader && reporter.errorCount === 0 ? reader.commands : [],
    symbols: reader?.elaborator.names.symbols ?? [],
    outline: reader?.outline ?? [],
  };
}

class ScriptReader {
  readonly commands: Command[] = [];
  readonly outline: OutlineEntry[] = [];
  private readonly terms: TermReader;
  private readonly assertions: Formula[] = [];
  /** One for each `push`, which may have opened several levels. */
  private readonly marks: { assertions: number; globals: number; levels: number }[] = [];

  constructor(
    readonly elaborator: Elaborator,
    private readonly reporter: Reporter,
  ) {
    this.terms = new TermReader(reporter);
  }

  read(items: readonly SExpression[]): void {
    const exit = items.findIndex((item) => headOf(item) === "exit");
    for (const item of exit < 0 ? items : items.slice(0, exit)) {
      if (this.reporter.attempt(() => this.command(item)) !== null) continue;
      const name =
        item.kind === "list" && /^(declare|define)-/.test(headOf(item) ?? "") ? item.items.at(1) : undefined;
      if (name?.kind === "symbol") this.elaborator.excuse(name);
    }
    if (this.reporter.errorCount > 0 || this.commands.some(({ kind }) => kind === "check")) return;
    const span = items.at(-1)?.span;
    if (!span)
      return this.reporter.error("empty-document", "There is no command in this script.", {
        start: 0,
        end: 0,
      });
    this.reporter.add({
      severity: "warning",
      code: "no-check-sat",
      message: "There is no `(check-sat)`, so one is taken to follow the last command.",
      span,
    });
    this.commands.push({ kind: "check", problem: this.elaborator.problem(this.assertions), span });
  }

  private command(list: SExpression): void {
    const { terms, elaborator, commands } = this;
    const { span } = list;
    const head = headOf(list);
    if (list.kind !== "list" || head === null)
      return this.reporter.fail("syntax", "Expected a command in brackets, such as `(assert …)`.", span);
    const operands = (count: number): readonly SExpression[] => terms.operands(list, count, COMMANDS[head]);
    this.addToOutline(head, list);
    switch (head) {
      case "set-logic":
      case "set-info":
      case "set-option":
        return;
      case "declare-const":
      case "declare-fun": {
        const [name, ...rest] = operands(head === "declare-fun" ? 3 : 2);
        if (rest.length > 1 && terms.list(rest[0], "the sorts of the parameters").length > 0) {
          const message = `\`${terms.name(name).text}\` is an uninterpreted function. Munu decides only integers and Booleans.`;
          this.reporter.fail("unsupported-function", message, name.span);
        }
        return void elaborator.declare({ name: terms.name(name), sort: terms.sort(rest[rest.length - 1]) });
      }
      case "define-const": {
        const [name, sort, body] = operands(3);
        return elaborator.define(terms.name(name), [], terms.sort(sort), terms.term(body));
      }
      case "define-fun": {
        const [name, parameters, sort, body] = operands(4);
        return elaborator.define(
          terms.name(name),
          terms.binders(parameters),
          terms.sort(sort),
          terms.term(body),
        );
      }
      case "define-sort": {
        const [name, , sort] = operands(3);
        return void terms.sorts.set(terms.name(name).text, terms.sort(sort));
      }
      case "assert":
        return void this.assertions.push(elaborator.formula(terms.term(operands(1)[0])));
      case "check-sat":
      case "check-sat-assuming": {
        const assumed = operands(head === "check-sat" ? 0 : 1).flatMap((item) =>
          terms.list(item, "the assumptions"),
        );
        const assumptions = assumed.map((item) => elaborator.formula(terms.term(item)));
        return void commands.push({
          kind: "check",
          problem: elaborator.problem([...this.assertions, ...assumptions]),
          span,
        });
      }
      case "get-model":
        return void commands.push({ kind: "model", span });
      case "get-value": {
        const questions = terms
          .list(operands(1)[0], "the terms")
          .map((item) => elaborator.question(terms.term(item)));
        return void commands.push({ kind: "values", questions, span });
      }
      case "get-info":
      case "echo": {
        const [word] = operands(1);
        if (word.kind !== "other")
          return this.reporter.fail("syntax", `This is written \`${COMMANDS[head]}\`.`, span);
        if (word.text === ":reason-unknown") return void commands.push({ kind: "reason", span });
        const text = head === "echo" ? word.text : word.text === ":name" ? '(:name "Munu")' : "unsupported";
        return void commands.push({ kind: "print", text, span });
      }
      case "push":
        return void this.marks.push({
          assertions: this.assertions.length,
          globals: elaborator.names.globals.size,
          levels: this.levels(list),
        });
      case "pop":
        return this.pop(list);
      case "reset":
      case "reset-assertions":
        this.marks.length = this.assertions.length = 0;
        return elaborator.names.truncate(0);
      default:
        return this.unknown(head, list);
    }
  }

  private levels(list: List): number {
    if (list.items.length === 1) return 1;
    const [count] = this.terms.operands(list, 1, `(${headOf(list)} 1)`);
    if (count.kind === "number" && /^\d{1,9}$/.test(count.text)) return Number(count.text);
    return this.reporter.fail("syntax", "Expected a number of levels here.", count.span);
  }

  private pop(list: List): void {
    for (let left = this.levels(list); left > 0;) {
      const mark =
        this.marks.at(-1) ??
        this.reporter.fail("pop-without-push", "This pops more levels than were pushed.", list.span);
      const taken = Math.min(left, mark.levels);
      left -= taken;
      if ((mark.levels -= taken) === 0) this.marks.pop();
      this.assertions.length = mark.assertions;
      this.elaborator.names.truncate(mark.globals);
    }
  }

  private unknown(head: string, list: List): void {
    const { span } = list.items[0];
    const message = `Munu does not support the command \`${head}\`.`;
    if (OTHER_THEORIES.test(head)) this.reporter.fail("unsupported-command", message, span);
    if (!DECLINED.test(head)) {
      const near = nearestWord(head, Object.keys(COMMANDS));
      this.reporter.fail(
        "unknown-command",
        `\`${head}\` is not a command.${near ? ` Is \`${near}\` meant?` : ""}`,
        span,
        near ? replacement(span, near) : undefined,
      );
    }
    this.reporter.add({ severity: "warning", code: "unsupported-command", message, span });
    this.commands.push({ kind: "print", text: "unsupported", span: list.span });
  }

  private addToOutline(head: string, { items, span }: List): void {
    const name = items.at(1);
    if (/^(declare|define)-/.test(head) && name?.kind === "symbol")
      this.outline.push({
        name: name.text || "||",
        kind: head.startsWith("declare") ? "variable" : "definition",
        span,
      });
    else if (/^(assert|check-sat)/.test(head)) this.outline.push({ name: head, kind: "property", span });
  }
}
