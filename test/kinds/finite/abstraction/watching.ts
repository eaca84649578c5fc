import { createCheckingServices } from "../../../everyKind";

/** Opens a model, and records refinement on it as the tab does. */
export async function watch(name, text, request = {}) {
  const { session, abstraction } = createCheckingServices();
  const report = await session.check({ name, text }, { vacuity: "off" }, () => undefined);
  const errors = report.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Error(errors[0].message);
  const subject = { kind: "property", index: 0 };
  const whole = { subject, first: "written", approximate: false, cuts: {}, ...request };
  const overview = abstraction.overview(whole.subject, whole.first === "written");
  const steps = [];
  await abstraction.watch(whole, (event) => event.kind === "steps" && steps.push(...event.steps));
  const members = (set) => abstraction.describe([set.handle])[0].members;
  const names = (set) => members(set).map((id) => overview.graph.states[id].values.state);
  return { abstraction, overview, steps, members, names };
}
