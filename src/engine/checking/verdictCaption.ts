import { formatCount } from "../base/numbers";
import type { Sized } from "./narration";

export interface Judgement {
  readonly text: string;
  readonly holds: boolean;
  readonly sets: { readonly judged: Sized; readonly violating: Sized };
}

/** `judged` is what one of the states is called in which the property must hold: "initial state". */
export function verdictCaption({ text, holds, sets }: Judgement, judged: string): string {
  if (sets.judged.count === "0") return `The property holds vacuously: there is no ${judged} to judge it in.`;
  if (holds) return `The property holds: every ${judged} satisfies ${text}.`;
  const count = BigInt(sets.violating.count);
  return `The property fails: ${formatCount(count)} ${judged}${count === 1n ? " does" : "s do"} not satisfy ${text}.`;
}
