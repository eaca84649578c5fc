/** Templates for statements, and the common property patterns. */
import type { Completion } from "../../../../../engine/syntax/editing/description";

/** Each has a name, a meaning, and its formula in CTL and in LTL, where that logic can say it. */
const PATTERNS: readonly (readonly [
  name: string,
  meaning: string,
  ctl: string | null,
  ltl: string | null,
])[] = [
  ["invariant", "`p` always holds.", "AG (<p>)", "G (<p>)"],
  ["never", "`p` never holds.", "AG !(<p>)", "G !(<p>)"],
  ["mutual exclusion", "`p` and `q` never hold together.", "AG !(<p> & <q>)", "G !(<p> & <q>)"],
  ["eventually", "`p` is bound to hold at some time.", "AF (<p>)", "F (<p>)"],
  ["response", "Each `p` is answered by a `q`.", "AG (<p> -> AF (<q>))", "G (<p> -> F (<q>))"],
  [
    "bounded response",
    "Each `p` is answered by a `q` within three steps.",
    "AG (<p> -> ABF 0..3 (<q>))",
    "G (<p> -> F [0, 3] (<q>))",
  ],
  [
    "precedence",
    "There is no `q` before the first `p`.",
    "!E [!(<p>) U (<q>) & !(<p>)]",
    "(<p>) V ((<p>) | !(<q>))",
  ],
  ["infinitely often", "`p` holds again and again.", "AG AF (<p>)", "G F (<p>)"],
  ["stability", "From some point on, `p` holds forever.", null, "F G (<p>)"],
  ["strong fairness", "If `p` holds infinitely often, so does `q`.", null, "G F (<p>) -> G F (<q>)"],
  ["until", "`p` holds until `q` does, and `q` does come.", "A [<p> U <q>]", "(<p>) U (<q>)"],
  ["reachability", "`p` can come to hold.", "EF (<p>)", null],
  ["reset", "Whatever happens, `p` can still come to hold.", "AG EF (<p>)", null],
];

function snippet(label: string, template: string, documentation: string): Completion {
  const places: string[] = [];
  const text = template.replace(/<(\w+)>/g, (_, name: string) => {
    if (!places.includes(name)) places.push(name);
    return `\${${places.indexOf(name) + 1}:${name}}`;
  });
  const detail = template.replace(/\(<(\w+)>\)|<(\w+)>/g, "$1$2").replace(/\s+/g, " ");
  return { label, kind: "snippet", snippet: text, detail, documentation };
}

function patternsIn(logic: "CTL" | "LTL", isWhole: boolean): Completion[] {
  return PATTERNS.flatMap(([name, meaning, ctl, ltl]) => {
    const formula = logic === "CTL" ? ctl : ltl;
    if (!formula) return [];
    const bare = snippet(name, formula, meaning);
    return isWhole ? { ...bare, label: `${name} (${logic})`, snippet: `${logic}SPEC ${bare.snippet}` } : bare;
  });
}

export const CTL_PATTERNS = patternsIn("CTL", false);
export const LTL_PATTERNS = patternsIn("LTL", false);
/** With their section's keyword. */
export const PROPERTY_PATTERNS = [...patternsIn("CTL", true), ...patternsIn("LTL", true)];

export const CASE_SNIPPET = snippet(
  "case",
  "case\n\t<condition> : <value>;\n\tTRUE : <otherwise>;\nesac",
  "The value of the first arm whose condition holds.",
);

export const ASSIGNMENT_SNIPPETS = [
  snippet("init", "init(<x>) := <value>;", "The value of a variable in an initial state."),
  snippet("next", "next(<x>) := <value>;", "The value of a variable after each step."),
  snippet(
    "next by cases",
    "next(<x>) := case\n\t<condition> : <value>;\n\tTRUE : <x>;\nesac;",
    "A variable that keeps its value unless a condition holds.",
  ),
];

export const UNTIL_SNIPPETS = [
  snippet("A", "A [<p> U <q>]", "On every path, `p` holds until `q` does."),
  snippet("E", "E [<p> U <q>]", "On some path, `p` holds until `q` does."),
];

export const TYPE_SNIPPETS = [
  snippet("enumeration", "{<idle>, <busy>}", "One of some named values."),
  snippet("range", "<0>..<7>", "A whole number between two bounds."),
  snippet("array", "array <0>..<3> of <boolean>", "One variable for each index."),
  snippet("unsigned word", "unsigned word[<8>]", "A vector of bits."),
  snippet("signed word", "signed word[<8>]", "A vector of bits, in two's complement."),
];
