/** What a solver would print for a script, command by command. */
import { LineMap } from "../../../engine/base/source";
import type { Steps } from "../../../engine/base/steps";
import { WORK_PER_SECOND } from "../../../engine/base/work";
import type { Command } from "../language/script";
import { onOneLine } from "../language/smtlib/expressions";
import type { Problem } from "../problem";
import { type Checked, respond } from "../responses";
import { type Answer, solve } from "../solve";
import { Allowance } from "../../../engine/runtime/allowance";
import type { ScriptRequest, ScriptResponse } from "./labTypes";

const MAX_SOLVING_WORK = 20 * WORK_PER_SECOND;
const MAX_REQUESTS = 500;
const MAX_REQUEST_LENGTH = 160;

export class Transcript {
  /** One for each check. */
  readonly problems: readonly Problem[];
  /** Whether the script has more commands with a response than are listed. */
  readonly isCut: boolean;
  private readonly listed: readonly Command[];
  private readonly answers = new Map<Problem, Answer>();

  constructor(commands: readonly Command[]) {
    const asking = commands.filter(({ kind }) => kind !== "success");
    this.problems = commands.flatMap((command) => (command.kind === "check" ? command.problem : []));
    this.listed = asking.slice(0, MAX_REQUESTS);
    this.isCut = asking.length > MAX_REQUESTS;
  }

  requests(text: string): ScriptRequest[] {
    const lines = new LineMap(text);
    let checks = 0;
    return this.listed.map(({ kind, span }) => ({
      // A check that the script leaves out has an empty span.
      text: onOneLine(text, span).slice(0, MAX_REQUEST_LENGTH) || "(check-sat)",
      span,
      line: lines.positionOf(span.start).line,
      check: kind === "check" ? checks++ : null,
    }));
  }

  /** The first answer to arrive is kept, so that the verdict and the values show one model. */
  *answer(problem: Problem): Steps<Answer, undefined> {
    const budget = new Allowance(MAX_SOLVING_WORK);
    const found = this.answers.get(problem) ?? (yield* budget.spend(solve(problem, {}, budget)));
    const answer = this.answers.get(problem) ?? found;
    this.answers.set(problem, answer);
    return answer;
  }

  *respond(hear: (response: ScriptResponse) => void): Steps<true, undefined> {
    let latest: Checked | null = null;
    for (const [request, command] of this.listed.entries()) {
      if (command.kind === "check")
        latest = { problem: command.problem, answer: yield* this.answer(command.problem) };
      const budget = new Allowance(MAX_SOLVING_WORK);
      const response = yield* budget.spend(respond(command, latest, (problem) => solve(problem, {}, budget)));
      hear({
        ...response,
        request,
        verdict: command.kind === "check" && latest ? latest.answer.verdict : null,
      });
      yield;
    }
    return true;
  }
}
