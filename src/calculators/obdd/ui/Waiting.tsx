import type { JSX } from "react";
import { EmptyState } from "../../../app/shell/EmptyState";
import { ProgressLine } from "../../../app/shell/ProgressLine";
import { Prose } from "../../../app/shell/Prose";
import { stopWork } from "../../../app/connection/workers";

/** Stands in for an answer that is on its way, or was refused. */
export function Waiting({ refusal }: { readonly refusal: string | null }): JSX.Element {
  if (refusal === null) return <ProgressLine progress={null} onStop={stopWork} />;
  return (
    <EmptyState title="Nothing to draw">
      <Prose>{refusal}</Prose>
    </EmptyState>
  );
}
