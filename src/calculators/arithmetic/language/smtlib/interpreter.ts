/** Follows a script's commands as SMT-LIB 2.6 defines them, and leaves a list of what is to be decided and printed. */
import type { Span } from "../../../../engine/base/source";
import type { Reporter } from "../../../../engine/syntax/reporter";
import type { Elaborator } from "../elaboration";
import { enforce } from "../limits";
import type { Command, Question } from "../script";
import type { Expression, Name } from "../syntax";
import { AssertionStack } from "./assertionStack";
import { COMMANDS, reportOtherCommand } from "./commands";
import { headOf, type List, onOneLine, type SExpression } from "./expressions";
import { type Flag, Options } from "./options";
import { TermReader } from "./terms";

const INFO = new Map([
  [":name", '"Munu"'],
  [":authors", '"The Munu project"'],
  [":error-behavior", "continued-execution"],
]);

export class Interpreter {
  readonly commands: Command[] = [];
  private readonly terms: TermReader;
  private readonly stack: AssertionStack;
  private options: Options;
  /** Whether the last check is about the present assertions. Null before the first. */
  private isChecked: boolean | null = null;
  /** Assertions and names, counted again for each command that lists them. */
  private size = 0;

  constructor(
    private readonly text: string,
    private readonly elaborator: Elaborator,
    private readonly reporter: Reporter,
  ) {
    this.terms = new TermReader(reporter);
    this.stack = new AssertionStack(elaborator.names, this.terms.sorts);
    this.options = new Options(reporter);
  }

  carryOut(list: SExpression): void {
    const { span } = list;
    const head = headOf(list);
    if (list.kind !== "list" || head === null)
      return this.reporter.fail("syntax", "Expected a command in brackets, such as `(assert …)`.", span);
    this.reporter.budget.countWork();
    const wasConfirming = this.options.flags[":print-success"];
    const before = this.commands.length;
    this.dispatch(head, list);
    const confirms = this.options.flags[":print-success"] || (wasConfirming && head === "reset");
    if (confirms && this.commands.length === before) this.commands.push({ kind: "success", span });
    const { logic } = this.options;
    const quantifier = this.terms.firstQuantifier;
    if (!quantifier || !logic?.text.startsWith("QF_")) return;
    const message = `The logic \`${logic.text}\` has no quantifiers. Munu decides this, but other solvers refuse it.`;
    this.reporter.add({ severity: "warning", code: "outside-logic", message, span: quantifier });
  }

  check(assumed: readonly SExpression[], span: Span): void {
    const { elaborator, terms, stack, options } = this;
    const assumptions = assumed.map((item) => elaborator.formula(terms.term(item)));
    this.spend(span);
    const problem = elaborator.problem([...stack.assertions.map(({ formula }) => formula), ...assumptions]);
    this.commands.push({ kind: "check", problem, expected: options.takeStatus() ?? undefined, span });
    this.isChecked = true;
  }

  private dispatch(head: string, list: List): void {
    const { terms, elaborator, stack, options, reporter } = this;
    const { span } = list;
    const operands = (count: number): readonly SExpression[] => terms.operands(list, count, COMMANDS[head]);
    const attribute = (): [Name, SExpression | undefined] => {
      const [keyword, value] = operands(list.items.length === 2 ? 1 : 2);
      return [terms.keyword(keyword), value];
    };
    const print = (text: string): void => void this.commands.push({ kind: "print", text, span });
    const isGlobal = options.flags[":global-declarations"];
    switch (head) {
      case "set-logic":
        return options.setLogic(terms.name(operands(1)[0]));
      case "set-info":
        return options.setInfo(...attribute());
      case "set-option": {
        const isFollowed = options.set(...attribute());
        if (options.flags[":global-declarations"] !== isGlobal && !stack.isEmpty)
          reporter.fail(
            "late-option",
            "This option must be set before anything is declared, asserted or pushed.",
            span,
          );
        // Otherwise the first line stays the verdict, which is all that many callers read.
        return isFollowed || !options.flags[":print-success"] ? undefined : print("unsupported");
      }
      case "declare-const":
      case "declare-fun": {
        const [name, ...rest] = operands(head === "declare-fun" ? 3 : 2);
        if (rest.length > 1 && terms.list(rest[0], "the sorts of the parameters").length > 0) {
          const message = `\`${terms.name(name).text}\` is an uninterpreted function. Munu decides only integers and Booleans.`;
          reporter.fail("unsupported-function", message, name.span);
        }
        return void elaborator.declare({
          name: terms.newName(name),
          sort: terms.sorts.read(rest[rest.length - 1]),
        });
      }
      case "define-const": {
        const [name, sort, body] = operands(3);
        return elaborator.define(terms.newName(name), [], terms.sorts.read(sort), terms.term(body));
      }
      case "define-fun": {
        const [name, parameters, sort, body] = operands(4);
        return elaborator.define(
          terms.newName(name),
          terms.binders(parameters),
          terms.sorts.read(sort),
          terms.term(body),
        );
      }
      case "define-sort": {
        const [name, parameters, sort] = operands(3);
        const names = terms.list(parameters, "the parameters").map((item) => terms.name(item));
        return terms.sorts.define(terms.name(name), terms.distinct(names), sort);
      }
      case "assert": {
        const [term] = operands(1);
        const formula = elaborator.formula(terms.term(term));
        stack.assertions.push({ formula, text: () => onOneLine(this.text, term.span) });
        return this.outdateModel();
      }
      case "check-sat":
        // z3 takes assumptions here too.
        return this.check(list.items.slice(1), span);
      case "check-sat-assuming":
        return this.check(terms.list(operands(1)[0], "the assumptions"), span);
      case "get-model":
        operands(0);
        return this.askOfModel({ kind: "model", span }, ":produce-models");
      case "get-value": {
        const asked = terms.list(operands(1)[0], "the terms");
        if (asked.length === 0) reporter.fail("syntax", `This is written \`${COMMANDS[head]}\`.`, span);
        const questions = asked.map((item) => this.question(terms.term(item), item.span));
        return this.askOfModel({ kind: "values", questions, span }, ":produce-models");
      }
      case "eval": {
        // Every model here is complete, which is all that z3's `:completion` asks for.
        const isCompleted = list.items.length === 4 && terms.keyword(list.items[2]).text === ":completion";
        const [term] = operands(isCompleted ? 3 : 1);
        const question = this.question(terms.term(term), term.span);
        return this.askOfModel({ kind: "value", question, span }, ":produce-models");
      }
      case "get-assignment": {
        operands(0);
        this.spend(span);
        const questions = elaborator.names.labels.map((name) =>
          this.question({ kind: "apply", head: name, operands: [], span: name.span }, name.span),
        );
        return this.askOfModel({ kind: "values", questions, span }, ":produce-assignments");
      }
      case "get-assertions": {
        operands(0);
        if (!options.flags[":produce-assertions"])
          return this.refuseRequest("`:produce-assertions` is false", span);
        const text = `(${stack.assertions.map((assertion) => assertion.text()).join("\n ")})`;
        this.spend(span, text.length);
        return print(text);
      }
      case "get-option":
        return print(options.get(terms.keyword(operands(1)[0]).text));
      case "get-info": {
        const { text } = terms.keyword(operands(1)[0]);
        if (text === ":reason-unknown") return void this.commands.push({ kind: "reason", span });
        const value = text === ":assertion-stack-levels" ? stack.levels : INFO.get(text);
        return print(value === undefined ? "unsupported" : `(${text} ${value})`);
      }
      case "echo": {
        const [word] = operands(1);
        if (word.kind === "other" && word.text.startsWith('"')) return print(word.text);
        return reporter.fail("syntax", `This is written \`${COMMANDS[head]}\`.`, span);
      }
      case "push":
        stack.push(this.levels(list));
        return this.outdateModel();
      case "pop": {
        const levels = this.levels(list);
        if (levels > stack.levels)
          reporter.fail("pop-without-push", "This pops more levels than were pushed.", span);
        stack.pop(levels, isGlobal);
        return this.outdateModel();
      }
      case "reset":
      case "reset-assertions":
        operands(0);
        stack.clear(isGlobal && head !== "reset");
        if (head === "reset") [this.options, terms.firstQuantifier] = [new Options(reporter), null];
        return this.outdateModel();
      case "exit":
        return void operands(0);
      default:
        reportOtherCommand(terms.name(list.items[0]), reporter);
        return print("unsupported");
    }
  }

  private levels(list: List): number {
    if (list.items.length === 1) return 1;
    const [count] = this.terms.operands(list, 1, `(${headOf(list)} 1)`);
    if (count.kind === "number" && /^\d{1,9}$/.test(count.text)) return Number(count.text);
    return this.reporter.fail("syntax", "Expected a number of levels here.", count.span);
  }

  private question(term: Expression, span: Span): Question {
    return this.elaborator.question(term, onOneLine(this.text, span));
  }

  /** The standard also gives a model up at a declaration. It still satisfies the assertions then, so it is kept. */
  private outdateModel(): void {
    this.isChecked &&= false;
  }

  private askOfModel(command: Command, needed: Flag): void {
    const { span } = command;
    if (!this.options.flags[needed]) this.refuseRequest(`\`${needed}\` is false`, span);
    else if (this.isChecked === null) this.refuseRequest("there is no model before `check-sat`", span);
    else if (this.isChecked) this.commands.push(command);
    else this.refuseRequest("there is no model: the assertions changed after `check-sat`", span);
  }

  private refuseRequest(reason: string, span: Span): void {
    const message = `This is answered with an error, since ${reason}.`;
    this.reporter.add({ severity: "warning", code: "unanswerable-request", message, span });
    this.commands.push({ kind: "error", reason: reason.replaceAll("`", ""), span });
  }

  private spend(
    span: Span,
    amount = this.stack.assertions.length + this.elaborator.names.globals.size,
  ): void {
    this.reporter.budget.countWork(amount);
    enforce("script-size", (this.size += amount), span, this.reporter);
  }
}
