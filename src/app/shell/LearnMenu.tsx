import { type JSX, lazy, Suspense } from "react";
import { Menu } from "./Menu";

const Syllabus = lazy(async () => ({ default: (await import("../../course/ui/Syllabus")).Syllabus }));

export function LearnMenu(): JSX.Element {
  return (
    <Menu label="Learn" hint="Lessons and exercises" className="learn">
      <Suspense fallback={<p className="menu-title">Loading…</p>}>
        <Syllabus />
      </Suspense>
    </Menu>
  );
}
