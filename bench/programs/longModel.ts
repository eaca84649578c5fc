/** Checks one long model, given its shape and size. */
import { check } from "../../src/kinds/finite/checking/check";
import { LONG_MODELS } from "./longModels";
import { report } from "./report";

const [shape, size] = process.argv.slice(2);
const text = LONG_MODELS[shape](Number(size));
report(() => String(check({ name: "long.smv", text }).properties[0]?.verdict));
