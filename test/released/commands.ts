import { byOneMethod, csv, hoa, json, layout, lines, only, raced, verdictLines } from "./outputs";

const FINITE = "lift.smv kinds.smv turns.smv door.kripke vacuous.smv stuck.smv empty.smv unfair.smv";
const COUNTERS = "tank.fst debt.fst desks.spec crowded.spec shelf.al";
const BAD =
  "name.smv syntax.smv type.smv range.smv name.kripke name.fst name.spec name.al notes.txt absent.smv".replace(
    /\S+/g,
    "bad/$&",
  );

/** Munu picks the LTL method, and may come to pick another. */
const report = json("method");
const each = (names: string, command: (name: string) => string, read) =>
  Object.fromEntries(names.split(" ").map((name) => [command(name), read]));

/** Each command line, as it is typed in `inputs/`, and how its standard output is read. */
export const COMMANDS: Record<string, (output: string) => unknown> = {
  "--version": (text) => /^\d+\.\d+\.\d+\n$/.test(text),
  "check --help": only(/^Usage: munu check/),

  [`check ${FINITE}`]: layout,
  [`check --json ${FINITE}`]: report,
  "check HOLDS.SMV": layout,
  "check --stats HOLDS.SMV": only(/^(reachable states: .*|time:|peak memory:|peak nodes:)/),
  "check --json --stats turns.smv door.kripke": (text) =>
    report(text).map(({ file, reachable }) => ({ file, reachable })),
  "check --order lift.ord --save-order saved.ord --stats --json lift.smv": (text) =>
    report(text).map(({ reachable, stats }) => ({ reachable, stats })),
  "check --table --show 'n > 0' kinds.smv": layout,
  "check --json --show '!flag' --show 'EX flag' turns.smv": report,
  "check --json --vacuity off vacuous.smv": report,
  "check --json --vacuity bounded vacuous.smv": report,
  "check --json --vacuity full vacuous.smv": report,
  "check --cegar lift.smv lights.kripke": verdictLines,
  "check --json --cegar lights.kripke": report,
  "check --json --ltl tableau --emptiness emerson-lei blink.smv": json(),
  "check --json --ltl tableau-top --emptiness l2s blink.smv": json(),
  "check --json --ltl log --emptiness weak blink.smv": json(),
  "check --json --ltl log-top --emptiness scc blink.smv": json(),
  "check --json --ltl partitioned --emptiness nested-dfs blink.smv": json(),
  "check --json --timeout 0.3 product.smv": only(/"limitReached":\w+/),
  "check --json --max-nodes 5000 product.smv": report,
  "check --max-nodes 5000 product.smv HOLDS.SMV": layout,
  "check --max-nodes 5000 product.smv turns.smv": verdictLines,

  [`check ${COUNTERS}`]: verdictLines,
  [`check --json ${COUNTERS}`]: raced,
  "check --json --stats --naturals debt.fst": raced,
  "check --method iteration tank.fst": layout,
  "check --json --method iteration tank.fst": json(),
  ...each(
    "acceleration backward widening widening-backward widening-automata unrolling bounded-bdd",
    (name) => `check --json --method ${name} debt.fst`,
    byOneMethod,
  ),
  "check --json --method coverability desks.spec crowded.spec": byOneMethod,
  "check --json --method hull desks.spec": byOneMethod,

  [`check ${BAD} turns.smv`]: verdictLines,
  [`check --json ${BAD}`]: report,
  "check --order absent.ord lift.smv": lines,
  "check --show nothing turns.smv": verdictLines,
  "check --method guess tank.fst": lines,
  "check --ltl guess lift.smv": lines,
  "check --timeout soon lift.smv": lines,
  "check --guess lift.smv": lines,
  check: lines,
  guess: lines,

  "flatten shelf.al": (text) => lines(text).filter((line) => !line.trim().startsWith("//")),
  "flatten bad/name.al": lines,

  "bdd pairs.bool": lines,
  "bdd '(a & b) | (c & d)' --order a,c,b,d --json": json(),
  "bdd pairs.bool --param n=3 --param m=2 --json": json(),
  "bdd '(a & b) | (c & d)' --order a,c,b,d --sift --json": json("order"),
  "bdd clauses.cnf --json": json(),
  "bdd 'a & b' --format dot": only(/^digraph|^}/),
  "bdd 'a & b' --format svg": only(/<\/?svg/),
  "bdd 'a & b' --format tikz": only(/\\(begin|end)\{tikzpicture\}/),
  "bdd far.bool --max-nodes 1000": lines,
  "bdd far.bool --timeout 0.2 --json": json(),
  "bdd 'a &' --json": json(),
  "bdd 'a & b' --order a,a": lines,
  "bdd pairs.bool --param k=1": lines,

  "ltl 'p U q'": hoa,
  "ltl '[] (p -> <> q)' --buchi --format hoa": hoa,
  "ltl 'p U q' --format never": only(/^never|^\w+:|goto \w+/),
  "ltl 'p U q' --format dot": only(/^digraph|^}/),
  "ltl --file three.ltl --json": json(),
  "ltl --file often.hoa --json": json(),
  ...each(
    "couvreur gpvw classical transitions symbolic",
    (name) => `ltl 'G (p -> F q)' --construction ${name} --raw --json`,
    json("word"),
  ),
  "ltl 'X X X X p' --max-states 2 --json": json(),
  "ltl 'F p' --timeout 100 --json": json(),
  "ltl 'p U' --json": json(),
  "ltl 'p U'": lines,
  ltl: lines,

  "solve stamps.pres": lines,
  "solve twice.smt2": lines,
  "solve - < odd.smt2": lines,
  ...each(
    "automata omega circuit",
    (name) => `solve stamps.pres --engine ${name} --raw --stats --timeout 100`,
    lines,
  ),
  "solve odd.smt2 --circuit": only(/^(MODULE main|INVARSPEC)/),
  "solve wide.pres --engine automata --raw --max-nodes 1000": lines,
  "solve bad/name.smt2": lines,
  "solve bad/product.pres": lines,
  "solve stamps.pres --engine guess": lines,

  "grade week.exercise class --timeout 100": lines,
  "grade week.exercise class --csv --timeout 100": csv,
  "grade week.exercise class/bo.answers --explain --timeout 100": only(/^class\S+ Q\d \w+:/),
  "grade week.exercise class bad/notes.txt --json --timeout 100": json(),
  "grade bad/kind.exercise class": lines,
  "grade week.exercise class --json --csv": lines,

  "serve --port many": lines,
};
