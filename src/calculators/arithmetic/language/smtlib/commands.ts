/** The commands of SMT-LIB 2.6, and those of z3 that its tutorials use. */
import { replacement, type Reporter } from "../../../../engine/syntax/reporter";
import { nearestWord } from "../../../../engine/syntax/spelling";
import type { Name } from "../syntax";

export const COMMANDS: Readonly<Record<string, string>> = {
  "set-logic": "(set-logic LIA)",
  "set-info": "(set-info :keyword value)",
  "set-option": "(set-option :keyword value)",
  "declare-const": "(declare-const name Sort)",
  "declare-fun": "(declare-fun name () Sort)",
  "define-const": "(define-const name Sort term)",
  "define-fun": "(define-fun name ((name Sort) …) Sort term)",
  "define-sort": "(define-sort Name (Parameter …) Sort)",
  assert: "(assert formula)",
  "check-sat": "(check-sat)",
  "check-sat-assuming": "(check-sat-assuming (formula …))",
  "get-model": "(get-model)",
  "get-value": "(get-value (term …))",
  "get-info": "(get-info :keyword)",
  "get-option": "(get-option :keyword)",
  "get-assertions": "(get-assertions)",
  "get-assignment": "(get-assignment)",
  eval: "(eval term)",
  push: "(push 1)",
  pop: "(pop 1)",
  reset: "(reset)",
  "reset-assertions": "(reset-assertions)",
  echo: '(echo "text")',
  exit: "(exit)",
};

/** Requests that a solver may answer with `unsupported`, since no later answer depends on them. */
const DECLINED = /^(get-(proof|unsat-assumptions|unsat-core)|simplify|display|help)$/;
const REFUSED =
  /^(declare-(sort|datatypes?|rel|var)|define-funs?-rec|m(in|ax)imize|assert-soft|check-sat-using|apply|get-objectives)$/;

/** Reports a command that is not among `COMMANDS`. Fails, unless it can be answered with `unsupported`. */
export function reportOtherCommand({ text, span }: Name, reporter: Reporter): void {
  const message = `Munu does not support the command \`${text}\`.`;
  if (DECLINED.test(text))
    return reporter.add({ severity: "warning", code: "unsupported-command", message, span });
  if (REFUSED.test(text)) reporter.fail("unsupported-command", message, span);
  const near = nearestWord(text, Object.keys(COMMANDS));
  reporter.fail(
    "unknown-command",
    `\`${text}\` is not a command.${near ? ` Is \`${near}\` meant?` : ""}`,
    span,
    near ? replacement(span, near) : undefined,
  );
}
