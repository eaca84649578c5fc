import type { TextDocument, TextEdit } from "../../../engine";

const HEADINGS = {
  smv: { ltl: "LTLSPEC", ctlstar: "CTLSTARSPEC" },
  kripke: { ltl: "ltl", ctlstar: "ctlstar" },
};
const COMMENT = /\/--[^]*?--\/|--.*/g;

/** Where the module `main` ends, without the blanks and comments that lead to the next module. */
function endOfMain(text: string): number {
  const code = text.replace(COMMENT, (comment) => " ".repeat(comment.length));
  const modules = [...code.matchAll(/(?<![\w$#-])MODULE\s+([\w$#-]+)/g)];
  const next = modules.at(modules.findIndex(([, name]) => name === "main") + 1);
  if (!next) return text.trimEnd().length;
  const end = code.slice(0, next.index).trimEnd().length;
  return end + (/^[ \t]*--.*/.exec(text.slice(end))?.[0].length ?? 0);
}

/** The edit that makes a formula the last property of the model. */
export function addedProperty(
  { name, text }: TextDocument,
  formula: string,
  logic: "ltl" | "ctlstar",
): TextEdit {
  const isKripke = /\.kripke$/i.test(name);
  const at = isKripke ? text.trimEnd().length : endOfMain(text);
  const heading = HEADINGS[isKripke ? "kripke" : "smv"][logic];
  const bare = formula.trim().replace(/^(?:LTL|CTLSTAR)SPEC\s+/, "");
  return {
    span: { start: at, end: at },
    text: `\n${heading} ${bare}\n`.slice(0, text[at] === "\n" ? -1 : undefined),
  };
}
