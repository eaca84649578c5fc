/** Reads an SMT-LIB 2 script. The whole script is read before any of it is answered. */
import type { Budget } from "../../../../engine/base/budget";
import type { OutlineEntry } from "../../../../engine/syntax/editing/description";
import { Reporter } from "../../../../engine/syntax/reporter";
import { Elaborator } from "../elaboration";
import { enforce } from "../limits";
import { SMTLIB_OPERATORS } from "../operators";
import type { Script } from "../script";
import { headOf, readSExpressions, type SExpression } from "./expressions";
import { Interpreter } from "./interpreter";

const START = { start: 0, end: 0 };

/** Throws `BudgetExceeded` if the budget runs out. */
export function readSmtlib(text: string, budget?: Budget): Script {
  const reporter = new Reporter(budget);
  let elaborator: Elaborator | undefined;
  let outline: OutlineEntry[] = [];
  const commands = reporter.guard(() => {
    enforce("file-size", text.length, START, reporter);
    const { items, symbols } = readSExpressions(text, reporter);
    const exit = items.findIndex((item) => headOf(item) === "exit");
    const live = exit < 0 ? items : items.slice(0, exit + 1);
    if (live.length < items.length) {
      const message = "This comes after `(exit)`, so neither it nor what follows is carried out.";
      reporter.add({ severity: "warning", code: "after-exit", message, span: items[live.length].span });
    }
    outline = live.flatMap(outlineOf);
    const dialect = { operators: SMTLIB_OPERATORS, declaresByUse: false };
    elaborator = new Elaborator(text, symbols, dialect, "integers", reporter);
    const interpreter = new Interpreter(text, elaborator, reporter);
    for (const item of live) {
      if (reporter.attempt(() => interpreter.carryOut(item)) !== null) continue;
      const name = declaredBy(item);
      if (name) elaborator.excuse(name);
    }
    const { commands } = interpreter;
    if (reporter.errorCount > 0 || commands.some(({ kind }) => kind === "check")) return commands;
    const span =
      live.at(-1)?.span ?? reporter.fail("empty-document", "There is no command in this script.", START);
    const message = "There is no `(check-sat)`, so one is taken to follow the last command.";
    reporter.add({ severity: "warning", code: "no-check-sat", message, span });
    interpreter.check([], { start: span.end, end: span.end });
    return commands;
  });
  return {
    diagnostics: reporter.diagnostics,
    commands: commands && reporter.errorCount === 0 ? commands : [],
    symbols: elaborator?.names.symbols ?? [],
    outline,
  };
}

function declaredBy(item: SExpression): (SExpression & { readonly text: string }) | undefined {
  const name = item.kind === "list" && /^(declare|define)-/.test(headOf(item) ?? "") && item.items.at(1);
  return name && name.kind === "symbol" ? name : undefined;
}

function outlineOf(item: SExpression): OutlineEntry[] {
  const { span } = item;
  const head = headOf(item) ?? "";
  const name = declaredBy(item);
  if (name)
    return [{ name: name.text || "||", kind: head.startsWith("declare") ? "variable" : "definition", span }];
  return /^(assert|check-sat)/.test(head) ? [{ name: head, kind: "property", span }] : [];
}
