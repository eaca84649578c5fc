import { type JSX, lazy, type ReactNode, Suspense } from "react";
import type { Recorded } from "../../engine";
import { Tabs } from "../shell/Tabs";
import { isOneOf, useShown, useShownValues } from "../store/shown";
import { PseudoCode } from "./PseudoCode";

const Source = lazy(async () => ({ default: (await import("./Source")).Source }));

const FORMS = [
  { value: "code", label: "Pseudo-code", hint: "The algorithm as a textbook has it" },
  { value: "source", label: "Source", hint: "The TypeScript that is running" },
] as const;

/** The class for a layout that makes room for Source. A `:has` rule would restyle a whole graph at every step. */
export function useSourceClass(): string {
  return useShownValues((shown) => (shown.listing === "source" ? "with-source" : ""));
}

interface ListingPaneProps {
  readonly step: Pick<Recorded, "algorithm" | "line" | "code"> | null | undefined;
  /** Fills the room under the pseudo-code. The source needs that room for itself. */
  readonly children?: ReactNode;
}

/** The listing of a step, with the running line lit: its pseudo-code, or the source that it stands in. It fills its parent. */
export function ListingPane({ step, children }: ListingPaneProps): JSX.Element {
  const [form, setForm] = useShown<(typeof FORMS)[number]["value"]>("listing", "code", isOneOf(FORMS));
  return (
    <div className="fill column listing">
      <div className="listing-forms">
        <Tabs label="Form of the algorithm" tabs={FORMS} value={form} onChange={setForm} />
      </div>
      {form === "source" ? (
        <Suspense>{step && <Source algorithm={step.algorithm} line={step.line} />}</Suspense>
      ) : (
        <>
          <div className={children ? "pane-code" : "grow listing-code"}>
            <PseudoCode code={step?.code ?? []} running={step?.line} />
          </div>
          {children && <div className="grow listing-rest">{children}</div>}
        </>
      )}
    </div>
  );
}
