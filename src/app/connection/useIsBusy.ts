import { useEffect, useState } from "react";
import { checkingWorker } from "./workers";

/** Most questions are answered within a frame or two, and to offer Stop for each would redraw the panel at every step. */
const BUSY_AFTER_MS = 250;

/** Whether the checking worker has had a question unanswered for long enough that one might want to stop it. */
export function useIsBusy(): boolean {
  const [isBusy, setBusy] = useState(false);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const follow = (calls: number): void => {
      if (calls > 0) {
        timer ??= setTimeout(() => setBusy(true), BUSY_AFTER_MS);
        return;
      }
      clearTimeout(timer);
      timer = undefined;
      setBusy(false);
    };
    follow(checkingWorker.calls.getState());
    const unsubscribe = checkingWorker.calls.subscribe(follow);
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, []);
  return isBusy;
}
