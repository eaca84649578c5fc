import type { Manifest } from "../../engine";

export const manifest: Manifest = {
  formats: [
    {
      title: "LTL formula",
      extensions: [".ltl"],
      template: `-- One formula a line, as NuSMV, Spin or Spot writes it.
G (request -> F grant)
`,
    },
    {
      title: "Büchi automaton (HOA)",
      extensions: [".hoa"],
      template: `HOA: v1
States: 2
Start: 0
AP: 1 "p"
Acceptance: 1 Inf(0)
--BODY--
State: 0
  [t] 0
  [0] 1
State: 1 {0}
  [0] 1
--END--
`,
    },
  ],
  topics: [{ folder: "automata", title: "Büchi automata", week: 4 }],
};
