import type { KindManifest } from "../../engine";

export const manifest: KindManifest = {
  title: "a finite model",
  uses: ["calculators/obdd"],
  formats: [
    {
      title: "SMV model",
      extensions: [".smv"],
      comment: "--",
      template: `MODULE main
VAR
  n : 0..3;
ASSIGN
  init(n) := 0;
  next(n) := (n + 1) mod 4;

SPEC EF n = 3
`,
    },
    {
      title: "Kripke structure",
      extensions: [".kripke"],
      comment: "--",
      template: `-- Type here, or draw beside it.
init s0

s0 {p} @ 0, 0
s1 {p, q} @ 140, 0

s0 -> s1
s1 -> s0, s1

ctl AG EF q
`,
    },
  ],
  topics: [
    { folder: "kripke", title: "Kripke structures", week: 2 },
    { folder: "fixpoints", title: "Fixpoints", week: 3 },
    { folder: "ltl", title: "LTL model checking", week: 5 },
    { folder: "abstraction", title: "Abstraction", week: 7 },
    { folder: "bisimulation", title: "Simulation and bisimulation", week: 8 },
    { folder: "protocols", title: "Protocols", week: 20 },
    { folder: "circuits", title: "Counters and circuits", week: 21 },
    { folder: "puzzles", title: "Puzzles", week: 22 },
  ],
  methods: ["bdd"],
  options: [
    "properties",
    {
      name: "order",
      flag: "--order <file>",
      takes: "file",
      help: "start from the variable order in an .ord file",
    },
    {
      name: "saveOrder",
      flag: "--save-order <file>",
      help: "write the order that the check ended with, as an .ord file",
    },
    {
      name: "ltl",
      flag: "--ltl <product>",
      choices: ["tableau", "tableau-top", "log", "log-top", "partitioned"],
      help: "how an LTL formula joins the model",
    },
    {
      name: "emptiness",
      flag: "--emptiness <check>",
      choices: ["emerson-lei", "weak", "l2s", "scc", "nested-dfs"],
      help: "how that product is searched",
    },
    {
      name: "cegar",
      flag: "--cegar",
      help: "check by abstraction refinement, from the document's abstraction if it has one",
    },
    {
      name: "show",
      flag: "--show <expression>",
      takes: "list",
      help: "add an expression or a CTL formula to each trace; may be repeated",
    },
    {
      name: "vacuity",
      flag: "--vacuity <effort>",
      choices: ["off", "bounded", "full"],
      help: "how hard to look for subformulas that do not matter",
    },
  ],
};
