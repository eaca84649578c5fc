import type { TeachingStep } from "../../../../engine";
import type { CodeLine } from "../../../../app/player/PseudoCode";

const CACHED: CodeLine = { text: "if it is in the cache, return that", indent: 1, runs: ["cached"] };
const MAKE: readonly CodeLine[] = [
  { text: "if low = high, return low", indent: 1, runs: ["redundant"] },
  { text: "return the unique node (x, low, high)", indent: 1, runs: ["found", "made"] },
];

function halves(call: (bit: string) => string): CodeLine[] {
  return [
    { text: "x := the first variable tested", indent: 1, runs: ["split"] },
    { text: `low := ${call("₀")}`, indent: 1, runs: ["split"] },
    { text: `high := ${call("₁")}`, indent: 1, runs: ["split"] },
  ];
}

function quantifier(sign: string, connective: string): CodeLine[] {
  return [
    { text: `${sign}(u)` },
    { text: "if u is below all of V, return u", indent: 1, runs: ["terminal"] },
    CACHED,
    ...halves((bit) => `${sign}(u${bit})`),
    { text: `if x ∈ V, return apply(${connective}, low, high)`, indent: 1, runs: ["joined"] },
    ...MAKE,
  ];
}

export const PSEUDO_CODE: Record<TeachingStep["algorithm"], readonly CodeLine[]> = {
  reduce: [
    { text: "start with the decision tree", runs: ["tree"] },
    { text: "merge equal leaves", runs: ["leaves"] },
    { text: "for each row, bottom up" },
    { text: "remove nodes with low = high", indent: 1, runs: ["redundant"] },
    { text: "merge nodes with equal children", indent: 1, runs: ["duplicate"] },
    { text: "return the OBDD", runs: ["reduced"] },
  ],
  apply: [
    { text: "apply(op, u, v)" },
    { text: "if terminals decide it, return u op v", indent: 1, runs: ["terminal"] },
    CACHED,
    ...halves((bit) => `apply(op, u${bit}, v${bit})`),
    ...MAKE,
  ],
  ite: [
    { text: "ite(t, u, v)" },
    { text: "if it is t, u or v itself, return that", indent: 1, runs: ["terminal"] },
    CACHED,
    ...halves((bit) => `ite(t${bit}, u${bit}, v${bit})`),
    ...MAKE,
  ],
  restrict: [
    { text: "restrict(u), with y := b" },
    { text: "if u is below y, return u", indent: 1, runs: ["terminal"] },
    { text: "if u tests y, return its child b", indent: 1, runs: ["chosen"] },
    CACHED,
    ...halves((bit) => `restrict(u${bit})`),
    ...MAKE,
  ],
  exists: quantifier("∃V", "∨"),
  forall: quantifier("∀V", "∧"),
  count: [
    { text: "#0 := 0,  #1 := 1", runs: ["terminals"] },
    { text: "for each node u, bottom up" },
    { text: "#u := #low + #high, each doubled", indent: 1, runs: ["node"] },
    { text: "once per row that its edge skips", indent: 2, runs: ["node"] },
    { text: "return #root, doubled per row above it", runs: ["total"] },
  ],
  equivalence: [
    { text: "u, v := the two roots", runs: ["compare"] },
    { text: "if u = v, return “equivalent”", runs: ["equal"] },
    { text: "while u or v is not a terminal" },
    { text: "follow a value that keeps them apart", indent: 1, runs: ["descend"] },
    { text: "return the values followed", runs: ["differ"] },
  ],
};
