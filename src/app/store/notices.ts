/** Short messages about the workspace. A warning, or one with a choice to make, stays until dismissed. */
import { create } from "zustand";

export interface Notice {
  /** A notice replaces an earlier one on the same topic. */
  readonly topic: string;
  readonly tone: "plain" | "warning";
  readonly text: string;
  /** Choosing it also dismisses the notice. */
  readonly action?: { readonly label: string; run(): void };
}

const READING_TIME_MS = 12_000;

export const useNotices = create<readonly Notice[]>(() => []);

export function notify(notice: Notice): void {
  useNotices.setState([...useNotices.getState().filter(({ topic }) => topic !== notice.topic), notice], true);
  if (notice.tone === "warning" || notice.action) return;
  setTimeout(() => useNotices.getState().includes(notice) && dismiss(notice.topic), READING_TIME_MS);
}

export function dismiss(topic: string): void {
  const notices = useNotices.getState();
  const index = notices.findIndex((notice) => notice.topic === topic);
  if (index >= 0) useNotices.setState(notices.toSpliced(index, 1), true);
}
