import type { SolveOptions } from "../../src/calculators/arithmetic/solve";
import type { MethodChoice } from "../../src/kinds/finite/ltl/methods";

export type Engine = typeof import("./engine");

/** One input with its stored answers. It is sent to a worker process, so it is plain data. */
export interface Case {
  /** Its row in the table: `smv/course`. */
  readonly group: string;
  readonly name: string;
  /** Whether the tool that gave the answers took at most a second. */
  readonly quick: boolean;
  /** How many stored answers it has. All are unknown if its worker has to be ended. */
  readonly answerCount: number;
  /** Whether the choice of an LTL method matters to it. */
  readonly checksLtl?: boolean;
  /** Whether the choice of an arithmetic engine does. */
  readonly solvesArithmetic?: boolean;
}

export const GRADES = ["agreed", "wrong", "unknown", "refused", "crashed"] as const;
export type Grade = (typeof GRADES)[number];

/** How Munu did on one stored answer. */
export interface Outcome {
  readonly grade: Grade;
  /** Printed beside the case's name. */
  readonly remark?: string;
  /** A feature whose lack explains an unknown. These are counted, not listed case by case. */
  readonly missing?: string;
}

/** What the command line chose. What it left out, Munu picks. */
export interface Methods {
  readonly ltl: MethodChoice;
  readonly arithmetic: SolveOptions;
  readonly cegar?: boolean;
}

/** Each file in `suites/` exports one as `suite`. The file's name is the suite's name. */
export interface Suite<C extends Case = Case> {
  /** The cases in a folder, which is a corpus or any folder inside one. */
  find(folder: string): C[];
  /** Runs in a worker process, on the bundled engine. */
  judge(engine: Engine, item: C, seconds: number, methods: Methods): Outcome[];
}

export interface Job {
  readonly suite: string;
  readonly item: Case;
  readonly seconds: number;
  readonly methods: Methods;
}

export interface Judged {
  readonly item: Case;
  readonly outcomes: readonly Outcome[];
  readonly seconds: number;
}

export function allAnswers(item: Case, outcome: Outcome): Outcome[] {
  return Array.from({ length: Math.max(1, item.answerCount) }, () => outcome);
}
