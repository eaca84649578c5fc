/** Answers the commands of a script as an SMT solver does. */
import * as F from "../../engine/arithmetic/formula";
import type { Sort } from "../../engine/arithmetic/formula";
import { printName } from "../../engine/arithmetic/print";
import { number, type Valuation, variable } from "../../engine/arithmetic/term";
import type { Steps } from "../../engine/base/steps";
import type { Command, Problem, Question } from "./language/script";
import { printSymbol } from "./language/smtlib/expressions";
import type { Answer } from "./solve";

export interface Checked {
  readonly problem: Problem;
  readonly answer: Answer;
}

export interface Response {
  readonly text: string;
  readonly isError: boolean;
}

type Decide = (problem: Problem) => Steps<Answer, undefined>;

const said = (text: string): Response => ({ text, isError: false });
const error = (reason: string): Response => ({ text: `(error ${quoted(reason)})`, isError: true });

/** @param latest the last check so far, which is `command` if that is one */
export function* respond(
  command: Command,
  latest: Checked | null,
  decide: Decide,
): Steps<Response, undefined> {
  switch (command.kind) {
    case "check":
      return said(latest?.answer.verdict ?? "unknown");
    case "success":
      return said("success");
    case "print":
      return said(command.text);
    case "error":
      return error(command.reason);
    case "reason":
      return said(
        `(:reason-unknown ${quoted(latest?.answer.verdict === "unknown" ? latest.answer.reason : "")})`,
      );
    case "model":
    case "value":
    case "values": {
      if (latest?.answer.verdict !== "sat") return error("there is no model: the last answer was not sat");
      const { problem } = latest;
      const { model } = latest.answer;
      if (command.kind === "model") return said(definitions(problem, model));
      const pairs: string[] = [];
      for (const question of command.kind === "value" ? [command.question] : command.questions) {
        const answer = yield* decide(asked(question, problem, model));
        if (answer.verdict !== "sat") return error("the budget ran out");
        const value = smtlibValue(question.sort, answer.model.get(question.result));
        if (command.kind === "value") return said(value);
        pairs.push(`(${question.text} ${value})`);
      }
      return said(`(${pairs.join("\n ")})`);
    }
  }
}

function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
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
    const symbol = printSymbol(written);
    return `  (define-fun ${symbol} () ${sort === "int" ? "Int" : "Bool"} ${smtlibValue(sort, model.get(name))})`;
  });
  return ["(", ...lines, ")"].join("\n");
}

/** A model in the friendly notation. */
export function equations({ variables }: Problem, model: Valuation): string[] {
  return variables.map(
    ({ name, sort, written }) =>
      `${printName(written)} = ${sort === "bool" ? model.get(name) !== 0n : model.get(name)}`,
  );
}
