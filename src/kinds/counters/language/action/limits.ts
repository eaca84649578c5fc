import { enforcer } from "../../../../engine/syntax/limits";

export const LIMITS = {
  "file-size": { max: 2_000_000, unit: "characters" },
  "number-size": { max: 1000, unit: "digits" },
  "enumeration-size": { max: 256, unit: "values" },
  "module-depth": { max: 50, unit: "levels of modules and actions" },
  "temporal-depth": { max: 100, unit: "levels" },
  instances: { max: 500, unit: "instances of modules" },
  variables: { max: 500, unit: "variables" },
  transitions: { max: 2000, unit: "transitions" },
  "local-states": { max: 64, unit: "local states of a counted module" },
} as const;

export const enforce = enforcer(LIMITS);
