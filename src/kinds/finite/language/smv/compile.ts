import type { Budget } from "../../../../engine/base/budget";
import { hasErrors, type Diagnostic } from "../../../../engine/base/diagnostic";
import type { FiniteModel } from "../../model/model";
import type { Compiled, ModelLanguage } from "../modelLanguage";
import { Reporter } from "../../../../engine/syntax/reporter";
import { checkWrittenSize } from "./checks/writtenSize";
import { Context, type ReferenceListener } from "./context";
import { flatten } from "./flattening/flatten";
import { instantiate, type Hierarchy } from "./flattening/instantiate";
import { enforce } from "./limits";
import { parseSmv } from "./parsing/parse";
import type { SmvSyntax } from "./parsing/syntax";
import { compilePreprocessed, expandAfter, preprocessSmv } from "./preprocessing";
import { readerIn } from "./reader";

/** What each phase made of a file, errors or not. A phase that could not run leaves null. */
export interface SmvAnalysis {
  readonly syntax: SmvSyntax | null;
  readonly context: Context | null;
  readonly hierarchy: Hierarchy | null;
  /** With errors it lacks the parts that have them, so it is for describing, never for checking. */
  readonly partialModel: FiniteModel | null;
  readonly diagnostics: Diagnostic[];
}

/** Text to checked flat model. The model is null when there is an error. */
export function compileSmv(text: string, budget?: Budget): Compiled {
  const preprocessing = preprocessSmv(text, budget);
  const compile = (plain: string): Compiled => compilePlain(plain, budget);
  if (!preprocessing) return compile(text);
  const compiled = compilePreprocessed(preprocessing, compile, budget);
  return compiled.model
    ? { ...compiled, expand: (further: string) => expandAfter(text, further, budget) }
    : compiled;
}

function compilePlain(text: string, budget?: Budget): Compiled {
  const { partialModel: model, context, hierarchy, diagnostics } = analyseSmv(text, undefined, budget);
  if (!model || !context || !hierarchy || hasErrors(diagnostics)) {
    return { model: null, remains: model ?? undefined, diagnostics };
  }
  return { model, reader: readerIn(hierarchy.root, context), diagnostics };
}

export const SMV: ModelLanguage = { extension: ".smv", compile: compileSmv };

/** Runs every phase after the preprocessor as far as it can go, for an editor's services. */
export function analyseSmv(text: string, onReference?: ReferenceListener, budget?: Budget): SmvAnalysis {
  const reporter = new Reporter(budget);
  const syntax = reporter.guard(() => {
    enforce("file-size", text.length, { start: 0, end: 0 }, reporter);
    checkWrittenSize(text, reporter);
    return parseSmv(text, reporter);
  });
  const context = syntax && new Context(syntax, reporter, onReference);
  const hierarchy = context && reporter.guard(() => instantiate(context));
  const partialModel = context && hierarchy && reporter.guard(() => flatten(context, hierarchy));
  reporter.guard(() => context?.oldBooleans.diagnostics().forEach((diagnostic) => reporter.add(diagnostic)));
  return { syntax, context, hierarchy, partialModel, diagnostics: reporter.diagnostics };
}
