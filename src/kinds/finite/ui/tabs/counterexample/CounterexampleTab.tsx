import type { JSX } from "react";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { ctlSourceOf } from "../../formulaSource";
import type { TabProps } from "../../modelTab";
import { TracePanes } from "../../TracePanes";
import { EvidencePanes } from "./EvidencePanes";

/** A CTL formula has a tree of evidence. Any other property has at most its trace. */
export function CounterexampleTab(props: TabProps): JSX.Element | null {
  const { property, session, openTab } = props;
  const source = ctlSourceOf(props);
  const result = property?.result;
  if (source === null)
    return result?.trace ? <TracePanes trace={result.trace} {...{ session, openTab }} /> : null;
  if (result?.verdict === "unknown")
    return <EmptyState title="There is no verdict to explain">{result.reason}</EmptyState>;
  return <EvidencePanes key={source} {...props} source={source} />;
}
