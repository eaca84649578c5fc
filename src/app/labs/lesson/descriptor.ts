import { lazy } from "react";
import type { Lab } from "../lab";
import { sheetLanguage } from "./sheetLanguage";

export const lab: Lab = {
  title: "Lesson",
  extensions: [".lesson"],
  language: sheetLanguage("lesson"),
  template: `munu lesson 1
# My lesson

\`\`\`lamp.kripke
init off
off {}
on {lit}
off -> off, on
on -> off
\`\`\`

## One step ahead
@show formula lit
\`EX lit\` holds where some successor is lit.

@ask Where does \`EX lit\` hold?
@answer off = states EX lit
@then formula EX lit
@then step last
Only \`off\` has an edge to \`on\`.
`,
  Component: lazy(async () => ({ default: (await import("../../course/CourseLab")).CourseLab })),
};
