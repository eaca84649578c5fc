// What the suites call. It is bundled into each worker process, since the registry is made by the bundler.
export { solveDocument } from "../../src/calculators/arithmetic/session";
export { findSharedWord, translateDocument } from "../../src/calculators/automata/building";
export { decodeText, LineMap } from "../../src/engine";
export { check } from "../../src/engine/runtime/check";
export { registry } from "../../src/kinds/loadedRegistry";
