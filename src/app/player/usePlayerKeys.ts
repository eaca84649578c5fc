import { useEffect, useEffectEvent } from "react";
import type { Recorded } from "../../engine";
import { focusCameByKeyboard } from "./keyboardFocus";
import { type Detours, makeMove, type MoveName, MOVES } from "./moves";
import type { Playback } from "./Playback";

const TAKES_KEYS =
  '.monaco-editor, textarea, select, input:not([type="range"]), [role="menu"], [role="dialog"]';
const TAKES_SPACE = 'button, a, summary, [role="button"]';

/** Whether a key press means nothing yet, where it was made. */
export function isPageKey({ defaultPrevented, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  if (defaultPrevented || ctrlKey || metaKey || altKey) return false;
  return !(target instanceof Element && target.closest(TAKES_KEYS));
}

/** The player's keys work anywhere on the page, except where they already mean something. */
export function usePlayerKeys<Step extends Recorded>(playback: Playback<Step>, detours?: Detours): void {
  const make = useEffectEvent((name: MoveName) => makeMove(name, playback, detours));
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!isPageKey(event)) return;
      const target = event.target instanceof Element ? event.target : document.body;
      const key = event.shiftKey ? `Shift+${event.key}` : event.key;
      const move = (Object.keys(MOVES) as MoveName[]).find((name) => MOVES[name].keys.includes(key));
      if (move) make(move);
      else if (key === " " && !target.closest(TAKES_SPACE)) playback.togglePlaying();
      else return;
      event.preventDefault();
    };
    // Space would press again whatever was last clicked, so it is taken before that control hears it.
    const afterClick = (event: KeyboardEvent): void => {
      if (event.key !== " " || focusCameByKeyboard() || !isPageKey(event)) return;
      event.preventDefault();
      event.stopPropagation();
      playback.togglePlaying();
    };
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener("keydown", afterClick, { signal, capture: true });
    window.addEventListener("keydown", onKeyDown, { signal });
    return () => listening.abort();
  }, [playback]);
}
