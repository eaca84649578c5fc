import { BudgetExceeded } from "../base/budget";
import type { Formula } from "./formula";
import { shortText } from "./print";

/** The budget ran out on one part of a formula. */
export class Outgrown extends BudgetExceeded {
  /** @param what such as "the automaton" */
  constructor(
    { resource, limit }: BudgetExceeded,
    what: string,
    readonly formula: Formula,
  ) {
    super(resource, limit, `${what} of \`${shortText(formula)}\``);
  }
}

/** Names `formula` in an error from the budget that names none yet, and gives any other error back. */
export function blamed(error: unknown, what: string, formula: Formula): unknown {
  return error instanceof BudgetExceeded && !(error instanceof Outgrown)
    ? new Outgrown(error, what, formula)
    : error;
}
