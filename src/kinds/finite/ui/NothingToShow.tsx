import type { JSX } from "react";
import { EmptyState, TextHasErrors } from "../../../app/shell/EmptyState";
import type { ModelState } from "./modelState";

export function NothingToShow({ results, rejected, checking, halted }: ModelState): JSX.Element {
  if (checking && !results) return <EmptyState title="Reading the model…" />;
  if (checking)
    return (
      <EmptyState title="Checking…">
        Choose a property to watch its fixpoints while they are computed.
      </EmptyState>
    );
  if (halted)
    return (
      <EmptyState title="The check did not finish">
        Cost, under More, shows where its time went, and offers other methods.
      </EmptyState>
    );
  if (rejected && !results) return <TextHasErrors />;
  return <EmptyState title="Choose a property">Its fixpoints open here, ready to step through.</EmptyState>;
}
