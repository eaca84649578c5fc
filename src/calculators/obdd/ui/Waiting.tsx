import type { JSX } from "react";
import { EmptyState } from "../../../app/shell/EmptyState";
import { ProgressLine } from "../../../app/shell/ProgressLine";
import { Prose } from "../../../app/shell/Prose";
import { stopWork } from "../../../app/connection/workers";
import { type Retrying, Unanswered } from "../../../app/shell/Working";

/** Stands in for an answer that is on its way, was stopped, or was refused. */
export function Waiting({
  refusal,
  failure,
  retry,
}: Retrying & { readonly refusal: string | null }): JSX.Element {
  if (failure) return <Unanswered {...{ failure, retry }} />;
  if (refusal === null) return <ProgressLine progress={null} onStop={stopWork} />;
  return (
    <EmptyState title="Nothing to draw">
      <Prose>{refusal}</Prose>
    </EmptyState>
  );
}
