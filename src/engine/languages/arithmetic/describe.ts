/** What the editor knows about `.pres` and `.smt2` documents. */
import { printName } from "../../arithmetic/print";
import type { Completion, Description, HoverFacts } from "../editing/description";
import { readPres } from "./pres/read";
import type { Script } from "./script";
import { isSimpleSymbol } from "./smtlib/expressions";
import { COMMANDS, readSmtlib } from "./smtlib/read";

type Glossary = Readonly<Record<string, string>>;

const SHARED: Glossary = {
  exists: "Holds if some values of the variables make the formula true.",
  forall: "Holds if all values of the variables make the formula true.",
  div: "Division by a constant, rounded so that the remainder is not negative: −7 div 2 is −4.",
  mod: "The remainder of division by a constant. It is never negative: −7 mod 2 is 1.",
  abs: "The absolute value.",
  ite: "If the first operand holds then the second, or else the third.",
  distinct: "Holds if no two operands are equal.",
  xor: "Holds if exactly one side does.",
};

const PRES: Glossary = {
  ...SHARED,
  over: "`over naturals` makes every variable, free or bound, a natural number. The default is `over integers`.",
  let: "Names a term or a formula, which may have parameters: `let odd(n) = exists k. n = 2k + 1`.",
  int: "Declares integers. Variables need no declaration, but it fixes their order.",
  nat: "Integers that are never negative.",
  bool: "Variables that are true or false.",
  divides: "`3 divides x`, or `3 | x`: x is a multiple of 3.",
  min: "The least of the operands.",
  max: "The greatest of the operands.",
};

const SMTLIB: Glossary = {
  ...SHARED,
  let: "Names terms, all at once, within one term.",
  ...Object.fromEntries(Object.entries(COMMANDS).map(([command, form]) => [command, `Written \`${form}\`.`])),
};

const PRES_SNIPPETS: Glossary = {
  exists: "exists ${1:y}. ${2:x = 2y + 1}",
  forall: "forall ${1:y}. ${2:y < x} -> ${3:y < 0}",
  let: "let ${1:name}(${2:n}) = ${3:n >= 0}",
  over: "over ${1:naturals}",
};

const SMTLIB_SNIPPETS: Glossary = {
  exists: "exists ((${1:y} Int)) ${2:true}",
  forall: "forall ((${1:y} Int)) ${2:true}",
  let: "let ((${1:name} ${2:0})) ${3:true}",
  "declare-const": "declare-const ${1:x} ${2:Int}",
  "define-fun": "define-fun ${1:name} ((${2:n} Int)) ${3:Int} ${4:n}",
};

const WORD_REACH = 32;

function describe(
  text: string,
  script: Script,
  glossary: Glossary,
  snippets: Glossary,
  word: RegExp,
): Description {
  const hover = (offset: number): HoverFacts | null => {
    const from = Math.max(0, offset - WORD_REACH);
    for (const match of text.slice(from, offset + WORD_REACH).matchAll(word)) {
      const span = { start: from + match.index, end: from + match.index + match[0].length };
      if (span.start <= offset && offset <= span.end && Object.hasOwn(glossary, match[0]))
        return { span, facts: [{ text: glossary[match[0]] }] };
    }
    return null;
  };
  const completions = (offset: number): Completion[] => {
    const names = script.symbols.filter(
      ({ declarations: [{ start, end }] }) => offset < start || offset > end,
    );
    return [
      ...new Map(names.map(({ name, kind }) => [name, { label: name, kind }])).values(),
      ...Object.entries(glossary).map(([label, documentation]): Completion => ({
        label,
        kind: "keyword",
        documentation,
        snippet: snippets[label],
      })),
    ];
  };
  return {
    diagnostics: script.diagnostics,
    symbols: () => script.symbols,
    outline: () => script.outline,
    hover,
    completions,
  };
}

function objection(isPlain: (name: string) => boolean): Description["objectToName"] {
  return (name) => (isPlain(name) ? null : `\`${name}\` would not be read as one name.`);
}

export function describePres(text: string): Description {
  const description = describe(text, readPres(text), PRES, PRES_SNIPPETS, /\w+/g);
  return { ...description, objectToName: objection((name) => printName(name) === name) };
}

export function describeSmtlib(text: string): Description {
  const description = describe(text, readSmtlib(text), SMTLIB, SMTLIB_SNIPPETS, /[^\s()]+/g);
  return { ...description, objectToName: objection(isSimpleSymbol) };
}
