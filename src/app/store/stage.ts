/** What lies over the IDE or stands in its place: a presentation, and the dialogs that any part may open. */
import { create } from "zustand";

export type Overlay =
  | { readonly kind: "palette" | "link" | "embed" }
  | { readonly kind: "export" | "text"; readonly view?: Element };

interface Stage {
  /** The names of the views that are presented, or null. With none, the first pictures are. */
  readonly views: readonly string[] | null;
  readonly overlay: Overlay | null;
}

export const useStage = create<Stage>(() => ({ views: null, overlay: null }));

export const isEmbedded = (): boolean => window.parent !== window;

/** Whether this page is a live figure in somebody's notes. */
export const isFigure = (): boolean => useStage.getState().views !== null && isEmbedded();

export function openOverlay(overlay: Overlay | null): void {
  useStage.setState({ overlay });
}

export function present(views: readonly string[] | null): void {
  useStage.setState({ views });
  if (!views && document.fullscreenElement) void document.exitFullscreen();
}

/** Where full screen is refused, or missing as on an iPhone, the presentation fills the window. */
export function fillScreen(): void {
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
}

export function startPresenting(): void {
  present([]);
  fillScreen();
}
