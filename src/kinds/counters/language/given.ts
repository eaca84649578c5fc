/** Properties and constants that are given beside a document, as by `--property` and `--const`. */
import { and, equal, type Formula } from "../../../engine/arithmetic/formula";
import { number, variable } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import type { Span } from "../../../engine/base/source";
import { abbreviated } from "../../../engine/base/wording";
import { readGivenProperties } from "../../../engine/runtime/options";
import type { CheckOptions } from "../../../engine/runtime/reportTypes";
import { Reporter } from "../../../engine/syntax/reporter";
import { oneLine, type ScannedText } from "../../../engine/syntax/scanner";
import { TokenStream } from "../../../engine/syntax/tokenStream";
import type { CompiledCounters, CounterProperty, PropertyReader } from "../model/model";
import { MAX_DIGITS } from "./expressions";

/** `read` takes the property from the tokens. Only a `;` may follow it. */
export function propertyReader(
  scan: (text: string, reporter: Reporter) => ScannedText,
  budget: Budget,
  read: (tokens: TokenStream, textOf: (span: Span) => string) => CounterProperty,
): PropertyReader {
  return (text) => {
    const reporter = new Reporter(budget);
    const property = reporter.guard(() => {
      const scanned = scan(text, reporter);
      const tokens = new TokenStream(text, scanned.tokens, reporter);
      const found = read(tokens, (span) => oneLine(text, scanned.comments, span));
      tokens.accept(";");
      return tokens.atEnd() ? found : tokens.fail("the end of the property");
    });
    return { property: reporter.errorCount === 0 ? property : null, diagnostics: reporter.diagnostics };
  };
}

export function withGiven(
  compiled: CompiledCounters,
  { properties, constants }: CheckOptions,
): CompiledCounters {
  const asked = properties ? withProperties(compiled, properties) : compiled;
  return constants ? withConstants(asked, constants) : asked;
}

function withProperties(compiled: CompiledCounters, texts: readonly string[]): CompiledCounters {
  const { model, readProperty } = compiled;
  if (!model || !readProperty) return compiled;
  const { properties, diagnostics } = readGivenProperties(texts, readProperty);
  return {
    model: properties && { ...model, properties },
    diagnostics: [...compiled.diagnostics, ...diagnostics],
  };
}

/** The values restrict all states, and not only the initial ones, so that backward searches gain by them too. */
function withConstants(
  compiled: CompiledCounters,
  constants: NonNullable<CheckOptions["constants"]>,
): CompiledCounters {
  const { model } = compiled;
  if (!model) return compiled;
  const open = model.system.variables.flatMap(({ name, parameter }) => (parameter ? [name] : []));
  const diagnostics = [...compiled.diagnostics];
  const equations: Formula[] = [];
  for (const [name, value] of Object.entries(constants)) {
    const fault = constantFault(name, value, open);
    if (fault) diagnostics.push({ severity: "error", ...fault, span: { start: 0, end: 0 } });
    else equations.push(equal(variable(name), number(BigInt(value))));
  }
  if (diagnostics.length > compiled.diagnostics.length) return { model: null, diagnostics };
  const system = { ...model.system, restriction: and([model.system.restriction, ...equations]) };
  // Only Action Language has parameters, and there all properties are of the one system.
  const properties = model.properties.map((property) => ({ ...property, system }));
  return { model: { ...model, system, properties }, diagnostics };
}

function constantFault(
  name: string,
  value: string | number,
  open: readonly string[],
): { code: string; message: string } | null {
  if (!open.includes(name)) {
    const known = open.length > 0 ? `It has: ${open.join(", ")}.` : "It declares no `parameterized integer`.";
    return {
      code: "unknown-constant",
      message: `The model has no open constant \`${abbreviated(name)}\`. ${known}`,
    };
  }
  const text = String(value);
  const isInteger = typeof value === "number" ? Number.isSafeInteger(value) : /^[+-]?\d+$/.test(value);
  if (isInteger && text.length <= MAX_DIGITS) return null;
  const cause = isInteger ? `is past the limit of ${MAX_DIGITS} digits` : "is not an integer";
  return { code: "bad-constant", message: `The value \`${abbreviated(text)}\` of \`${name}\` ${cause}.` };
}
