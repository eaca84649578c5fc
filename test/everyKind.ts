import { check as checkWith } from "../src/engine/runtime/check";
import { Session } from "../src/engine/runtime/session";
import { createQuestions } from "../src/engine/runtime/simulation/questions";
import { Workbench } from "../src/engine/runtime/workbench";
import { registry } from "../src/kinds/loadedRegistry";

const areas = Object.entries(
  import.meta.glob("../src/{kinds,calculators}/**/api.ts", { import: "createQuestions", eager: true }),
);

export const check = (document, options?, listen?) => checkWith(registry, document, options, listen);

/** What the checking worker offers, with every area loaded, so that its answers need not be waited for. */
export function createCheckingServices() {
  const session = new Session(registry, new Workbench());
  return {
    session,
    simulator: createQuestions(session),
    ...Object.fromEntries(areas.map(([path, create]) => [path.split("/").at(-2), create(session)])),
  };
}
