/** What `set-option`, `set-info` and `set-logic` say. */
import type { Span } from "../../../../engine/base/source";
import { replacement, type Reporter } from "../../../../engine/syntax/reporter";
import { nearestWord } from "../../../../engine/syntax/spelling";
import type { Name } from "../syntax";
import type { SExpression } from "./expressions";

/** With their first values. Models, assertions and assignments are kept without being asked for. */
const FLAGS = {
  ":print-success": false,
  ":global-declarations": false,
  ":produce-models": true,
  ":produce-assertions": true,
  ":produce-assignments": true,
};
export type Flag = keyof typeof FLAGS;

/** As SMT-LIB 2.0 and z3 spell them. */
const SYNONYMS = new Map<string, Flag>([
  [":interactive-mode", ":produce-assertions"],
  [":global-decls", ":global-declarations"],
  [":model", ":produce-models"],
]);

/** Options that have one value only. */
const FIXED = new Map([
  [":produce-proofs", "false"],
  [":produce-unsat-cores", "false"],
  [":produce-unsat-assumptions", "false"],
  [":regular-output-channel", '"stdout"'],
  [":diagnostic-output-channel", '"stderr"'],
  [":reproducible-resource-limit", "0"],
  [":random-seed", "0"],
  [":verbosity", "0"],
  [":incremental", "true"],
]);

const LOGIC = /^(ALL|ALL_SUPPORTED|HORN|(QF_)?(?=.)(AX?)?(UF)?(BV)?(FP)?(DT)?S?(FD|[IR]DL|[LN](I|R|IR)A)?)$/;

export class Options {
  readonly flags = { ...FLAGS };
  logic: Name | null = null;
  /** What the script says the next check will answer. */
  private status: "sat" | "unsat" | null = null;

  constructor(private readonly reporter: Reporter) {}

  /** Whether the option is followed. If it is not, a warning says so. */
  set(option: Name, value: SExpression | undefined): boolean {
    const written = value?.kind === "list" ? undefined : value?.text;
    const flag = flagNamed(option.text);
    if (flag) {
      if (written !== "true" && written !== "false")
        this.reporter.fail("syntax", `\`${option.text}\` is \`true\` or \`false\`.`, (value ?? option).span);
      this.flags[flag] = written === "true";
      return true;
    }
    if (written !== undefined && FIXED.get(option.text) === written) return true;
    const near = FIXED.has(option.text) ? undefined : nearestWord(option.text, Object.keys(FLAGS));
    const advice =
      option.text === ":timeout" ? " `munu solve` has `--timeout`." : near ? ` Is \`${near}\` meant?` : "";
    const message = `Munu does not follow the option \`${option.text}\`.${advice}`;
    this.warn("unsupported-option", message, option.span, near ? replacement(option.span, near) : {});
    return false;
  }

  get(option: string): string {
    const flag = flagNamed(option);
    return flag ? String(this.flags[flag]) : (FIXED.get(option) ?? "unsupported");
  }

  setLogic(logic: Name): void {
    if (this.logic) this.warn("second-logic", `The logic is already \`${this.logic.text}\`.`, logic.span);
    else if (!LOGIC.test(logic.text))
      this.warn(
        "unknown-logic",
        `\`${logic.text}\` is not a logic of SMT-LIB. Munu decides \`LIA\`.`,
        logic.span,
      );
    this.logic ??= logic;
  }

  setInfo({ text }: Name, value: SExpression | undefined): void {
    if (text !== ":status") return;
    const status = value?.kind === "symbol" ? value.text : null;
    this.status = status === "sat" || status === "unsat" ? status : null;
  }

  takeStatus(): "sat" | "unsat" | null {
    const { status } = this;
    this.status = null;
    return status;
  }

  private warn(code: string, message: string, span: Span, details = {}): void {
    this.reporter.add({ severity: "warning", code, message, span, ...details });
  }
}

function flagNamed(option: string): Flag | undefined {
  return Object.hasOwn(FLAGS, option) ? (option as Flag) : SYNONYMS.get(option);
}
