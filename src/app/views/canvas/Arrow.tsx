import type { ReactElement } from "react";
import { arrowhead, curvePath, polygonPath, type Curve } from "../../../drawing/geometry";

/** For use inside a group of class `view-edge`. */
export function Arrow({ curve }: { curve: Curve }): ReactElement {
  return (
    <>
      <path d={curvePath(curve)} />
      <path className="view-arrow" d={polygonPath(arrowhead(curve))} />
    </>
  );
}
