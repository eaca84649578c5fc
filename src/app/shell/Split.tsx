import type { JSX } from "react";
import { Separator } from "react-resizable-panels";

export { Group as Split, Panel as SplitPart } from "react-resizable-panels";

/** Stands between two `SplitPart`s of a `Split`. */
export function SplitHandle({ label }: { readonly label: string }): JSX.Element {
  // After a drag, the arrow keys belong to the player again.
  return (
    <Separator
      className="split-handle"
      aria-label={label}
      onPointerUp={(event) => event.currentTarget.blur()}
    />
  );
}
