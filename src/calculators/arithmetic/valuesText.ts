import type { Variable } from "../../engine/arithmetic/formula";
import type { NumberValues } from "./lab/labTypes";

/** "x = 4, ¬p" */
export function valuesText(values: NumberValues, variables: readonly Variable[]): string {
  return variables
    .map(({ name, sort }) => {
      const value = values.get(name) ?? 0n;
      return sort === "int"
        ? `${name} = ${String(value).replace("-", "−")}`
        : value === 0n
          ? `¬${name}`
          : name;
    })
    .join(", ");
}
