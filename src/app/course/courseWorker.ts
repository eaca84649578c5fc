import type { CourseServices } from "../../engine/services/course/api";
import { WorkerClient } from "../connection/WorkerClient";

/** Reads lessons and judges answers, apart from the labs' own work. */
export const courseWorker = new WorkerClient<CourseServices>(
  () =>
    new Worker(new URL("../../../workers/course.ts", import.meta.url), { type: "module", name: "course" }),
);
