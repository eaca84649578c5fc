import { enforcer } from "../limits";

export const enforce = enforcer({
  "macro-nesting": { max: 200, unit: "macro calls, each in an argument of the last" },
  "macro-expansion": { max: 1_000_000, unit: "tokens handled in expanding macros" },
  "macro-text": { max: 16_000_000, unit: "characters made by macros" },
});
