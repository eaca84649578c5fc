import type { Manifest } from "../engine";

export const manifest: Manifest = {
  uses: ["kinds/finite", "calculators/obdd", "calculators/automata", "calculators/arithmetic"],
  formats: [
    {
      title: "Lesson",
      extensions: [".lesson"],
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
    },
    {
      title: "Exercise",
      extensions: [".exercise"],
      template: `munu exercise 1
# My exercise

## Staying in p
@kind states
@states 5
@formula EG p

## Requests
@kind formula
@atoms request, grant
@solution G (request -> F grant)
Every request is granted, then or later.
`,
    },
  ],
};
