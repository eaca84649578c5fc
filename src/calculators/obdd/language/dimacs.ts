/** DIMACS CNF. Variable 3 is called `x3`, and a comment `c munu order …` holds a statement of the lab. */
import type { Span } from "../../../engine/base/source";
import { gate, not, type Term } from "./circuit";
import type { Elaboration } from "./elaboration";
import type { BooleanFunction } from "./declarations";

export const DIRECTIVE = "c munu ";

export interface Dimacs {
  readonly formula: BooleanFunction;
  /** The text with all but its statements blanked, so that their places stay. */
  readonly directives: string;
}

export function readDimacs(text: string, names: Elaboration): Dimacs {
  const { reporter } = names;
  const clauses: Term[] = [];
  let literals: Term[] = [];
  let header: { variables: number; clauses: number; span: Span } | null = null;
  let highest = 0;
  const declareUpTo = (count: number, span: Span): void => {
    while (highest < count) names.variable(`x${++highest}`, span);
  };

  for (const { 0: line, index: start } of text.matchAll(/\S.*/g)) {
    const span = { start, end: start + line.trimEnd().length };
    reporter.budget.countWork();
    // SATLIB's files end in a `%` and a stray 0.
    if (line[0] === "%") break;
    if (/^c/i.test(line)) continue;
    if (/^p/i.test(line)) {
      const match = /^p\s+cnf\s+(\d+)\s+(\d+)\s*$/i.exec(line);
      if (!match)
        return reporter.refuse("dimacs-header", "The header is written `p cnf VARIABLES CLAUSES`.", span);
      if (header) reporter.error("dimacs-header", "This is a second header.", span);
      header = { variables: Number(match[1]), clauses: Number(match[2]), span };
      declareUpTo(header.variables, span);
      continue;
    }
    for (const { 0: word, index } of line.matchAll(/\S+/g)) {
      const place = { start: start + index, end: start + index + word.length };
      reporter.budget.countWork();
      if (word === "c") break;
      if (!/^[-−–+]?\d+$/.test(word)) {
        const message = `Expected a literal such as \`3\` or \`-3\`, but found \`${word.slice(0, 20)}\`.`;
        reporter.error("dimacs-literal", message, place);
        break;
      }
      const number = Number(word.replace(/^\D/, ""));
      if (number === 0) {
        clauses.push(gate("or", literals));
        literals = [];
      } else if (header && number > header.variables) {
        const message = `Variable ${number} is past the ${header.variables} that the header declares.`;
        reporter.error("dimacs-variable", message, place);
      } else {
        declareUpTo(number, place);
        const variable = names.variable(`x${number}`, place);
        literals.push(/^[-−–]/.test(word) ? not(variable) : variable);
      }
    }
  }
  if (literals.length > 0) clauses.push(gate("or", literals));
  if (!header && clauses.length === 0 && reporter.errorCount === 0)
    reporter.error("dimacs-header", "There is no header `p cnf VARIABLES CLAUSES`, and no clause.", {
      start: 0,
      end: 0,
    });
  if (header && header.clauses !== clauses.length && reporter.errorCount === 0) {
    const message = `The header declares ${header.clauses} clauses, but there are ${clauses.length}. Each ends with a \`0\`.`;
    reporter.add({ severity: "warning", code: "dimacs-count", message, span: header.span });
  }
  const blank = (part: string): string => " ".repeat(part.length);
  return {
    formula: { name: "cnf", term: gate("and", clauses), span: header?.span ?? { start: 0, end: 0 } },
    directives: text.replace(/.+/g, (line) =>
      line.startsWith(DIRECTIVE) ? blank(DIRECTIVE) + line.slice(DIRECTIVE.length) : blank(line),
    ),
  };
}
