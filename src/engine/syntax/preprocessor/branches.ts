/** Which branches of `#if … #elif … #else … #endif` are taken. */
import type { Reporter } from "../reporter";
import { holds, isDefined } from "./conditions";
import type { Environment } from "./expansion";
import { macroName } from "./macros";
import type { SourceToken } from "./tokens";

interface Conditional {
  readonly opening: SourceToken;
  /** `waiting` until a branch is taken. One inside a skipped branch is `done` from the start. */
  state: "waiting" | "taking" | "done";
  hasElse: boolean;
}

export const isConditional = (word: string): boolean => /^((el)?if(n?def)?|else|endif)$/.test(word);

export function demandNoMore(word: SourceToken, extra: SourceToken | undefined, reporter: Reporter): void {
  if (extra) reporter.error("preprocessor", `Expected the end of this \`#${word.text}\` line.`, extra);
}

export class Branches {
  private readonly open: Conditional[] = [];

  constructor(private readonly environment: Environment) {}

  get isSkipping(): boolean {
    return (this.open.at(-1)?.state ?? "taking") !== "taking";
  }

  obey(word: SourceToken, line: readonly SourceToken[]): void {
    const { reporter } = this.environment;
    if (word.text.startsWith("if"))
      this.open.push({ opening: word, state: this.isSkipping ? "done" : "waiting", hasElse: false });
    const inner =
      this.open.at(-1) ?? reporter.fail("preprocessor", `This \`#${word.text}\` has no \`#if\`.`, word);
    const isInSkipped = (this.open.at(-2)?.state ?? "taking") !== "taking";
    if (!word.text.includes("if") || word.text === "endif")
      demandNoMore(word, isInSkipped ? undefined : line[0], reporter);
    if (word.text === "endif") return void this.open.pop();
    if (inner.hasElse) reporter.error("preprocessor", `\`#${word.text}\` cannot follow \`#else\`.`, word);
    inner.hasElse ||= word.text === "else";
    if (inner.state !== "waiting") inner.state = "done";
    else if (this.test(word, line)) inner.state = "taking";
  }

  finish(): void {
    for (const { opening } of this.open)
      this.environment.reporter.error(
        "preprocessor",
        `This \`#${opening.text}\` has no \`#endif\`.`,
        opening,
      );
  }

  private test(word: SourceToken, line: readonly SourceToken[]): boolean {
    const { environment } = this;
    if (word.text === "else") return true;
    if (word.text.endsWith("if")) return holds(environment, word, line);
    const name = macroName(word, line[0], environment.reporter);
    demandNoMore(word, line[1], environment.reporter);
    return isDefined(environment, name) !== word.text.endsWith("ndef");
  }
}
