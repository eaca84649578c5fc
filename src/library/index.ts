/** What `import … from "munu"` gives. docs/library.md has an example of each function. */
import * as engine from "../engine";
import { iteratesOf } from "../kinds/finite/stepper/iterates";
import { buildDiagram } from "../calculators/obdd/wholeDiagram";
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
import { translateDocument } from "../calculators/automata/building";
import { check as checkDocument } from "../engine/runtime/check";
import { reportRecord } from "../engine/runtime/reportRecord";
import { registry } from "../kinds/loadedRegistry";

export type * from "./types.js";

const MAX_LISTED_NODES = 1_000_000;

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

/** Checks every property of a model of any kind. A limit gives the verdict "unknown". */
export function check(text: string, options: CheckOptions = {}): CheckResult {
  const { name = "model.smv", ...given } = options;
  refuseUnknownValues(given);
  const report = checkDocument(
    registry,
    { name, text },
    { ...given, maxVariables: undefined, audience: "program" },
  );
  accept(text, report.diagnostics);
  const { diagnostics, ...record } = reportRecord(new engine.LineMap(text), report) as Omit<
    CheckResult,
    "problems"
  > & {
    readonly diagnostics: readonly Problem[];
  };
  const reachable = report.reachable === undefined ? undefined : BigInt(report.reachable);
  // An empty list would pass for "all hold", so one entry stands for the properties that were not read.
  const unread = {
    kind: "FILE",
    text: "",
    line: 1,
    verdict: "unknown",
    reason: diagnostics.at(0)?.message,
    notes: [],
  } as const;
  return { ...record, problems: diagnostics, reachable, ...(report.unread && { properties: [unread] }) };
}

/** The command line's parser refuses the same. */
function refuseUnknownValues(given: CheckOptions): void {
  const methods = { name: "method", choices: registry.manifests.flatMap((manifest) => manifest.methods) };
  const options = registry.manifests.flatMap((manifest) =>
    manifest.options.filter((own) => typeof own !== "string"),
  );
  for (const { name, choices } of [methods, ...options]) {
    const value = given[name];
    if (value !== undefined && choices?.includes(value as string) === false)
      throw new MunuError(
        `The option ${name} is one of ${choices.join(", ")}, and not ${JSON.stringify(value)}.`,
      );
  }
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
  const request = { order, timeoutSeconds, maxNodes, nodeLimit: MAX_LISTED_NODES };
  const { diagnostics, orderDiagnostics, result } = buildDiagram({ name: "formula", text: formula }, request);
  accept(formula, diagnostics);
  accept(order ?? "", orderDiagnostics);
  if (!result || "refusal" in result) throw new MunuError(result?.refusal ?? "There is no formula.");
  const { levels, nodes, roots, truncated } = result.diagram;
  if (truncated) throw new MunuError(`The diagram has over ${MAX_LISTED_NODES} nodes.`);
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
  const { diagnostics, results } = translateDocument(document, { buchi }, timeoutSeconds);
  accept(formula, diagnostics);
  if (results.length !== 1) throw new MunuError(`One formula was expected, and there are ${results.length}.`);
  const [result] = results;
  if ("diagnostic" in result) throw new MunuError(result.diagnostic.message);
  const hoa = result.format("hoa");
  if (typeof hoa !== "string") throw new MunuError(hoa.diagnostic.message);
  return { states: result.states, edges: result.edges, satisfiable: result.word !== null, hoa };
}
