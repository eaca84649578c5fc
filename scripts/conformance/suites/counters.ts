// FAST and MIST files against the answers of z3's Spacer, of mist, or of a checked invariant.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expectedRows } from "../corpus";
import type { Case, Engine, Outcome, Suite } from "../suite";
import { countersWith } from "../narrowed";

/** "unknown" where no tool has found the answer. */
type Answer = "safe" | "unsafe" | "unknown";

interface Row {
  readonly file: string;
  readonly expected: Answer;
  readonly domain?: "Z" | "N";
  readonly property?: string;
  readonly expectedOverNaturals?: Answer;
  /** The same model with another bad region. */
  readonly unsafeVariant?: { readonly bad: string; readonly expected: Answer };
  readonly spacer?: { readonly result: string; readonly seconds: number };
}

interface CounterCase extends Case {
  readonly path: string;
  readonly expected: Answer;
  readonly naturals: boolean;
  /** In a script with several queries, the region `init_NAME` starts the one that `result_NAME` ends. */
  readonly query?: string;
  readonly bad?: string;
}

function find(folder: string): CounterCase[] {
  const rows = [".fst", ".spec"].flatMap((extension) => expectedRows<Row>(folder, extension));
  return rows.flatMap(({ home, row, path }) => {
    const query = /\(init_(\w+)\)/.exec(row.property ?? "")?.[1];
    const group = basename(home);
    const name = query ? `${row.file} ${query}` : row.file;
    const quick = row.spacer?.result === row.expected && row.spacer.seconds <= 1;
    const item = {
      group,
      name,
      quick,
      answerCount: 1,
      path,
      query,
      expected: row.expected,
      naturals: row.domain === "N",
    };
    const { unsafeVariant, expectedOverNaturals: expected } = row;
    return [
      item,
      ...(unsafeVariant
        ? [
            {
              ...item,
              group: `${group}, unsafe variants`,
              bad: unsafeVariant.bad,
              expected: unsafeVariant.expected,
            },
          ]
        : []),
      ...(expected
        ? [{ ...item, group: `${group}, over the naturals`, quick: false, naturals: true, expected }]
        : []),
    ];
  });
}

function judge(
  engine: Engine,
  { path, expected, naturals, query, bad }: CounterCase,
  seconds: number,
): Outcome[] {
  const original = engine.decodeText(readFileSync(path));
  const text = bad
    ? original.replace(/(Region\s+bad\s*:=\s*\{)[^}]*/, (_, start: string) => start + bad)
    : original;
  const registry = countersWith((property) => !query || property.text.endsWith(`result_${query})`));
  const options = { timeoutSeconds: seconds, naturals: naturals && path.endsWith(".fst") };
  const { diagnostics, properties } = engine.check(registry, { name: path, text }, options);
  const result = properties.at(0);
  if (!result)
    return [{ grade: "refused", remark: diagnostics.find(({ severity }) => severity === "error")?.message }];
  if (result.verdict === "unknown") return [{ grade: "unknown", remark: result.reason?.slice(0, 160) }];
  const answer = result.verdict ? "safe" : "unsafe";
  if (expected === "unknown")
    return [{ grade: "unknown", remark: `Munu says ${answer}, and there is no answer to compare it with` }];
  return [
    answer === expected
      ? { grade: "agreed" }
      : { grade: "wrong", remark: `${result.decidedBy} says ${answer}, not ${expected}` },
  ];
}

export const suite: Suite<CounterCase> = { find, judge };
