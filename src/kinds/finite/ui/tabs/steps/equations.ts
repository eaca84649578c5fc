/** A fixpoint's equation, over this run's operands. */
import type { FormulaNode } from "../../../stepper/stepperTypes";
import { type Call, isLeast } from "./runIndex";

/** An operand in brackets, if a binary operator stands outside all of its own. */
export function bracketed(text: string): string {
  let depth = 0;
  for (const character of text) {
    if ("([".includes(character)) depth++;
    else if (")]".includes(character)) depth--;
    else if (depth === 0 && "∧∨→↔⊕".includes(character)) return `(${text})`;
  }
  return text;
}

export function isEverything(text: string | undefined): boolean {
  return text === undefined || /^(true|⊤)$/i.test(text);
}

/** `node` is the subformula of the outermost fixpoint. It has shorter names for the operands. */
export function operandsOf({ start, within }: Call, node?: FormulaNode): { hold: string; goal: string } {
  const { hold = "true", goal = "goal" } = start.heading.operands;
  const shortGoal = within ? undefined : node?.operands?.goal;
  return {
    hold: node?.operands?.hold ?? hold,
    goal: shortGoal && goal.endsWith(" ∧ fair") ? `${bracketed(shortGoal)} ∧ fair` : (shortGoal ?? goal),
  };
}

/** What each round computes from the last. */
export function bodyOf(call: Call, node?: FormulaNode): string {
  const z = call.variable;
  const { hold, goal } = operandsOf(call, node);
  const holdAnd = isEverything(hold) ? "" : `${bracketed(hold)} ∧ `;
  switch (call.algorithm) {
    case "existsUntil":
      return `${bracketed(goal)} ∨ ${holdAnd ? `(${holdAnd}EX ${z})` : `EX ${z}`}`;
    case "existsGlobally":
      return `${holdAnd}EX ${z}`;
    case "fairGlobally":
      return `${holdAnd}⋀ₖ EX E[${bracketed(hold)} U ${z} ∧ Fₖ]`;
    case "reachable":
      return `initial ∨ post ${z}`;
    case "least":
    case "greatest":
      return call.start.heading.operands.body;
    case "bounded":
      return "one preimage for each position, the last first";
  }
}

export function equation(call: Call, node?: FormulaNode): string {
  const binder = call.algorithm === "bounded" ? "" : `${isLeast(call) ? "μ" : "ν"}${call.variable}. `;
  return binder + bodyOf(call, node);
}
