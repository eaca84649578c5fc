import { useState } from "react";
import type { PlotWindow } from "../../../engine";

/** The window that the user has moved to. It lapses, and the plot fits itself again, when `about` changes. */
export function useWindow(about: string): [PlotWindow | null, (window: PlotWindow | null) => void] {
  const [moved, setMoved] = useState<{ about: string; window: PlotWindow | null } | null>(null);
  return [moved?.about === about ? moved.window : null, (window) => setMoved({ about, window })];
}
