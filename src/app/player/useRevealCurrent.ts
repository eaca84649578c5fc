import { type RefObject, useEffect } from "react";
import { reveal } from "../views/canvas/reveal";

/**
 * Scrolls to the element marked `aria-current` whenever `place` changes, with as much of the `group`
 * around it as fits. It waits for the next frame, since scrolling at once would force a layout.
 */
export function useRevealCurrent(root: RefObject<HTMLElement | null>, place: unknown, group?: string): void {
  useEffect(() => {
    const request = requestAnimationFrame(() => {
      const current = root.current?.querySelector("[aria-current]");
      if (group) reveal(current?.closest(group));
      reveal(current);
    });
    return () => cancelAnimationFrame(request);
  }, [root, place, group]);
}
