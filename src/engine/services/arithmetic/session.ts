/** Answers the commands of a document as an SMT solver does. */
import * as F from "../../arithmetic/formula";
import type { Sort } from "../../arithmetic/formula";
import { number, type Valuation, variable } from "../../arithmetic/term";
import type { Progress } from "../../base/budget";
import type { Diagnostic } from "../../base/diagnostic";
import type { TextDocument } from "../../base/source";
import { drain } from "../../base/steps";
import type { Command, Question } from "../../languages/arithmetic/script";
import { isSimpleSymbol } from "../../languages/arithmetic/smtlib/expressions";
import { printName } from "../../arithmetic/print";
import { circuitFor, Unsuited } from "./circuits";
import { isSmtlib, type Problem, readProblem, readScript } from "./problem";
import { type Answer, arithmeticBudget, matrixOf, solve, type SolveOptions } from "./solve";

export interface SolveListener {
  /** One response, without its line ending. */
  print?(text: string): void;
  report?(diagnostic: Diagnostic): void;
  answer?(answer: Answer, problem: Problem): void;
  progress?(progress: Progress): void;
}

export interface SolveReport {
  readonly diagnostics: readonly Diagnostic[];
  /** One for each `check-sat`, and none if a diagnostic is an error. */
  readonly answers: readonly Answer[];
}

/** The time limit is for the whole document. */
export function solveDocument(
  document: TextDocument,
  options: SolveOptions = {},
  listener: SolveListener = {},
): SolveReport {
  const budget = arithmeticBudget(options, listener.progress);
  const script = readScript(document);
  const diagnostics: Diagnostic[] = [];
  const answers: Answer[] = [];
  const report = (diagnostic: Diagnostic): void => {
    diagnostics.push(diagnostic);
    listener.report?.(diagnostic);
  };
  script.diagnostics.forEach(report);
  let latest: { problem: Problem; answer: Answer } | undefined;

  function respond(command: Command): string {
    switch (command.kind) {
      case "check": {
        const { problem } = command;
        const answer = drain(solve(problem, options, budget));
        latest = { problem, answer };
        answers.push(answer);
        listener.answer?.(answer, problem);
        if (answer.verdict === "unknown")
          report({
            severity: "warning",
            code: "limit-reached",
            message: answer.reason,
            span: answer.span ?? command.span,
          });
        return answer.verdict === "sat" && !isSmtlib(document)
          ? ["sat", ...equations(problem, answer.model)].join("\n")
          : answer.verdict;
      }
      case "print":
        return command.text;
      case "reason":
        return `(:reason-unknown "${latest?.answer.verdict === "unknown" ? latest.answer.reason.replaceAll('"', '""') : ""}")`;
      case "model":
      case "values": {
        if (latest?.answer.verdict !== "sat")
          return '(error "there is no model: the last answer was not sat")';
        const { problem } = latest;
        const { model } = latest.answer;
        if (command.kind === "model") return definitions(problem, model);
        const values = command.questions.map((question) =>
          drain(solve(asked(question, problem, model), {}, budget)),
        );
        const pairs = command.questions.flatMap(({ text, result, sort }, index) => {
          const answer = values[index];
          return answer.verdict === "sat" ? `(${text} ${smtlibValue(sort, answer.model.get(result))})` : [];
        });
        return pairs.length === values.length ? `(${pairs.join("\n ")})` : '(error "the budget ran out")';
      }
    }
  }

  for (const command of script.commands) {
    const response = respond(command);
    listener.print?.(response);
  }
  return { diagnostics, answers };
}

/** The circuit of the document's formula as it is written, in SMV. Null, with an error, if there is none. */
export function circuitOfDocument(document: TextDocument): {
  diagnostics: readonly Diagnostic[];
  text: string | null;
} {
  const { diagnostics, problem } = readProblem(document);
  try {
    return { diagnostics, text: problem && circuitFor(matrixOf(problem), arithmeticBudget({})).text };
  } catch (error) {
    if (!(error instanceof Unsuited)) throw error;
    const message = `There is no circuit for this formula: ${error.message}.`;
    const refusal = {
      severity: "error",
      code: "quantified-circuit",
      message,
      span: { start: 0, end: 0 },
    } as const;
    return { diagnostics: [...diagnostics, refusal], text: null };
  }
}

/** The problem whose one solution is the value that a question asks for. */
function asked({ formula, result, sort }: Question, problem: Problem, model: Valuation): Problem {
  const fixed = F.freeVariables(formula)
    .filter(({ name }) => name !== result)
    .map((free) => {
      const value = model.get(free.name) ?? 0n;
      return free.sort === "int"
        ? F.equal(variable(free.name), number(value))
        : F.iff(F.proposition(free.name), F.truth(value !== 0n));
    });
  return {
    ...problem,
    formula: F.and([...fixed, formula]),
    variables: [{ name: result, sort, written: result }],
  };
}

function smtlibValue(sort: Sort, value = 0n): string {
  return sort === "bool" ? String(value !== 0n) : value < 0n ? `(- ${-value})` : String(value);
}

function definitions({ variables }: Problem, model: Valuation): string {
  const lines = variables.map(({ name, sort, written }) => {
    const symbol = isSimpleSymbol(written) ? written : `|${written}|`;
    return `  (define-fun ${symbol} () ${sort === "int" ? "Int" : "Bool"} ${smtlibValue(sort, model.get(name))})`;
  });
  return ["(", ...lines, ")"].join("\n");
}

function equations({ variables }: Problem, model: Valuation): string[] {
  return variables.map(
    ({ name, sort, written }) =>
      `${printName(written)} = ${sort === "bool" ? model.get(name) !== 0n : model.get(name)}`,
  );
}
