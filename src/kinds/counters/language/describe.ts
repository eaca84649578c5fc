/** What the editor knows about `.fst` and `.spec` documents. */
import { describeByGlossary, type Glossary } from "../../../engine/syntax/editing/glossary";
import type { Description } from "../../../engine/syntax/editing/description";
import type { Lexicon } from "../../../engine/syntax/scanner";
import { FAST_LEXICON, readFast } from "./fast/read";
import { MIST_LEXICON, readMist } from "./mist";

const FAST: Glossary = {
  model: "The system: its counters, control states and transitions.",
  var: "Declares counters. They are integers, or naturals if you say so when you check.",
  states: "Declares the control states.",
  state: "The control state: `state = q`. A region that does not mention it holds in every one.",
  transition: "A step from one control state to another, with a guard and an action.",
  guard: "A linear condition on the counters, under which the transition can fire.",
  action: "Simultaneous updates, such as `x' = x + 1, y' = ?`. A counter that is not named keeps its value.",
  strategy:
    "The questions. With no `isEmpty` or `subSet`, Munu asks whether the region `bad` is reachable from `init`.",
  Region: "Names a set of states.",
  Transitions: "Names a set of transitions, for `post*` or `pre*`.",
  boolean: "Names the answer of `isEmpty` or `subSet`.",
  post: "`post*(region, transitions)`: the states reachable from the region.",
  pre: "`pre*(region, transitions)`: the states from which the region is reachable.",
  isEmpty: "A property: the region has no state.",
  subSet: "A property: every state of the first region is in the second.",
  print: "A text that is printed under an `if` is shown with that verdict.",
  setMaxState: "A limit on FAST's own search. Munu has its budget instead.",
  setMaxAcc: "A limit on FAST's own search. Munu has its budget instead.",
};

const FAST_SNIPPETS: Glossary = {
  transition:
    "transition ${1:t} := {\n\tfrom := ${2:q};\n\tto := ${3:q};\n\tguard := ${4:true};\n\taction := ${5};\n};",
  Region: "Region ${1:bad} := {${2:x < 0}};",
  Transitions: "Transitions ${1:all} := {${2:t}};",
  post: "post*(${1:init}, ${2:all})",
  pre: "pre*(${1:bad}, ${2:all})",
};

const MIST: Glossary = {
  vars: "Declares the counters, which are naturals.",
  rules: "Each is `guard -> updates;`, with simultaneous updates. They are called t1, t2, … in order.",
  init: "The initial states. A counter that is left out may have any value.",
  target: "The bad states. A comma is “and”; a constraint with no comma before it begins another target.",
  invariants: "Weights of counters whose sum no rule changes. Munu checks them before it uses them.",
  in: "`x in [1, 3]`: x is from 1 to 3.",
};

function objection({ keywords }: Lexicon): Description["objectToName"] {
  return (name) =>
    keywords.has(name)
      ? `\`${name}\` is a keyword.`
      : /^[\p{L}_][\p{L}\d_]*$/u.test(name)
        ? null
        : `\`${name}\` would not be read as one name.`;
}

export function describeFast(text: string): Description {
  return {
    ...describeByGlossary(text, readFast(text), FAST, FAST_SNIPPETS),
    objectToName: objection(FAST_LEXICON),
  };
}

export function describeMist(text: string): Description {
  return { ...describeByGlossary(text, readMist(text), MIST, {}), objectToName: objection(MIST_LEXICON) };
}
