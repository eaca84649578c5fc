import { MAX_NESTING } from "../../../../engine/syntax/tokenStream";
import { enforcer } from "../../../../engine/syntax/limits";

export const LIMITS = {
  "file-size": { most: 16_000_000, unit: "characters" },
  nesting: { most: MAX_NESTING, unit: "levels" },
  "formula-depth": { most: 300, unit: "levels" },
  instances: { most: 10_000, unit: "module instances" },
  "array-size": { most: 65_536, unit: "elements" },
  "range-size": { most: 2 ** 24, unit: "values" },
  "word-width": { most: 1_024, unit: "bits" },
  "state-bits": { most: 8_000, unit: "bits" },
  variables: { most: 200_000, unit: "variables, each element of an array being one" },
  "time-bound": { most: 100_000, unit: "steps" },
  "model-size": { most: 4_000_000, unit: "terms once every instance is written out" },
} as const;

export const enforce = enforcer(LIMITS);
