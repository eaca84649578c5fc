import { useEffect, useState } from "react";

const TYPING_PAUSE_MS = 150;

/** The text as it was at first, and then whenever the typing pauses. */
export function useSettledText(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}
