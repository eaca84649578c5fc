/** Sets of states, as a user reads them. */
import { evaluate } from "../../engine/arithmetic/evaluate";
import {
  and,
  type Formula,
  freeSorts,
  isConstraint,
  operandsOf,
  or,
  proposition,
  withOperands,
} from "../../engine/arithmetic/formula";
import { type Notation, printFormula } from "../../engine/arithmetic/print";
import { foldDag } from "../../engine/base/traverse";
import { BOOLEAN_VALUES, type CounterSystem } from "./model/model";

/** A formula with the values of finite variables by their names, and with nothing about one that has a single value. */
export function formulaText(
  { variables }: CounterSystem,
  formula: Formula,
  maxLength: number,
  notation: Notation = "unicode",
): string {
  const finite = new Map(variables.flatMap(({ name, values }) => (values ? [[name, values] as const] : [])));
  const labels: string[] = [];
  const named = foldDag<Formula, Formula>(formula, operandsOf, (part, operands) => {
    const names = isConstraint(part) ? [...freeSorts(part).keys()] : [];
    const values = names.length === 1 && finite.get(names[0]);
    if (!values) return withOperands(part, operands);
    const [name] = names;
    const allowed = values.filter((_, at) => evaluate(part, new Map([[name, BigInt(at)]])));
    if (allowed.length === 0 || allowed.length === values.length)
      return allowed.length === 0 ? or([]) : and([]);
    const negation = notation === "unicode" ? "¬" : "!";
    const plain =
      allowed.length === 1
        ? `${name} = ${allowed[0]}`
        : `${name} ${notation === "unicode" ? "∈" : "in"} {${allowed.join(", ")}}`;
    const label = values === BOOLEAN_VALUES ? (allowed[0] === "true" ? name : negation + name) : plain;
    return proposition(`\0${labels.push(label) - 1}`);
  });
  return printFormula(named, { maxLength, notation })
    .replace(/([¬!]?)"\0(\d*)"?/g, (_, sign: string, at: string) => {
      const label = labels.at(at ? Number(at) : labels.length) ?? "";
      return sign && label.includes(" ") ? `${sign}(${label})` : sign + label;
    })
    .replace(/"([\w.[\]]+)"/g, "$1");
}
