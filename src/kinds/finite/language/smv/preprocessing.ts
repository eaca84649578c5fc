/**
 * A file with directives is preprocessed, and the result is compiled as any other text. Only then are the
 * model's places moved back, since the compiler tells terms apart by place and one call may make many.
 */
import type { Budget } from "../../../../engine/base/budget";
import { type Diagnostic, type Fix, hasErrors } from "../../../../engine/base/diagnostic";
import type { Span } from "../../../../engine/base/source";
import type { Compiled, Expansion } from "../modelLanguage";
import { preprocess, type Preprocessed } from "../../../../engine/syntax/preprocessor/preprocess";
import type { SourceMap } from "../../../../engine/syntax/preprocessor/sourceMap";
import type { Dialect } from "../../../../engine/syntax/preprocessor/tokens";
import { Reporter } from "../../../../engine/syntax/reporter";
import { LIMITS } from "./limits";

const SMV_DIALECT: Dialect = {
  // A name may hold `--`.
  comment: /\/--[^]*?(?:--\/|$)|--(?<![A-Za-z_][\w$#-]{0,64}--)[^\r\n]*/y,
  lineComment: "--",
  // To C, all of `0..N` would be one number.
  number: /\d\w*/y,
  quoted: /"[^"\r\n]*"/y,
};

export interface SmvPreprocessing {
  /** Null if the text is past a limit. */
  readonly result: Preprocessed | null;
  readonly diagnostics: readonly Diagnostic[];
}

/** Null for a text without directives, and for one that is to be refused for its size. */
export function preprocessSmv(text: string, budget?: Budget): SmvPreprocessing | null {
  if (text.length > LIMITS["file-size"].max || !/(?:^|\*\/)[^\S\r\n]*#/m.test(text)) return null;
  const reporter = new Reporter(budget);
  const result = reporter.guard(() => preprocess(text, SMV_DIALECT, reporter));
  return result?.hasDirectives === false ? null : { result, diagnostics: reporter.diagnostics };
}

/** After an error of the preprocessor, the compiler's would be about a text that nobody meant. */
export function allDiagnostics(
  { result, diagnostics }: SmvPreprocessing,
  later: readonly Diagnostic[],
): Diagnostic[] {
  if (!result || hasErrors(diagnostics)) return [...diagnostics];
  const moved = later.map((diagnostic) => result.map.diagnosticOf(diagnostic));
  const distinct = new Map(moved.map((each) => [`${each.span.start} ${each.message}`, each]));
  return [...diagnostics, ...distinct.values()].sort((a, b) => a.span.start - b.span.start);
}

export function compilePreprocessed(
  preprocessing: SmvPreprocessing,
  compile: (text: string) => Compiled,
  budget?: Budget,
): Compiled {
  const { result, diagnostics } = preprocessing;
  if (!result || hasErrors(diagnostics)) return { model: null, diagnostics };
  const compiled = compile(result.text);
  relocate(compiled.model ?? compiled.remains, result.map, new WeakSet(), budget);
  return { ...compiled, diagnostics: allDiagnostics(preprocessing, compiled.diagnostics) };
}

/** Expands `further` with the macros that stand at the end of a file that has no error. */
export function expandAfter(file: string, further: string, budget?: Budget): Expansion {
  const head = `${file}\n`;
  const [before, after] = [head, head + further].map((text) => preprocessSmv(text, budget));
  const diagnostics = (after?.diagnostics ?? [])
    .filter(({ span }) => span.start >= head.length)
    .map((each) => ({
      ...each,
      span: { start: each.span.start - head.length, end: each.span.end - head.length },
    }));
  const text = before?.result && after?.result ? after.result.text.slice(before.result.text.length) : further;
  return { text, diagnostics };
}

/** The fields of a model's parts that refer to its text. */
interface Placed {
  span?: Span;
  written?: Span;
  fix?: Fix;
  split?: () => unknown;
}

/** In place, since the model's reader shares its variables and expressions. */
function relocate(root: unknown, map: SourceMap, seen: WeakSet<object>, budget?: Budget): void {
  const stack = [root];
  while (stack.length > 0) {
    const part = stack.pop();
    if (typeof part !== "object" || part === null || seen.has(part)) continue;
    seen.add(part);
    budget?.countWork();
    const placed: Placed = part;
    const { span, written, fix, split, ...rest } = placed;
    for (const value of part instanceof Map ? part.values() : Object.values(rest)) stack.push(value);
    if (span) placed.span = map.spanOf(span);
    if (written) placed.written = map.spanOf(written);
    if (fix) placed.fix = map.fixOf(fix) ?? undefined;
    if (!split) continue;
    placed.split = () => {
      const formula = split();
      relocate(formula, map, seen);
      return formula;
    };
  }
}
