import { cover, type Span } from "../../../../../engine/base/source";
import type { OutlineEntry } from "../../../../../engine/syntax/editing/description";
import type { Item, SmvSyntax } from "../parsing/syntax";
import { excerpt, parameterList } from "./nameFacts";
import { opensSection } from "../parsing/lexicon";

export function outlineOf(syntax: SmvSyntax): OutlineEntry[] {
  return syntax.modules.map(({ name, parameters, items, span }) => ({
    name: name.text || "MODULE",
    kind: "module",
    detail: parameterList(parameters),
    span,
    children: items.map((item) => entryOf(syntax, item)),
  }));
}

function entryOf(syntax: SmvSyntax, item: Item): OutlineEntry {
  const { span } = item;
  const short = (part: Span): string => excerpt(syntax, part, 60);
  switch (item.kind) {
    case "variable": {
      const kind = item.type.kind === "instance" ? "instance" : "variable";
      return { name: short(item.name.span), kind, detail: short(item.type.span), span };
    }
    case "definition":
      return { name: short(item.name.span), kind: "definition", span };
    case "assignment": {
      const target = short(item.target.span);
      return {
        name: item.moment === "always" ? `${target} :=` : `${item.moment}(${target})`,
        kind: "section",
        span,
      };
    }
    case "property":
      return { name: item.name?.text ?? short(span), kind: "property", span };
    default:
      return { name: short(span), kind: "section", span };
  }
}

/** Modules, sections, `case` expressions and runs of comment lines. */
export function foldsOf({ text, tokens, comments, modules }: SmvSyntax): Span[] {
  const folds: Span[] = modules.map(({ span }) => span);
  const cases: Span[] = [];
  let section: Span | null = null;
  tokens.forEach((token, index) => {
    if (opensSection(token) || token.kind === "end") {
      if (section) folds.push(cover(section, tokens[index - 1]));
      section = token.text === "MODULE" ? null : token;
    }
    if (token.text === "case") cases.push(token);
    const opening = token.text === "esac" && cases.pop();
    if (opening) folds.push(cover(opening, tokens[index - 1]));
  });
  let run: Span | null = null;
  for (const comment of comments) {
    let before = comment.start - 1;
    while (text[before] === " " || text[before] === "\t") before--;
    if (before >= 0 && text[before] !== "\n") continue;
    const continues: boolean = run !== null && /^\r?\n[ \t]*$/.test(text.slice(run.end, comment.start));
    if (continues) folds.pop();
    folds.push((run = cover(continues ? run! : comment, comment)));
  }
  return folds;
}
