import { expect } from "vitest";
import { createCheckingServices } from "../../everyKind";

export const WHOLE = { kind: "states" };

async function collect(start) {
  const steps = [];
  const outcome = await start(
    (event) => event.kind === "steps" && event.steps.forEach((step) => steps.push(step)),
  );
  expect(outcome).toEqual({ kind: "finished" });
  return steps;
}

/** A checked model, on which typed formulas and their details can be recorded. */
export async function openModel(text, options = {}) {
  const { session, stepper } = createCheckingServices();
  const report = await session.check({ name: "model.smv", text }, options, () => {});
  expect(report.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return {
    stepper,
    watch(formula, universe = "all") {
      const subject = formula ? { kind: "formula", text: formula } : { kind: "reachable" };
      return collect((listen) => stepper.watch({ subject, universe }, listen));
    },
    detail: (request) => collect((listen) => stepper.watchDetail(request, listen)),
    rows: ({ handle }) => stepper.table(handle, null, "0", 1000).rows,
    /** The values of `s` in a set of a random structure. */
    states({ handle }) {
      return stepper
        .table(handle, null, "0", 1000)
        .rows.map(({ values }) => Number(values.s))
        .sort();
    },
  };
}
