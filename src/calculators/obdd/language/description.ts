/** What the editor is told about a document of Boolean functions. */
import type {
  Completion,
  Description,
  Fact,
  NamedSymbol,
  OutlineEntry,
} from "../../../engine/syntax/editing/description";
import { isNumeric } from "./circuit";
import { definedBy } from "./declarations";
import { familiesOf } from "./families";
import { listText } from "./orders";
import { type BooleanReading, type Dialect, readBooleanInTime } from "./program";
import { isReserved, NAME } from "./tokens";

const snippet = (label: string, body: string, detail: string): Completion => ({
  label,
  kind: "snippet",
  snippet: body,
  detail,
});

const SNIPPETS = [
  snippet("order", "order ${1:a, b}", "the variables, top first"),
  snippet("pin", "pin ${1:name}: ${2:a, b}", "an order to compare"),
  snippet("param", "param ${1:n} = ${2:3} in ${3:1..8}", "a size with a slider"),
  snippet("show", "show ${1:f}", "the functions to draw"),
  snippet("vars", "vars ${1:a, b}", "declare variables"),
  snippet("table", "table a b | f\n0 0 | 0\n0 1 | 1\n1 0 | 1\n1 1 | 0", "a truth table"),
  snippet("exists", "exists ${1:x}: ${2:f}", "∃"),
  snippet("forall", "forall ${1:x}: ${2:f}", "∀"),
  snippet("all", "all ${1:i} in ${2:1..n}: ${3:x[i]}", "conjunction over an index"),
  snippet("any", "any ${1:i} in ${2:1..n}: ${3:x[i]}", "disjunction over an index"),
  snippet("parity", "parity ${1:i} in ${2:1..n}: ${3:x[i]}", "xor over an index"),
  snippet("sum", "(sum ${1:i} in ${2:1..n}: ${3:x[i]})", "how many hold"),
  snippet("ite", "ite(${1:f}, ${2:g}, ${3:h})", "if, then, else"),
  snippet("bit", "bit(${1:x[0..3]}, ${2:0})", "one bit of a number"),
  snippet("interleave", "interleave(${1:a}, ${2:b})", "in an order: a1, b1, a2, …"),
  snippet("reverse", "reverse(${1:a})", "in an order: last first"),
];

function symbolsOf(text: string, { names, program, statements }: BooleanReading): NamedSymbol[] {
  const families = familiesOf(names.variables.keys());
  const defined = statements.flatMap((statement) =>
    definedBy(statement).map(({ text: name, span }): NamedSymbol => ({
      name,
      kind: statement.kind === "param" ? "parameter" : "definition",
      declarations: [span],
      references: [...(names.mentions.get(name)?.values() ?? [])],
      facts: () => [{ code: text.slice(statement.span.start, statement.span.end).slice(0, 400) }],
    })),
  );
  const taken = new Set(defined.map(({ name }) => name));
  const factsOf = (name: string): Fact[] => {
    const members = names.variables.has(name) ? undefined : families.get(name);
    if (members) return [{ label: "Family", text: listText(members) }];
    const level = program?.order.indexOf(name) ?? -1;
    return [
      {
        label: "Variable",
        text: level < 0 ? "It has no row." : `Row ${level + 1} of ${program?.order.length}.`,
      },
    ];
  };
  const variables = [...names.mentions]
    .filter(([name]) => !taken.has(name))
    .map(([name, places]): NamedSymbol => ({
      name,
      kind: "variable",
      declarations: [],
      references: [...places.values()],
      facts: () => factsOf(name),
    }));
  return [...defined, ...variables];
}

export function describeBoolean(text: string, dialect: Dialect): Description {
  const reading = readBooleanInTime(text, dialect);
  const { diagnostics, names, statements } = reading;
  if (dialect === "cnf") return { diagnostics };
  const families = familiesOf(names.variables.keys());
  return {
    diagnostics,
    symbols: () => symbolsOf(text, reading),
    objectToName(name, symbol) {
      if (!new RegExp(`^${NAME.source}$`, "u").test(name) || isReserved(name))
        return `\`${name}\` cannot be a name.`;
      const members = families.get(symbol.name) ?? [];
      const twoWays =
        members.some((member) => names.mentions.has(member)) ||
        [...families].some(([family, all]) => all.includes(symbol.name) && names.mentions.has(family));
      return twoWays
        ? "This variable is written both with and without an index, so only some places would change."
        : null;
    },
    completions: () => [
      ...Array.from(names.definitions, ([label, { term }]): Completion => ({
        label,
        kind: "definition",
        detail: isNumeric(term) ? "number" : "function",
      })),
      ...[...families.keys(), ...names.variables.keys()].map((label): Completion => ({
        label,
        kind: "variable",
      })),
      ...SNIPPETS,
    ],
    outline: () =>
      statements.flatMap((statement) =>
        definedBy(statement).map(({ text: name }): OutlineEntry => ({
          name,
          kind: statement.kind === "param" ? "parameter" : "definition",
          span: statement.span,
        })),
      ),
  };
}
