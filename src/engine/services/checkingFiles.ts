/** What checking a file takes, and no more: the engine's whole index is twice the code to load. */
export { LineMap } from "../base/source";
export { decodeText } from "../languages/encoding";
export { check } from "./check";
export { parseOrderFile } from "./orderFile";
