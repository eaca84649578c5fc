import type { Manifest } from "../../engine";

export const manifest: Manifest = {
  formats: [
    {
      title: "Boolean function",
      extensions: [".bool", ".cnf", ".dimacs"],
      template: `f := (a & b) | (c & d)

order a, b, c, d
`,
    },
  ],
  topics: [{ folder: "obdd", title: "Decision diagrams", week: 1 }],
};
