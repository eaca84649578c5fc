/** What `import … from "munu"` gives. docs/library.md has an example of each function. */
import * as engine from "../engine";
import { iteratesOf } from "../engine/services/iterates";
import { buildDiagram } from "../engine/services/obdd/wholeDiagram";
import type {
  Automaton,
  AutomatonOptions,
  Bdd,
  BddOptions,
  CheckOptions,
  CheckResult,
  Iterate,
  Problem,
  StepOptions,
} from "./types.js";

export type * from "./types.js";

const MOST_LISTED_NODES = 1_000_000;

/** The input has errors, or a limit was reached where there is no verdict to say so. */
export class MunuError extends Error {
  override readonly name: string = "MunuError";

  constructor(
    message: string,
    /** Empty when a limit was reached. */
    readonly problems: readonly Problem[] = [],
  ) {
    super(message);
  }
}

/** The problems of a text. Throws if one is an error. */
function accept(text: string, diagnostics: readonly engine.Diagnostic[]): Problem[] {
  const lines = new engine.LineMap(text);
  const problems = diagnostics.map(({ severity, code, message, span }) => ({
    severity,
    code,
    message,
    ...lines.positionOf(span.start),
  }));
  const error = problems.find(({ severity }) => severity === "error");
  if (error) throw new MunuError(`${error.line}:${error.column}: ${error.message}`, problems);
  return problems;
}

/** Checks every property of a model. A limit gives the verdict "unknown". */
export function check(text: string, options: CheckOptions = {}): CheckResult {
  const { name = "model.smv", timeoutSeconds, maxNodes, order, countReachable } = options;
  const report = engine.check({ name, text }, { timeoutSeconds, maxNodes, order, countReachable });
  const lines = new engine.LineMap(text);
  const problems = accept(text, report.diagnostics);
  if (report.unread) {
    // An empty list would pass for "all hold", so one entry stands for the properties that were not read.
    const reason = problems.find(({ code }) => code === "limit-reached")?.message;
    return {
      problems,
      properties: [{ kind: "FILE", text: "", line: 1, verdict: "unknown", reason, notes: [] }],
    };
  }
  return {
    problems,
    properties: report.properties.map(({ kind, text: written, span, verdict, reason, notes, trace }) => ({
      kind,
      text: written,
      line: lines.positionOf(span.start).line,
      verdict,
      reason,
      notes,
      trace: trace && { states: trace.states, loopStart: trace.loopStart },
    })),
    reachable: report.reachable === undefined ? undefined : BigInt(report.reachable),
  };
}

/**
 * The textbook's iterates of each fixpoint of a CTL or μ-calculus formula, over the reachable states of a
 * finite model. Each is computed when it is asked for.
 */
export function* iterates(
  text: string,
  formula: string,
  options: StepOptions = {},
): Generator<Iterate, void> {
  const { name = "model.smv", maxStates = 100, timeoutSeconds, maxNodes, order } = options;
  const refusal = yield* iteratesOf({ name, text }, formula, maxStates, { timeoutSeconds, maxNodes, order });
  if (!refusal) return;
  accept(refusal.text, refusal.diagnostics);
  throw new MunuError(refusal.reason);
}

/** The OBDD of a formula, or of the last function of a `.bool` document. */
export function bdd(formula: string, options: BddOptions = {}): Bdd {
  const order = options.order?.join(", ");
  const { timeoutSeconds, maxNodes } = options;
  const request = { order, timeoutSeconds, maxNodes, nodeLimit: MOST_LISTED_NODES };
  const { diagnostics, orderDiagnostics, result } = buildDiagram({ name: "formula", text: formula }, request);
  accept(formula, diagnostics);
  accept(order ?? "", orderDiagnostics);
  if (!result || "refusal" in result) throw new MunuError(result?.refusal ?? "There is no formula.");
  const { levels, nodes, roots, truncated } = result.diagram;
  if (truncated) throw new MunuError(`The diagram has over ${MOST_LISTED_NODES} nodes.`);
  const figures = result.figures[result.figures.length - 1];
  return {
    order: levels.map(({ label }) => label),
    nodeCount: figures.nodes,
    models: BigInt(figures.models),
    root: roots[roots.length - 1].node,
    nodes: nodes.map(({ id, level, low, high }) => ({
      id,
      variable: levels[level].label,
      low: low as number,
      high: high as number,
    })),
  };
}

/** The automaton of an LTL formula in NuSMV's, Spin's or Spot's spelling. */
export function automaton(
  formula: string,
  { buchi = false, timeoutSeconds }: AutomatonOptions = {},
): Automaton {
  const document = { name: "formula", text: formula };
  const { diagnostics, results } = engine.translateDocument(document, { buchi }, timeoutSeconds);
  accept(formula, diagnostics);
  if (results.length !== 1) throw new MunuError(`One formula was expected, and there are ${results.length}.`);
  const [result] = results;
  if ("diagnostic" in result) throw new MunuError(result.diagnostic.message);
  const hoa = result.format("hoa");
  if (typeof hoa !== "string") throw new MunuError(hoa.diagnostic.message);
  return { states: result.states, edges: result.edges, satisfiable: result.word !== null, hoa };
}
