/** What the editor knows about `.pres` and `.smt2` documents. */
import { printName } from "../../../engine/arithmetic/print";
import type { Description } from "../../../engine/syntax/editing/description";
import { describeByGlossary, type Glossary } from "../../../engine/syntax/editing/glossary";
import { readInTime } from "../../../engine/syntax/readingTime";
import { readPres } from "./pres/read";
import { unreadScript } from "./script";
import { isSimpleSymbol } from "./smtlib/expressions";
import { COMMANDS } from "./smtlib/commands";
import { readSmtlib } from "./smtlib/read";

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

function objection(isPlain: (name: string) => boolean): Description["objectToName"] {
  return (name) => (isPlain(name) ? null : `\`${name}\` would not be read as one name.`);
}

export function describePres(text: string): Description {
  const script = readInTime((budget) => readPres(text, budget), unreadScript);
  const description = describeByGlossary(text, script, PRES, PRES_SNIPPETS, /\w+/g);
  return { ...description, objectToName: objection((name) => printName(name) === name) };
}

export function describeSmtlib(text: string): Description {
  const script = readInTime((budget) => readSmtlib(text, budget), unreadScript);
  const description = describeByGlossary(text, script, SMTLIB, SMTLIB_SNIPPETS, /[^\s()]+/g);
  return { ...description, objectToName: objection(isSimpleSymbol) };
}
