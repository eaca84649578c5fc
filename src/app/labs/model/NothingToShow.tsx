import type { JSX } from "react";
import { EmptyState } from "../../shell/EmptyState";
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
        Check again, make the model smaller, or choose one property to watch.
      </EmptyState>
    );
  if (rejected && !results)
    return (
      <EmptyState title="The model has errors">They are marked in the text, and listed under it.</EmptyState>
    );
  return <EmptyState title="Choose a property">Its fixpoints open here, ready to step through.</EmptyState>;
}
