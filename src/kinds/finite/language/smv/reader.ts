/** SMV's formulas and expressions outside an SMV file: typed into a view, or in another language's file. */
import { hasErrors, type Diagnostic } from "../../../../engine/base/diagnostic";
import type { Span } from "../../../../engine/base/source";
import { isCtl } from "../../../../engine/logic/fragments";
import { expression, type Expression } from "../../model/expression";
import type { FiniteModel, PropertyKind, Query } from "../../model/model";
import type { ModelReader, PropertyReading } from "../modelLanguage";
import { warnOfArrowComments } from "../../../../engine/syntax/arrowComments";
import { Reporter } from "../../../../engine/syntax/reporter";
import { scan, type Token } from "../../../../engine/syntax/scanner";
import { TokenStream } from "../../../../engine/syntax/tokenStream";
import { checkPlacement, conditionAt, statePlace, stepPlace } from "./checks/placement";
import { Context } from "./context";
import { operandOf } from "./expressions/evaluate";
import { mismatch, valueNamed } from "./expressions/typing";
import { isExpression, type Binding, type Scope } from "./flattening/scope";
import { typeOf } from "./flattening/variables";
import { enforce } from "./limits";
import { parseFormula, PROPERTY_KINDS } from "./parsing/formulas";
import { SMV_LEXICON } from "./parsing/lexicon";
import { parseProperty } from "./parsing/parse";
import { joinPslOperators } from "./parsing/pslTokens";
import { repairSlips } from "./parsing/slips";
import type { Term } from "./parsing/syntax";
import { candidateSections, guessLogic } from "./properties/guessedLogic";
import { buildProperty, queryOf } from "./properties/properties";

type Names = Pick<Context, "constants" | "prefixes">;

/** How a language whose formulas are SMV's spells a property. */
export interface Spelling {
  readonly scan: (text: string, reporter: Reporter, start: number) => ReturnType<typeof scan>;
  /** Says what it will of the numbers that were read as truth values. */
  readonly judgeNumbers: (context: Context) => void;
}

const SMV_SPELLING: Spelling = {
  scan(text, reporter, start) {
    const scanned = scan(text, SMV_LEXICON, reporter, start);
    warnOfArrowComments(text, scanned, SMV_LEXICON, reporter);
    return scanned;
  },
  judgeNumbers({ oldBooleans, reporter }) {
    for (const diagnostic of oldBooleans.diagnostics()) reporter.add(diagnostic);
  },
};

/** A reader for any finite model. Its variables and definitions are plain names, and so are its constants. */
export function readerOf({
  variables,
  definitions,
}: Pick<FiniteModel, "variables" | "definitions">): ModelReader {
  const members = new Map<string, Binding>();
  const constants = new Map<string, Span>();
  for (const variable of variables) {
    const { name, domain, span } = variable;
    const meaning = expression({ kind: "variable", variable }, typeOf(domain), span);
    members.set(name, { kind: "binding", role: "variable", name, span, meaning });
    for (const value of domain.kind === "enumeration" ? domain.values : []) {
      if (typeof value === "string") constants.set(value, span);
    }
  }
  for (const [name, meaning] of definitions) {
    members.set(name, { kind: "binding", role: "definition", name, span: meaning.span, meaning });
  }
  const scope: Scope = { kind: "scope", path: "", module: null, process: "main", members };
  return readerIn(scope, { constants, prefixes: new Map() });
}

export function readerIn(scope: Scope, { constants, prefixes }: Names, spelling = SMV_SPELLING): ModelReader {
  const names = { constants, prefixes };
  return {
    readQuery(text, { within, kind } = {}) {
      const [query, diagnostics] = read(text, within, names, (context, tokens): Query<Expression> => {
        const stated = PROPERTY_KINDS.get(tokens.current.text);
        if (stated) tokens.advance();
        const logic = stated ?? kind ?? guessLogic(tokens.tokens);
        const found = queryOf(context, logic, wholeFormula(tokens, logic), scope);
        const isPlain = !stated && !kind && found.kind === "ctlstar" && isCtl(found.formula);
        return isPlain ? { kind: "ctl", formula: found.formula } : found;
      });
      return { query, diagnostics };
    },
    readProperty(text, { within } = {}) {
      const readAs = (section?: string): PropertyReading => {
        const [property, diagnostics] = read(
          text,
          within,
          names,
          (context, { tokens }) => {
            const [first] = tokens;
            const heading: Token[] = section
              ? [{ kind: "keyword", text: section, start: first.start, end: first.start }]
              : [];
            return buildProperty(
              context,
              parseProperty(text, [...heading, ...tokens], context.reporter),
              scope,
            );
          },
          spelling,
        );
        return { property, diagnostics };
      };
      const [tokens, diagnostics] = read(text, within, names, (_, stream) => stream.tokens, spelling);
      if (!tokens) return { property: null, diagnostics };
      if (PROPERTY_KINDS.has(tokens[0].text)) return readAs();
      const readings = candidateSections(tokens).map(readAs);
      return readings.find(({ property }) => property) ?? readings[readings.length - 1];
    },
    readExpression(text, { within, stateOnly, boolean } = {}) {
      const [value, diagnostics] = read(text, within, names, (context, tokens): Expression => {
        const term = wholeFormula(tokens, "INVAR");
        const place = (stateOnly ? statePlace : stepPlace)("This expression");
        if (boolean) return conditionAt(context, term, scope, place);
        const operand = operandOf(context, term, scope);
        const meaning = valueNamed(context, operand.meaning);
        if (meaning.kind === "invalid") return context.reporter.abandon();
        if (!isExpression(meaning) || meaning.isSet) return mismatch(context, operand, "One value is needed");
        checkPlacement(context, meaning, term, scope, place);
        return meaning;
      });
      return { expression: value, diagnostics };
    },
  };
}

function read<Result>(
  whole: string,
  within: Span = { start: 0, end: whole.length },
  names: Names,
  build: (context: Context, tokens: TokenStream) => Result,
  spelling = SMV_SPELLING,
): [Result | null, Diagnostic[]] {
  const reporter = new Reporter();
  const text = whole.slice(0, within.end);
  const result = reporter.guard(() => {
    enforce("file-size", within.end - within.start, { start: within.start, end: within.start }, reporter);
    const { tokens: scanned, comments } = spelling.scan(text, reporter, within.start);
    const tokens = joinPslOperators(repairSlips(text, scanned, reporter));
    if (tokens.length === 1) reporter.fail("syntax", "Expected a formula, but there is none.", within);
    const syntax = { text, tokens, comments, modules: [], skippedNames: new Set<string>() };
    const context = new Context(syntax, reporter, undefined, names);
    const built = build(context, new TokenStream(text, tokens, reporter));
    spelling.judgeNumbers(context);
    return built;
  });
  if (result === null && reporter.errorCount === 0) {
    reporter.error("invalid-name", "This uses a name whose declaration has an error.", within);
  }
  const diagnostics = reporter.diagnostics.map((diagnostic) => confined(diagnostic, within));
  return [hasErrors(diagnostics) ? null : result, diagnostics];
}

/** A name leads into the model's own text, whose places mean nothing here. */
export function confined(diagnostic: Diagnostic, within: Span): Diagnostic {
  const isInside = ({ span }: { span: Span }): boolean =>
    within.start <= span.start && span.end <= within.end;
  const { severity, code, message } = diagnostic;
  if (!isInside(diagnostic)) return { severity, code, message, span: within };
  return diagnostic.related ? { ...diagnostic, related: diagnostic.related.filter(isInside) } : diagnostic;
}

function wholeFormula(tokens: TokenStream, kind: PropertyKind): Term {
  const term = parseFormula(tokens, kind);
  tokens.accept(";");
  return tokens.atEnd() ? term : tokens.fail("an operator");
}
