import { enforcer } from "../limits";

export const enforce = enforcer({
  "macro-nesting": { most: 200, unit: "macro calls, each in an argument of the last" },
  "macro-expansion": { most: 1_000_000, unit: "tokens handled in expanding macros" },
  "macro-text": { most: 16_000_000, unit: "characters made by macros" },
});
