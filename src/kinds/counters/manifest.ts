import type { KindManifest } from "../../engine";

export const manifest: KindManifest = {
  title: "a system of counters",
  formats: [
    {
      title: "Action Language model",
      extensions: [".al"],
      comment: "//",
      template: `module main()
  integer x, y;
  initial: x = 0 and y = 0;

  fill: x' = x + 1;
  drain: y < x and y' = y + 1;
  main: fill | drain;

  spec: AG(y <= x);
endmodule
`,
    },
    {
      title: "FAST counter system",
      extensions: [".fst"],
      ignores: ["constants"],
      comment: "//",
      template: `model counting {
  var x, y;
  states q;
  transition step := {
    from := q; to := q;
    guard := true;
    action := x' = x + 2, y' = y + 1;
  };
}
strategy s {
  Region init := {x = 0 && y = 0};
  Region bad := {y > x};
}
`,
    },
    {
      title: "MIST net",
      extensions: [".spec"],
      ignores: ["constants"],
      comment: "#",
      template: `vars idle busy lock
rules
  idle >= 1, lock >= 1 ->
    idle' = idle - 1, lock' = lock - 1,
    busy' = busy + 1;
  busy >= 1 ->
    busy' = busy - 1, lock' = lock + 1,
    idle' = idle + 1;
init idle >= 1, busy = 0, lock = 1
target busy >= 2
`,
    },
  ],
  topics: [{ folder: "counters", title: "Infinite state", week: 9 }],
  methods: [
    "acceleration",
    "coverability",
    "iteration",
    "backward",
    "hull",
    "unrolling",
    "widening",
    "widening-backward",
    "widening-automata",
    "bounded-bdd",
  ],
  options: [
    "properties",
    "constants",
    "cegar",
    "vacuity",
    {
      name: "naturals",
      flag: "--naturals",
      extensions: [".fst"],
      label: "Counters are naturals",
      help: "read the counters of a .fst file as naturals, so that a step which would make one negative is disabled",
    },
    {
      name: "unfold",
      flag: "--unfold",
      help: "print every step of a run of counters, up to 10,000, in place of folded repeats",
    },
  ],
};
