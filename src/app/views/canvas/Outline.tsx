import type { ReactElement } from "react";
import type { Shape } from "../../../drawing/geometry";

/** A shape drawn round the origin, `grow` larger on every side. */
export function Outline(props: {
  className: string;
  shape: Omit<Shape, "x" | "y">;
  grow?: number;
}): ReactElement {
  const { className, shape, grow = 0 } = props;
  const [width, height] = [shape.width + 2 * grow, shape.height + 2 * grow];
  return (
    <rect
      className={className}
      x={-width / 2}
      y={-height / 2}
      width={width}
      height={height}
      rx={shape.radius + grow}
    />
  );
}
