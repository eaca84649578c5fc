import { enforcer } from "../../../../engine/syntax/limits";

export const LIMITS = {
  "file-size": { most: 2_000_000, unit: "characters" },
  "number-size": { most: 1000, unit: "digits" },
  "enumeration-size": { most: 256, unit: "values" },
  "module-depth": { most: 50, unit: "levels of modules and actions" },
  "temporal-depth": { most: 100, unit: "levels" },
  instances: { most: 500, unit: "instances of modules" },
  variables: { most: 500, unit: "variables" },
  transitions: { most: 2000, unit: "transitions" },
  "local-states": { most: 64, unit: "local states of a counted module" },
} as const;

export const enforce = enforcer(LIMITS);
