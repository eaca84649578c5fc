/** Scrolls an element into sight. In a frame, `scrollIntoView` would also scroll the page that holds the frame. */
export function reveal(element: Element | null | undefined): void {
  if (!element) return;
  if (window.parent === window) return void element.scrollIntoView({ block: "nearest", inline: "nearest" });
  for (let box = element.parentElement; box; box = box.parentElement) {
    if (!/auto|scroll/.test(getComputedStyle(box).overflow)) continue;
    const [part, frame] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
    box.scrollTop += Math.min(part.top - frame.top, Math.max(0, part.bottom - frame.bottom));
    box.scrollLeft += Math.min(part.left - frame.left, Math.max(0, part.right - frame.right));
  }
}
