import { groupDigits } from "../../../engine/base/numbers";
import type { Diagnostic } from "../../../engine/base/diagnostic";
import { MAX_VARIABLES } from "../../../engine/bdd/manager";
import type { FiniteModel } from "../model/model";
import { bitCount } from "../symbolic/codes";

/** The error of a model that needs more BDD variables than this host's stack allows, at the first one too many. */
export function excessOfBits({ variables }: FiniteModel, maxVariables = MAX_VARIABLES): Diagnostic | null {
  let needed = 0;
  const first = variables.find(
    ({ domain, role }) => (needed += bitCount(domain) * (role === "input" ? 1 : 2)) > maxVariables,
  );
  if (!first) return null;
  const elsewhere = maxVariables === MAX_VARIABLES ? " `munu check` takes ten times as many." : "";
  const message = `This is past the state bits limit of ${groupDigits(maxVariables / 2)} bits, where an input's bit counts half.${elsewhere}`;
  return { severity: "error", code: "limit-state-bits", message, span: first.span };
}
