import { createArithmeticServices } from "./arithmetic/api";
import { createAbstractionServices } from "./abstraction/api";
import { createAutomataServices } from "./automata/api";
import { createBisimulationServices } from "./bisimulation/api";
import { type CounterServices, createCounterServices } from "./counters/api";
import { createExplainingServices } from "./explaining/api";
import { createLtlServices } from "./ltl/api";
import { ModelSession } from "./modelSession";
import type { ModelService } from "./modelTypes";
import { createObddServices } from "./obdd/api";
import { createSimulationServices } from "./simulation/api";
import { Stepper } from "./stepping/stepper";
import type { StepperService } from "./stepping/stepperTypes";
import { Workbench } from "./workbench";

/** What the checking worker offers: one member an area, all on one workbench. */
export interface CheckingServices {
  readonly model: ModelService;
  readonly stepper: StepperService;
  readonly obdd: ReturnType<typeof createObddServices>;
  readonly explaining: ReturnType<typeof createExplainingServices>;
  readonly simulation: ReturnType<typeof createSimulationServices>;
  readonly arithmetic: ReturnType<typeof createArithmeticServices>;
  readonly automata: ReturnType<typeof createAutomataServices>;
  readonly ltl: ReturnType<typeof createLtlServices>;
  readonly bisimulation: ReturnType<typeof createBisimulationServices>;
  readonly abstraction: ReturnType<typeof createAbstractionServices>;
  readonly counters: CounterServices;
  /** Ends whatever runs, at its next step. */
  cancel(): void;
}

export function createCheckingServices(): CheckingServices {
  const workbench = new Workbench();
  const model = new ModelSession(workbench);
  return {
    model,
    stepper: new Stepper(workbench, model),
    obdd: createObddServices(workbench, model.run),
    explaining: createExplainingServices(workbench),
    simulation: createSimulationServices(workbench),
    arithmetic: createArithmeticServices(workbench),
    automata: createAutomataServices(workbench),
    ltl: createLtlServices(workbench),
    bisimulation: createBisimulationServices(),
    abstraction: createAbstractionServices(workbench),
    counters: createCounterServices(workbench),
    cancel: () => model.cancel(),
  };
}
