/** Short messages about the workspace, shown over the page until they are dismissed. */
import { create } from "zustand";

export interface Notice {
  /** A notice replaces an earlier one on the same topic. */
  readonly topic: string;
  readonly tone: "plain" | "warning";
  readonly text: string;
  /** Choosing it also dismisses the notice. */
  readonly action?: { readonly label: string; run(): void };
}

export const useNotices = create<readonly Notice[]>(() => []);

export function notify(notice: Notice): void {
  useNotices.setState([...useNotices.getState().filter(({ topic }) => topic !== notice.topic), notice], true);
}

export function dismiss(topic: string): void {
  const notices = useNotices.getState();
  const index = notices.findIndex((notice) => notice.topic === topic);
  if (index >= 0) useNotices.setState(notices.toSpliced(index, 1), true);
}
