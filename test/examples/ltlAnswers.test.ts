import { testModels } from "./models";

testModels("ltl", {
  "gas-station.smv": [243, [false, true, true, true]],
  "printer.smv": [4, [false, true, false, true, true]],
  "semaphore.smv": [8, [true, false, true, true]],
  "stack.smv": [300, [true, true, true, true, false]],
});
