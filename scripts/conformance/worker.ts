// The entry of a worker process. It is bundled with the engine, which then runs as it does for users.
import * as engine from "./engine";
import { allAnswers, type Job, type Outcome, type Suite } from "./suite";

const suites = import.meta.glob<Suite>("./suites/*.ts", { eager: true, import: "suite" });

function judge({ suite, item, seconds, methods }: Job): Outcome[] {
  try {
    return suites[`./suites/${suite}.ts`].judge(engine, item, seconds, methods);
  } catch (error) {
    const stack = error instanceof Error && error.stack ? error.stack : String(error);
    return allAnswers(item, { grade: "crashed", remark: stack.split("\n").slice(0, 4).join("\n") });
  }
}

process.on("message", (job: Job) => process.send?.(judge(job)));
