import type { JSX } from "react";
import type { TabProps } from "../../modelTab";
import { TracePanes } from "../../TracePanes";

export function CounterexampleTab({ property, run }: TabProps): JSX.Element | null {
  const trace = property?.result?.trace;
  return trace ? <TracePanes trace={trace} run={run} /> : null;
}
