import { lab as counters } from "../counters/descriptor";
import { editorLanguage } from "../editorLanguage";
import type { Lab } from "../lab";

export const lab: Lab = {
  title: "MIST net",
  extensions: [".spec"],
  language: editorLanguage({
    id: "mist",
    lineComments: ["#"],
    brackets: ["[]"],
    headings: ["vars|rules|init|target|invariants"],
    rules: [
      [/(?:vars|rules|init|target|invariants)\b/, "keyword"],
      [/->|in\b/, "keyword.operator"],
      [/(?:true|false)\b/, "constant"],
      [/[A-Za-z_]\w*/, "identifier"],
      [/\d+/, "number"],
    ],
  }),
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
  Component: counters.Component,
};
