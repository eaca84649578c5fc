import type { DOMAttributes, KeyboardEvent, SyntheticEvent } from "react";

/**
 * Handlers for the group that holds a drawing's nodes, each of which has `data-node`. With none on the
 * nodes themselves, a node is drawn again only when its own look changes. The nodes share one tab stop;
 * arrows go from one to the next, and Enter or Space chooses.
 */
export function nodeEvents(
  onSelect: ((id: number) => void) | undefined,
  onHover: ((id: number | null) => void) | undefined,
): DOMAttributes<SVGGElement> {
  const nodeOf = (event: SyntheticEvent): Element | null => (event.target as Element).closest("[data-node]");
  const tell = (event: SyntheticEvent, listener?: (id: number) => void): void => {
    const node = nodeOf(event);
    if (node) listener?.(Number(node.getAttribute("data-node")));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Enter" || event.key === " ") tell(event, onSelect);
    else if (event.key.startsWith("Arrow")) {
      const forward = event.key === "ArrowRight" || event.key === "ArrowDown";
      const next = forward ? nodeOf(event)?.nextElementSibling : nodeOf(event)?.previousElementSibling;
      if (next instanceof SVGElement) next.focus({ preventScroll: true });
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return {
    onClick: (event) => tell(event, onSelect),
    onPointerOver: (event) => tell(event, onHover),
    onPointerOut: () => onHover?.(null),
    onFocus: (event) => tell(event, onHover),
    onBlur: () => onHover?.(null),
    // A click leaves the focus where it was, so that the arrows still step the player.
    onMouseDownCapture: (event) => event.preventDefault(),
    onKeyDown,
  };
}
