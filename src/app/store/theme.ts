import { create } from "zustand";
import { readStored, writeStored } from "./storage";

export type Theme = "light" | "dark";

const KEY = "munu.theme";

function initialTheme(): Theme {
  const chosen = readStored(KEY);
  if (chosen === "light" || chosen === "dark") return chosen;
  return matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
}

export const useTheme = create<Theme>(initialTheme);
document.documentElement.dataset.theme = useTheme.getState();

export function toggleTheme(): void {
  const theme = useTheme.getState() === "dark" ? "light" : "dark";
  // The tokens change first, because subscribers read them.
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
  writeStored(KEY, theme);
}
