import type { LabContext } from "../../../app/checking/kindUi";
import { useSystemScene } from "../../../app/checking/useSystemScene";
import type { SystemOutline } from "../scenes/sceneTypes";

/** Null while it is on its way. Text says why there is none. */
export function useOutline(context: LabContext): SystemOutline | string | null {
  return useSystemScene<SystemOutline | string>(context).value;
}
