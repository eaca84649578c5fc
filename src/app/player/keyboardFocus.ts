/** A click leaves the focus on its button, though the user did not go there to press keys. */

const isShown = (element: EventTarget | null): boolean =>
  element instanceof Element && element.matches(":focus-visible");

// It is noted as the focus arrives: any later key press makes the browser show the focus, however it came.
let cameByKeyboard = isShown(document.activeElement);
addEventListener("focusin", ({ target }) => (cameByKeyboard = isShown(target)), true);
addEventListener("pointerdown", () => (cameByKeyboard = false), true);

export const focusCameByKeyboard = (): boolean => cameByKeyboard;
