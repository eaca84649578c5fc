import { MAX_NESTING } from "../../../../engine/syntax/tokenStream";
import { enforcer } from "../../../../engine/syntax/limits";

export const LIMITS = {
  "file-size": { max: 16_000_000, unit: "characters" },
  nesting: { max: MAX_NESTING, unit: "levels" },
  "formula-depth": { max: 300, unit: "levels" },
  instances: { max: 10_000, unit: "module instances" },
  "array-size": { max: 65_536, unit: "elements" },
  "range-size": { max: 2 ** 24, unit: "values" },
  "word-width": { max: 1_024, unit: "bits" },
  "state-bits": { max: 8_000, unit: "bits" },
  variables: { max: 200_000, unit: "variables, each element of an array being one" },
  "time-bound": { max: 100_000, unit: "steps" },
  "model-size": { max: 4_000_000, unit: "terms once every instance is written out" },
} as const;

export const enforce = enforcer(LIMITS);
