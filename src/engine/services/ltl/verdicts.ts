import type { MethodChoice } from "../../checking/ltl/methods";
import type { Formula } from "../../logic/formula";
import type { Expression } from "../../systems/finite/expression";
import type { LoadedModel } from "../loadedModel";
import { unknown, type Deciding } from "../verdicts";

export function* decideLtl(
  loaded: LoadedModel,
  formula: Formula<Expression>,
  text: string,
  choice: MethodChoice = {},
): Deciding {
  yield [formula, text, choice, loaded];
  return unknown("Munu cannot check LTL properties yet.");
}
