import { useSettled } from "../shell/useSettled";

const TYPING_PAUSE_MS = 150;

/** The text as it was at first, and then whenever the typing pauses. */
export function useSettledText(text: string): string {
  return useSettled(text, TYPING_PAUSE_MS);
}
