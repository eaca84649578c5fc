import { testModels } from "./models";

// The reachable states and the verdicts in order, as NuSMV 2.7.0 gives them.
testModels("fixpoints", {
  "counter.smv": [4, [true, true, true, false]],
  "flip-both.smv": [2, [true, true, true, false]],
  "flip-one.smv": [4, [true, true, false, false]],
  "mutex.smv": [8, [true, true, false, true]],
  "peterson-slip.smv": [26, [false, false, false]],
  "peterson.smv": [20, [true, true, true]],
  "rising-bits.smv": [16, [true, true, false]],
  "stay-critical-fair.smv": [16, [true, true]],
  "stay-critical.smv": [16, [false, true]],
  "traffic-light-merged.smv": [2, [false, true]],
  "traffic-light.smv": [3, [true, true]],
});
