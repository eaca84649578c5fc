import { Ban, Check, CircleHelp } from "lucide-react";

/** How an answer is shown, for a formula with free variables and for one without. */
export const VERDICTS = {
  sat: { kind: "holds", Icon: Check, open: "satisfiable", closed: "true" },
  unsat: { kind: "fails", Icon: Ban, open: "unsatisfiable", closed: "false" },
  unknown: { kind: "unknown", Icon: CircleHelp, open: "unknown", closed: "unknown" },
} as const;
