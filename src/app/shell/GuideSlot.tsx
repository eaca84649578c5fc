import { type JSX, lazy, type ReactNode, Suspense } from "react";
import { useGuide } from "../store/guide";
import { FaultBoundary } from "./FaultBoundary";

const Guide = lazy(async () => ({ default: (await import("../../course/ui/Guide")).Guide }));

/** Puts the running lesson or exercise, if there is one, above the editor and the results. */
export function GuideSlot({ children }: { readonly children: ReactNode }): JSX.Element {
  const source = useGuide((guide) => guide.source);
  return (
    <div className="fill column guided">
      {source && (
        <FaultBoundary key={source.text} what="This guide">
          <Suspense>
            <Guide source={source} />
          </Suspense>
        </FaultBoundary>
      )}
      <div className="grow guided-text">{children}</div>
    </div>
  );
}
