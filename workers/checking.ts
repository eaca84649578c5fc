import { type CreateQuestions, createCheckingServices } from "../src/engine/runtime/checkingServices";
import { registry } from "../src/kinds/registry";
import { serve } from "./serve";

const areas = Object.entries(
  import.meta.glob<CreateQuestions>("../src/{kinds,calculators}/**/api.ts", { import: "createQuestions" }),
);

function loadArea(name: string): Promise<CreateQuestions> {
  const area = areas.find(([path]) => path.endsWith(`/${name}/api.ts`));
  return area ? area[1]() : Promise.reject(new Error(`No folder called ${name} has an api.ts`));
}

serve(createCheckingServices(registry, loadArea));
