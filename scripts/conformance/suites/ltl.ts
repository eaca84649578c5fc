// LTL formulas against Spot: satisfiability, the language of Spot's own automaton, and the size of ours.
import { basename } from "node:path";
import { rowsBelow } from "../corpus";
import type { Case, Engine, Outcome, Suite } from "../suite";

interface Row {
  readonly set: string;
  readonly n: number;
  readonly negated: boolean;
  readonly formula: string;
  readonly satisfiable: boolean;
  readonly spotBaStates: number;
}

type LtlCase = Case &
  ({ readonly row: Row; readonly hoa: string | null } | { readonly rows: readonly Row[] });

/** All our Büchi automata together may have this many times Spot's states. */
const SIZE_ALLOWANCE = 1.15;

const nameOf = ({ set, n, negated }: Pick<Row, "set" | "n" | "negated">): string =>
  `${set} ${n}${negated ? " negated" : ""}`;

function find(folder: string): LtlCase[] {
  const stored = rowsBelow<Row>(folder, "formulas.jsonl");
  if (stored.length === 0) return [];
  const automata = new Map(
    rowsBelow<Row & { hoa: string }>(folder, "spot-ba.hoa.jsonl").map(({ row }) => [nameOf(row), row.hoa]),
  );
  const home = basename(stored[0].home);
  const cases = stored.map(({ row }): LtlCase => {
    const hoa = automata.get(nameOf(row)) ?? null;
    return { group: `${home}/formulas`, name: nameOf(row), quick: true, answerCount: hoa ? 2 : 1, row, hoa };
  });
  return [
    ...cases,
    {
      group: `${home}/sizes`,
      name: "all formulas",
      quick: true,
      answerCount: 1,
      rows: stored.map(({ row }) => row),
    },
  ];
}

function translate(
  engine: Engine,
  text: string,
  seconds: number,
): Outcome | { states: number; satisfiable: boolean } {
  const { diagnostics, results } = engine.translateDocument(
    { name: "row.ltl", text },
    { buchi: true },
    seconds,
  );
  const result = results.at(0);
  if (!result) return { grade: "refused", remark: diagnostics[0]?.message };
  if ("diagnostic" in result) return { grade: "unknown", remark: result.diagnostic.message };
  return { states: result.states, satisfiable: result.word !== null };
}

function judgeSize(engine: Engine, rows: readonly Row[], seconds: number): Outcome {
  const started = process.cpuUsage();
  let states = 0;
  for (const { formula } of rows) {
    const result = translate(engine, formula, seconds);
    if ("grade" in result) return result;
    states += result.states;
  }
  const spent = (process.cpuUsage(started).user / 1e6).toFixed(1);
  const spot = rows.reduce((sum, row) => sum + row.spotBaStates, 0);
  const remark = `${rows.length} Büchi automata have ${states} states (Spot's have ${spot}), in ${spent} s of CPU time`;
  return { grade: states <= Math.ceil(SIZE_ALLOWANCE * spot) ? "agreed" : "wrong", remark };
}

function judge(engine: Engine, item: LtlCase, seconds: number): Outcome[] {
  if ("rows" in item) return [judgeSize(engine, item.rows, seconds)];
  const { row, hoa } = item;
  const result = translate(engine, row.formula, seconds);
  const agrees = (same: boolean, remark: string): Outcome =>
    same ? { grade: "agreed" } : { grade: "wrong", remark };
  const outcomes = [
    "grade" in result
      ? result
      : agrees(result.satisfiable === row.satisfiable, `Spot says satisfiable: ${row.satisfiable}`),
  ];
  if (hoa) {
    const shared = engine.findSharedWord(
      { name: "ours.ltl", text: `!(${row.formula})` },
      { name: "spot.hoa", text: hoa },
      seconds,
    );
    outcomes.push(
      shared.kind === "unknown"
        ? { grade: "unknown", remark: shared.reason }
        : agrees(shared.kind === "none", "our automaton of the negation shares a word with Spot's automaton"),
    );
  }
  return outcomes;
}

export const suite: Suite<LtlCase> = { find, judge };
