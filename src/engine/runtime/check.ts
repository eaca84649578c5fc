/** The one way from a document to its verdicts, for the page, the command line and the library. */
import { Budget, BudgetExceeded, DEFAULT_LIMITS, type Limits } from "../base/budget";
import type { Diagnostic } from "../base/diagnostic";
import type { TextDocument } from "../base/source";
import { drain, type Steps } from "../base/steps";
import { sentence } from "../base/wording";
import { foreignFormat } from "../syntax/foreignFormat";
import { withCaptions } from "./captions";
import type { Checking, SystemKind } from "./kind";
import { applicableOptions } from "./options";
import { checkByPortfolio } from "./portfolio";
import type { Registry } from "./registry";
import { type CheckEvent, type CheckOptions, type CheckReport, summaryOf } from "./reportTypes";

const NOWHERE = { start: 0, end: 0 };

/** A document that has been read without errors. */
export interface Opened<Model = unknown> extends Omit<Checking<Model>, "listen"> {
  readonly kind: SystemKind;
}

function refusal(diagnostics: readonly Diagnostic[]): CheckReport {
  return { diagnostics, properties: [], limitReached: false };
}

function unknownExtension({ manifests }: Registry, name: string): Diagnostic {
  const known = manifests.map(
    ({ title, formats }) => `${formats.flatMap(({ extensions }) => extensions).join(" or ")} for ${title}`,
  );
  const message = `The extension of a file tells its language, and "${name}" has none of these: ${known.join("; ")}.`;
  return { severity: "error", code: "unknown-extension", message, span: NOWHERE };
}

export function unread(cause: BudgetExceeded): CheckReport {
  const message = `The file was not read to its end. ${sentence(cause.message)}`;
  const diagnostics = [{ severity: "warning", code: "limit-reached", message, span: NOWHERE } as const];
  return { diagnostics, properties: [], limitReached: true, unread: true };
}

/** Reads a document whose kind has been loaded. If there is nothing to check, it gives the final report. */
export function open(
  registry: Registry,
  document: TextDocument,
  given: CheckOptions,
  budgetOf: (limits: Limits) => Budget = (limits) => new Budget(limits),
): Opened | CheckReport {
  const manifest = registry.manifestFor(document.name);
  if (!manifest) return refusal([unknownExtension(registry, document.name)]);
  const foreign = foreignFormat(document.text);
  if (foreign) return refusal([foreign]);
  const kind = registry.kindOf(manifest);
  const { options, warnings } = applicableOptions(registry.manifests, manifest, document.name, given);
  const limits = {
    nodes: options.maxNodes ?? DEFAULT_LIMITS.nodes,
    seconds: options.timeoutSeconds ?? DEFAULT_LIMITS.seconds,
    work: options.maxWork ?? (options.timeoutSeconds === undefined ? kind.defaultWork : undefined),
    variables: options.maxVariables,
  };
  const budget = budgetOf(limits);
  budget.enter("the text");
  try {
    const compiled = kind.compile(document, options, budget);
    const diagnostics = [...compiled.diagnostics, ...warnings];
    const { model } = compiled;
    return model === null ? refusal(diagnostics) : { kind, model, diagnostics, options, budget };
  } catch (error) {
    if (error instanceof BudgetExceeded) return unread(error);
    throw error;
  }
}

/** Says at once that the model is accepted. The rest happens as the steps are taken. */
export function checkOpened(
  opened: Opened,
  listen: (event: CheckEvent) => void,
): Steps<CheckReport, unknown> {
  const { kind, model, diagnostics, options } = opened;
  const methods = kind.methods.map(({ name, title }) => ({ name, title }));
  const properties = kind.properties(model).map(summaryOf);
  listen({ kind: "accepted", properties, diagnostics, methods, simulates: kind.simulator !== undefined });
  const checking = { ...opened, listen };
  const steps = kind.check?.(checking) ?? checkByPortfolio(kind, checking);
  return opened.budget.spend(options.steps ? withCaptions(opened, steps) : steps);
}

/** Checks a document from start to end, unwatched. Its kind must have been loaded. */
export function check(
  registry: Registry,
  document: TextDocument,
  options: CheckOptions = {},
  listen: (event: CheckEvent) => void = () => undefined,
): CheckReport {
  const opened = open(
    registry,
    document,
    options,
    (limits) => new Budget(limits, (progress) => listen({ kind: "progress", progress })),
  );
  return "kind" in opened ? drain(checkOpened(opened, listen)) : opened;
}
