import { type JSX, lazy, Suspense } from "react";
import { useFetchedExample } from "../store/fetchExample";
import { FaultBoundary } from "./FaultBoundary";
import { Menu } from "./Menu";

const ExampleList = lazy(async () => ({ default: (await import("./ExampleList")).ExampleList }));

export function ExampleMenu(): JSX.Element {
  const isFetching = useFetchedExample((path) => path !== null);
  return (
    <Menu label={<span aria-busy={isFetching}>Examples</span>}>
      <FaultBoundary what="Fetching the examples">
        <Suspense fallback={<p className="menu-title">Loading…</p>}>
          <ExampleList />
        </Suspense>
      </FaultBoundary>
    </Menu>
  );
}
