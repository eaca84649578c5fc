import type { JSX } from "react";
import type { UnionText } from "../lab/labTypes";
import { counted } from "../../../app/shell/notation";

/** A union of polyhedra as a formula, one disjunct a line. */
export function UnionLines({ polyhedra, count }: UnionText): JSX.Element {
  return (
    <ul className="arithmetic-union">
      {count === 0 && <li>false</li>}
      {polyhedra.map((constraints, index) => (
        <li key={index}>
          {count > 1 && <i>{index > 0 && "∨ "}</i>}
          <div>
            {constraints.length === 0 && "true"}
            {constraints.map((text, at) => (
              <span key={at}>
                {at > 0 && " ∧ "}
                {text}
              </span>
            ))}
          </div>
        </li>
      ))}
      {count > polyhedra.length && <li>and {counted(count - polyhedra.length, "other")}</li>}
    </ul>
  );
}
