// SMV models against NuSMV: each verdict, the count of reachable states, whether a deadlock is
// reachable, and whether the file is accepted at all.
import { readFileSync } from "node:fs";
import { dirname, posix } from "node:path";
import type { CheckReport, Diagnostic, LineMap } from "../../../src/engine";
import { expectedRows, rowsBelow } from "../corpus";
import { allAnswers, type Case, type Engine, type Methods, type Outcome, type Suite } from "../suite";

/** A null is an answer that NuSMV did not reach. */
interface Row {
  readonly file?: string;
  readonly seed?: number;
  readonly text?: string;
  readonly status: "ok" | "rejected" | "timeout";
  readonly specs: readonly { readonly kind: string; readonly verdict: boolean | number | string | null }[];
  readonly reachable: string | null;
  readonly deadlock?: boolean | null;
  readonly cpuSeconds?: number | null;
  readonly error?: string | null;
  readonly errorLine?: number | null;
  readonly errorClass?: string;
}

interface SmvCase extends Case {
  readonly row: Row;
  /** Null where the text is in the row. */
  readonly path: string | null;
}

const AGREED: Outcome = { grade: "agreed" };
/** Mostly the textbooks' 0 and 1 for booleans, which Munu accepts on purpose. */
const OLD_SYNTAX = "boolean-integer-mix";
/** Such a file has no stored verdicts, and may be a large model: it is enough to see it accepted. */
const OLD_SYNTAX_SECONDS = 1;

function caseOf(group: string, name: string, row: Row, path: string | null): SmvCase {
  const answers = [row.reachable, row.deadlock, ...row.specs.map((spec) => spec.verdict)];
  const answerCount = row.status === "rejected" ? 1 : answers.filter((answer) => answer != null).length;
  return {
    group,
    name,
    row,
    path,
    answerCount,
    checksLtl: row.specs.some(({ kind }) => kind === "LTL" || kind === "PSL"),
    quick: row.status !== "timeout" && (row.cpuSeconds ?? 0) <= 1,
  };
}

/** NuSMV prints a large count with six significant digits. */
function sameCount(stored: string, exact: string): boolean {
  if (/^\d+$/.test(stored)) return stored === exact;
  const [mantissa, exponent] = stored.split(/e/i);
  return Math.abs(Number(`${exact}e${-Number(exponent)}`) - Number(mantissa)) <= 0.500001e-5;
}

function compared(same: boolean, subject: string, ours: unknown, theirs: unknown): Outcome {
  return same ? AGREED : { grade: "wrong", remark: `${subject}: Munu says ${ours}, the corpus ${theirs}` };
}

/** The stored answers are grouped by kind, and are in the source's order only within a kind. */
function judgeVerdicts(row: Row, report: CheckReport, lines: LineMap): Outcome[] {
  const kinds = new Set([...row.specs, ...(row.status === "ok" ? report.properties : [])].map((p) => p.kind));
  return [...kinds].flatMap((kind) => {
    const stored = row.specs.filter((spec) => spec.kind === kind);
    const ours = report.properties.filter((property) => property.kind === kind);
    if (ours.length !== stored.length)
      return [compared(false, `the number of ${kind} properties`, ours.length, stored.length)];
    return ours.flatMap(({ verdict, reason, span, instance }, index): Outcome[] => {
      const expected = stored[index].verdict;
      if (expected === null) return [];
      if (verdict === "unknown")
        return [{ grade: "unknown", [report.limitReached ? "remark" : "missing"]: reason ?? kind }];
      const place = `${kind} at line ${lines.positionOf(span.start).line}${instance && ` in ${instance}`}`;
      return [compared(verdict === expected, place, verdict, expected)];
    });
  });
}

function judgeStates(row: Row, report: CheckReport): Outcome[] {
  const outcomes: Outcome[] = [];
  const unknown: Outcome = { grade: "unknown", remark: "the reachable states were not all explored" };
  const count = report.reachable;
  if (row.reachable !== null)
    outcomes.push(
      count ? compared(sameCount(row.reachable, count), "reachable states", count, row.reachable) : unknown,
    );
  const deadlock = report.diagnostics.some((diagnostic) => diagnostic.code === "deadlock");
  if (row.deadlock != null)
    outcomes.push(
      !deadlock && report.limitReached
        ? unknown
        : compared(deadlock === row.deadlock, "a reachable deadlock", deadlock, row.deadlock),
    );
  return outcomes;
}

function describe(error: Diagnostic, lines: LineMap): string {
  return `line ${lines.positionOf(error.span.start).line}: ${error.message}`;
}

/** Two tools may fairly blame different lines for one error, so that is only remarked on. */
function judgeRejection(row: Row, report: CheckReport, errors: Diagnostic[], lines: LineMap): Outcome {
  if (errors.length === 0) {
    if (row.errorClass === OLD_SYNTAX) return AGREED;
    if (report.limitReached) return { grade: "unknown", remark: "a limit came before any error" };
    return { grade: "wrong", remark: `accepted, but the corpus has: ${row.error}` };
  }
  const ours = describe(errors[0], lines);

  const line = row.errorLine;
  const marked = errors
    .flatMap((error) => [error, ...(error.related ?? [])])
    .some(
      ({ span }) =>
        line == null ||
        (lines.positionOf(span.start).line <= line && line <= lines.positionOf(span.end).line),
    );
  // Such as `SPEC 10`, which was never a boolean.
  const isSameError = marked && errors.every(({ code }) => code === "type-mismatch");
  if (row.errorClass === OLD_SYNTAX && !isSameError)
    return { grade: "refused", remark: `not read as the old syntax: ${ours}` };
  return marked ? AGREED : { grade: "agreed", remark: `rejected at ${ours} (the corpus has: ${row.error})` };
}

function judge(engine: Engine, item: SmvCase, seconds: number, { ltl, cegar }: Methods): Outcome[] {
  const { row, path } = item;
  const text = path === null ? (row.text ?? "") : engine.decodeText(readFileSync(path));
  const timeoutSeconds = row.errorClass === OLD_SYNTAX ? Math.min(seconds, OLD_SYNTAX_SECONDS) : seconds;
  const options = { countReachable: true, timeoutSeconds, ltl, cegar };
  const report = engine.check(engine.registry, { name: "model.smv", text }, options);
  const lines = new engine.LineMap(text);
  const errors = report.diagnostics.filter((diagnostic) => diagnostic.severity === "error");
  if (row.status === "rejected") return [judgeRejection(row, report, errors, lines)];
  if (errors.length > 0) return allAnswers(item, { grade: "refused", remark: describe(errors[0], lines) });
  return [...judgeVerdicts(row, report, lines), ...judgeStates(row, report)];
}

function find(folder: string): SmvCase[] {
  const files = expectedRows<Row>(folder, ".smv").map(({ row, path }) => {
    const name = posix.join("smv", row.file ?? "");
    return caseOf(dirname(name), name, row, path);
  });
  const generated = rowsBelow<Row>(folder, "random.jsonl")
    .filter(({ row }) => row.text?.includes("MODULE"))
    .map(({ row }) => caseOf("smv/random", `smv/random/seed-${row.seed}`, row, null));
  return [...files, ...generated];
}

export const suite: Suite<SmvCase> = { find, judge };
