import { useSyncExternalStore } from "react";

const UPRIGHT = matchMedia("(max-width: 1050px) and (orientation: portrait)");

function subscribe(onChange: () => void): () => void {
  UPRIGHT.addEventListener("change", onChange);
  return () => UPRIGHT.removeEventListener("change", onChange);
}

/** Whether the window is that of a tablet held upright: too narrow for the text beside the pictures. */
export function useUpright(): boolean {
  return useSyncExternalStore(subscribe, () => UPRIGHT.matches);
}
