import type { CheckReport } from "../engine";

export const ExitStatus = { holds: 0, fails: 1, badInput: 2, unknown: 3 } as const;
export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];

/** Something that the user can mend. Its message is all that they are shown. */
export class UsageError extends Error {}

/** The code of the diagnostic that stands for a fault in Munu, not in the model. */
export const INTERNAL_ERROR = "internal-error";

export function statusOf(report: CheckReport): ExitStatus {
  const error = report.diagnostics.find((diagnostic) => diagnostic.severity === "error");
  if (error) return error.code === INTERNAL_ERROR ? ExitStatus.unknown : ExitStatus.badInput;
  const verdicts = report.properties.map((property) => property.verdict);
  if (verdicts.includes(false)) return ExitStatus.fails;
  return verdicts.includes("unknown") || report.limitReached ? ExitStatus.unknown : ExitStatus.holds;
}

export function gravest(statuses: readonly ExitStatus[]): ExitStatus {
  const order = [ExitStatus.badInput, ExitStatus.fails, ExitStatus.unknown];
  return order.find((status) => statuses.includes(status)) ?? ExitStatus.holds;
}
