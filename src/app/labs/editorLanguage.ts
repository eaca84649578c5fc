import type { languages } from "monaco-editor/editor";
import { type Block, type Nesting, wholeWord } from "../editor/indentation";

export interface EditorLanguage {
  readonly id: string;
  readonly tokens: languages.IMonarchLanguage;
  readonly configuration: languages.LanguageConfiguration;
  readonly nesting: Nesting;
}

type Rule = languages.IMonarchLanguageRule;

/** What the theme has a colour for. */
type Coloured = "keyword" | "keyword.operator" | "constant" | "number" | "comment";

interface Syntax extends Partial<Omit<Nesting, "lineComment">> {
  readonly id: string;
  /** The editor writes the first of each kind when it comments something out. */
  readonly lineComments?: readonly string[];
  readonly blockComments?: readonly languages.CharacterPair[];
  readonly commentsNest?: boolean;
  /** Pairs such as "()", which the editor matches. */
  readonly brackets?: readonly string[];
  /** Monarch's rules for all but comments. */
  readonly rules: readonly Rule[];
  /** The states that `rules` enter. */
  readonly states?: Readonly<Record<string, Rule[]>>;
  readonly configuration?: languages.LanguageConfiguration;
}

const anyOf = (marks: readonly string[]): string =>
  marks.map((mark) => mark.replace(/[*/]/g, "\\$&")).join("|");

export function editorLanguage(syntax: Syntax): EditorLanguage {
  const { id, lineComments = [], blockComments = [], commentsNest, brackets = [] } = syntax;
  const root: Rule[] = [];
  const states = { ...syntax.states };
  for (const [index, [open, close]] of blockComments.entries()) {
    const opening: Rule = [new RegExp(anyOf([open])), "comment", `@comment${index}`];
    root.push(opening);
    states[`comment${index}`] = [
      ...(commentsNest ? [opening] : []),
      [new RegExp(anyOf([close])), "comment", "@pop"],
      [/[\w\s]+|./, "comment"],
    ];
  }
  const lineComment = lineComments.length > 0 ? new RegExp(`(?:${anyOf(lineComments)}).*$`) : undefined;
  if (lineComment) root.push([lineComment, "comment"]);
  const nesting: Nesting = {
    headings: (syntax.headings ?? []).map(wholeWord),
    blocks: [
      ...(syntax.blocks ?? []).map(([open, close]): Block => [wholeWord(open), wholeWord(close)]),
      ...brackets.map(([open, close]): Block => [`\\${open}`, `\\${close}`]),
    ],
    lineComment,
    indentsAfter: syntax.indentsAfter,
  };
  return {
    id,
    nesting,
    tokens: { tokenizer: { root: [...root, ...syntax.rules], ...states } },
    configuration: {
      comments: { lineComment: lineComments.at(0), blockComment: blockComments.at(0) },
      brackets: brackets.map(([open, close]) => [open, close]),
      colorizedBracketPairs: [],
      ...syntax.configuration,
    },
  };
}

/** A rule for the words that `name` matches: those in one of the lists get its colour. */
export function wordRule(name: RegExp, lists: Partial<Record<Coloured, string>>): Rule {
  const cases = Object.entries(lists).map(([token, list]) => [list.split(/\s+/).join("|"), token]);
  return [name, { cases: { ...Object.fromEntries(cases), "@default": "identifier" } }];
}
