import type { CourseServices } from "../api";
import { outlivingCrash, type Remote, WorkerClient } from "../../app/connection/WorkerClient";

/** Reads lessons and judges answers, apart from the labs' own work. */
export const courseWorker = new WorkerClient<CourseServices>(
  () =>
    new Worker(new URL("../../../workers/course.ts", import.meta.url), { type: "module", name: "course" }),
);

/** For what a student asks by a click. Views ask through `usePulled`, which outlives a crash by itself. */
export function askCourse<T>(ask: (course: Remote<CourseServices>) => Promise<T>): Promise<T> {
  return outlivingCrash(() => courseWorker.call(ask));
}
