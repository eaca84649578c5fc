import { type RefObject, useEffect } from "react";

/**
 * Scrolls to the element marked `aria-current` whenever `place` changes, with as much of the `group`
 * around it as fits. It waits for the next frame, since scrolling at once would force a layout.
 */
export function useRevealCurrent(root: RefObject<HTMLElement | null>, place: unknown, group?: string): void {
  useEffect(() => {
    const request = requestAnimationFrame(() => {
      const current = root.current?.querySelector("[aria-current]");
      if (group) current?.closest(group)?.scrollIntoView({ block: "nearest" });
      current?.scrollIntoView({ block: "nearest", inline: "nearest" });
    });
    return () => cancelAnimationFrame(request);
  }, [root, place, group]);
}
