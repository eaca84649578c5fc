/** One document, built once: what `munu bdd` prints. */
import { Budget, BudgetExceeded, DEFAULT_LIMITS } from "../../engine/base/budget";
import type { Diagnostic } from "../../engine/base/diagnostic";
import type { TextDocument } from "../../engine/base/source";
import { drain } from "../../engine/base/steps";
import { sentence } from "../../engine/base/wording";
import type { Diagram } from "../../engine/bdd/diagram";
import { watchedSifting } from "../../engine/bdd/orders/watchedSifting";
import { type BooleanReading, readBoolean } from "./language/program";
import { readOrder } from "./language/snippets";
import { dialectOf, DocumentLibrary } from "./documentLibrary";
import { refusalOf } from "./functionSet";
import { figuresOf } from "./pictures";
import type { FunctionFigures, ObddRefusal } from "./types";

export interface DiagramRequest {
  /** As after `order` in a document, in place of the document's own. */
  readonly order?: string;
  readonly sizes?: ReadonlyMap<string, number>;
  readonly sift?: boolean;
  readonly nodeLimit: number;
  readonly maxNodes?: number;
  readonly timeoutSeconds?: number;
}

export interface WholeDiagram {
  readonly diagnostics: readonly Diagnostic[];
  /** Their spans are offsets into the request's order. */
  readonly orderDiagnostics: readonly Diagnostic[];
  /** Null if either has errors. */
  readonly result:
    { readonly diagram: Diagram; readonly figures: readonly FunctionFigures[] } | ObddRefusal | null;
}

export function buildDiagram(
  document: TextDocument,
  request: DiagramRequest,
  budget = new Budget({
    nodes: request.maxNodes ?? DEFAULT_LIMITS.nodes,
    seconds: request.timeoutSeconds ?? Infinity,
  }),
): WholeDiagram {
  let reading: BooleanReading;
  try {
    budget.enter("the text");
    reading = readBoolean(document.text, dialectOf(document), request.sizes, budget);
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
    return { diagnostics: [], orderDiagnostics: [], result: { refusal: sentence(error.message) } };
  }
  const { program, diagnostics } = reading;
  if (!program) return { diagnostics, orderDiagnostics: [], result: null };
  const stray = [...(request.sizes?.keys() ?? [])].find(
    (size) => !program.parameters.some(({ name }) => name === size),
  );
  if (stray !== undefined || program.shown.length === 0) {
    const [code, message] =
      stray === undefined
        ? ["no-function", "There is no formula."]
        : ["unknown-parameter", `There is no \`param ${stray}\`.`];
    const error = { severity: "error", code, message, span: { start: 0, end: 0 } } as const;
    return { diagnostics: [...diagnostics, error], orderDiagnostics: [], result: null };
  }
  const { value: order, diagnostics: orderDiagnostics } =
    request.order === undefined
      ? { value: program.order, diagnostics: [] }
      : readOrder(request.order, reading.names, program.order);
  if (!order) return { diagnostics, orderDiagnostics, result: null };

  const { shown } = program;
  try {
    const set = new DocumentLibrary(document.text, reading, program).build(
      order,
      budget.limits,
      shown,
      budget,
    );
    if (request.sift) drain(watchedSifting(set.bdd, set.nodes(shown), order.length));
    const diagram = set.bdd.diagram(set.roots(shown), {
      nodeLimit: request.nodeLimit,
      variables: set.rowsOf(shown),
    });
    return { diagnostics, orderDiagnostics, result: { diagram, figures: figuresOf(set) } };
  } catch (error) {
    return { diagnostics, orderDiagnostics, result: refusalOf(error) };
  }
}
