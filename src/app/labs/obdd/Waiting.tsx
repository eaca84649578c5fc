import type { JSX } from "react";
import { EmptyState } from "../../shell/EmptyState";
import { ProgressLine } from "../../shell/ProgressLine";
import { Prose } from "../../shell/Prose";
import { stopWorker } from "./desk";

/** Stands in for an answer that is on its way, or was refused. */
export function Waiting({ refusal }: { readonly refusal: string | null }): JSX.Element {
  if (refusal === null) return <ProgressLine progress={null} onStop={stopWorker} />;
  return (
    <EmptyState title="Nothing to draw">
      <Prose>{refusal}</Prose>
    </EmptyState>
  );
}
