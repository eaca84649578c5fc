import type { Workbench } from "../workbench";
import type { Flattened } from "./flatten";
import type { CounterLab } from "./lab/lab";

export type * from "./lab/labTypes";

export type CounterServices = Pick<
  CounterLab,
  "survey" | "check" | "outline" | "record" | "scene" | "stop" | "leave"
> & { flatten(text: string): Promise<Flattened> };

/** The services of the lab for counters. Their code is loaded at the first call. */
export function createCounterServices(workbench: Workbench): CounterServices {
  let loading: Promise<CounterLab> | undefined;
  const lab = (): Promise<CounterLab> =>
    (loading ??= import("./lab/lab").then(({ CounterLab }) => new CounterLab(workbench)));
  return {
    survey: async (source) => (await lab()).survey(source),
    check: async (source, seconds, listen) => (await lab()).check(source, seconds, listen),
    outline: async (subject) => (await lab()).outline(subject),
    record: async (subject, methods, listen) => (await lab()).record(subject, methods, listen),
    scene: async (handle, column, view) => (await lab()).scene(handle, column, view),
    flatten: async (text) => (await import("./flatten")).flattenAction(text),
    leave: async () => (await lab()).leave(),
    stop: async () => (await lab()).stop(),
  };
}
