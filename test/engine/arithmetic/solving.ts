import { drain } from "../../../src/engine/base/steps";
import { ARITHMETIC_ENGINES } from "../../../src/calculators/arithmetic/engineNames";
import { readProblem } from "../../../src/calculators/arithmetic/problem";
import { solveDocument } from "../../../src/calculators/arithmetic/session";
import { solve } from "../../../src/calculators/arithmetic/solve";
import { freeVariables } from "../../../src/engine/arithmetic/formula";

/** Each engine alone on the formula as it is written, and then Munu's own choice. */
export const WAYS = [...ARITHMETIC_ENGINES.map((engine) => ({ engine, raw: true })), {}];

export function solveFormula(formula, options = {}) {
  return drain(
    solve({ formula, variables: freeVariables(formula), domain: "integers", spans: new Map() }, options),
  );
}

export function problemOf(text, name = "test.pres") {
  const { diagnostics, problem } = readProblem({ name, text });
  if (!problem) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return problem;
}

/** What `munu solve` prints, a response to a line. */
export function responses(text, name = "test.smt2", options = {}) {
  const printed = [];
  const { diagnostics } = solveDocument({ name, text }, options, {
    print: (response) => printed.push(response),
  });
  return printed.length > 0 ? printed : diagnostics.map(({ message }) => message);
}

/** Each diagnostic as its code and the text that it points at. */
export function complaints(text, name) {
  return readProblem({ name, text }).diagnostics.map(
    ({ code, span }) => `${code} ${text.slice(span.start, span.end)}`,
  );
}
