import type { Manifest } from "../../engine";

export const manifest: Manifest = {
  uses: ["kinds/finite"],
  formats: [
    {
      title: "Presburger formula",
      extensions: [".pres"],
      template: `-- Sums, comparisons and quantifiers over the integers.
exists y. x = 2y + 1
`,
    },
    {
      title: "SMT-LIB script",
      extensions: [".smt2"],
      template: `(set-logic LIA)
(declare-const x Int)
(assert (exists ((y Int)) (= x (+ (* 2 y) 1))))
(check-sat)
`,
    },
  ],
  topics: [{ folder: "arithmetic", title: "Presburger arithmetic", week: 6 }],
};
