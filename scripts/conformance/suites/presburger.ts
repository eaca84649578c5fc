// SMT-LIB files against the answers of z3 and cvc5, or of a closed formula.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expectedRows } from "../corpus";
import type { Case, Engine, Methods, Outcome, Suite } from "../suite";

interface Row {
  readonly file: string;
  /** "unknown" where no tool has found the answer. */
  readonly expected: "sat" | "unsat" | "unknown";
  readonly z3?: string;
  readonly z3Seconds?: number;
}

type PresburgerCase = Case & { readonly path: string; readonly expected: Row["expected"] };

function find(folder: string): PresburgerCase[] {
  return expectedRows<Row>(folder, ".smt2").map(({ home, row, path }) => ({
    group: join(basename(home), dirname(row.file)),
    name: row.file,
    quick: row.z3 === row.expected && (row.z3Seconds ?? Infinity) <= 1,
    answerCount: 1,
    solvesArithmetic: true,
    path,
    expected: row.expected,
  }));
}

function judge(
  engine: Engine,
  { path, expected }: PresburgerCase,
  seconds: number,
  methods: Methods,
): Outcome[] {
  const document = { name: path, text: engine.decodeText(readFileSync(path)) };
  const { diagnostics, answers } = engine.solveDocument(document, {
    ...methods.arithmetic,
    timeoutSeconds: seconds,
  });
  const answer = answers.at(0);
  if (!answer)
    return [{ grade: "refused", remark: diagnostics.find(({ severity }) => severity === "error")?.message }];
  if (answer.verdict === "unknown") return [{ grade: "unknown", remark: answer.reason.slice(0, 160) }];
  if (expected === "unknown")
    return [
      { grade: "unknown", remark: `Munu says ${answer.verdict}, and there is no answer to compare it with` },
    ];
  return [
    answer.verdict === expected
      ? { grade: "agreed" }
      : { grade: "wrong", remark: `${answer.by} says ${answer.verdict}, not ${expected}` },
  ];
}

export const suite: Suite<PresburgerCase> = { find, judge };
