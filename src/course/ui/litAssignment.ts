import type { Diagram } from "../../engine";
import type { Judgement } from "../courseTypes";
import type { Assignment } from "../../app/views/obdd/litPath";

/** The assignment that a judgement names, as a path of the diagram. */
export function litAssignment({ levels }: Diagram, judgement: Judgement | null): Assignment {
  const values = new Map(judgement?.assignment);
  return new Map(
    levels.flatMap(({ variable, label }) =>
      values.has(label) ? [[variable, values.get(label) === true]] : [],
    ),
  );
}
