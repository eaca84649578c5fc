import { type PointerEvent as ReactPointerEvent, useEffect, useRef, useState } from "react";

/** Where a variable is to go, among the rows. A `drag` is followed by more, and at last by a `drop`. */
export type RowMove = { readonly variable: string; readonly phase: "drag" | "drop" } & (
  { readonly to: number } | { readonly by: number }
);

interface RowDrag {
  /** The row in hand, and the y of the pointer. */
  readonly held: { readonly variable: string; readonly y: number } | null;
  grab(event: ReactPointerEvent, variable: string, row: number): void;
}

/**
 * The diagram changes under a dragged row, so the pointer is judged against the rows as they stood when it
 * was pressed. It is followed on the window, because a row that React moves loses its capture.
 */
export function useRowDrag(ys: readonly number[], onMove?: (move: RowMove) => void): RowDrag {
  const [held, setHeld] = useState<RowDrag["held"]>(null);
  const tell = useRef(onMove);
  const listening = useRef<AbortController>(null);
  useEffect(() => void (tell.current = onMove));
  useEffect(() => () => listening.current?.abort(), []);

  const grab: RowDrag["grab"] = (event, variable, row) => {
    if (event.button !== 0) return;
    listening.current?.abort();
    const control = (listening.current = new AbortController());
    // A presentation is magnified.
    const handle = event.currentTarget as HTMLElement;
    const scale = handle.getBoundingClientRect().width / handle.offsetWidth;
    const origin = event.clientY / scale - ys[row];
    let to = row;
    let hasMoved = false;
    const end = (last: number): void => {
      control.abort();
      setHeld(null);
      if (hasMoved) tell.current?.({ variable, to: last, phase: "drop" });
    };
    const follow = ({ clientY }: PointerEvent): void => {
      const y = clientY / scale - origin;
      const nearest = ys.reduce((best, at, i) => (Math.abs(at - y) < Math.abs(ys[best] - y) ? i : best), 0);
      setHeld({ variable, y });
      if (nearest === to) return;
      hasMoved = true;
      tell.current?.({ variable, to: (to = nearest), phase: "drag" });
    };
    const { signal } = control;
    window.addEventListener("pointermove", follow, { signal });
    window.addEventListener("pointerup", () => end(to), { signal });
    window.addEventListener("pointercancel", () => end(row), { signal });
    window.addEventListener("keydown", ({ key }) => key === "Escape" && end(row), { signal });
  };
  return { held, grab };
}
