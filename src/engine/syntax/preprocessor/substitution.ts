/** Puts a call's arguments into a macro's body, and carries out its `#` and `##`. */
import { type Macro, REST, spelt } from "./macros";
import { type Dialect, type SourceToken, spellingAt } from "./tokens";

export interface Call {
  readonly macro: Macro;
  readonly dialect: Dialect;
  /** As they are written. `REST` has none if the call does not even have its comma. */
  readonly actuals: readonly (readonly SourceToken[])[];
  expanded(index: number): readonly SourceToken[];
  /** Counts tokens against the limits. */
  count(tokens: readonly SourceToken[]): void;
  fail(message: string): never;
}

export function substitute(call: Call): SourceToken[] {
  const { body, parameters } = call.macro;
  const result: SourceToken[] = [];
  /** Whether the left side of a `##` here would be an empty argument. */
  let isLeftEmpty = false;
  let isSpaceDue = false;
  for (let at = 0; at < body.length; at++) {
    if (body[at].text === "##") continue;
    const first = body[at];
    const isPasted = body[at - 1]?.text === "##";
    // As in GCC, `, ## __VA_ARGS__` pastes nothing, and loses its comma if there are no more arguments.
    const isOptionalComma = isPasted && first.text === REST && body[at - 2].text === ",";
    if (isOptionalComma && call.actuals.length < (parameters?.size ?? 0)) result.pop();
    const isQuoted = first.text === "#" && parameters !== null;
    if (isQuoted) at++;
    const tokens = operandAt(call, at, isQuoted, isPasted || body[at + 1]?.text === "##");
    call.count(tokens);
    isSpaceDue ||= first.isSpaced && !isPasted && at > Number(isQuoted);
    for (const [index, token] of tokens.entries()) {
      if (index > 0 || isOptionalComma) result.push(token);
      else if (isPasted && !isLeftEmpty) result.push(pasted(call, result.pop() as SourceToken, token));
      else result.push({ ...token, isSpaced: isSpaceDue });
    }
    isSpaceDue &&= tokens.length === 0;
    isLeftEmpty = tokens.length === 0 && (!isPasted || isLeftEmpty);
  }
  return result;
}

function operandAt(call: Call, at: number, isQuoted: boolean, isPasted: boolean): readonly SourceToken[] {
  const token = call.macro.body[at];
  const index = call.macro.parameters?.get(token.text);
  if (index === undefined) return [token];
  const actual = call.actuals.at(index) ?? [];
  if (!isQuoted) return isPasted ? actual : call.expanded(index);
  const text = spelt(actual, (each) => (/^["']/.test(each) ? each.replace(/["\\]/g, "\\$&") : each));
  return [{ ...token, kind: "symbol", text: `"${text}"`, isMade: true }];
}

function pasted(call: Call, left: SourceToken, right: SourceToken): SourceToken {
  const text = left.text + right.text;
  const spelling = spellingAt(text, 0, call.dialect);
  if (spelling.text !== text)
    call.fail(`\`##\` cannot make one token of \`${left.text}\` and \`${right.text}\`.`);
  const token = { ...left, ...spelling, isMade: true, isFinal: false };
  call.count([token]);
  return token;
}
