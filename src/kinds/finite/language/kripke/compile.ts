/** A Kripke structure as a finite model: one variable, `state`, whose values are the states' names. */
import type { Budget } from "../../../../engine/base/budget";
import { hasErrors, type Diagnostic } from "../../../../engine/base/diagnostic";
import type { Span } from "../../../../engine/base/source";
import { expression, SYMBOLIC, type Expression } from "../../model/expression";
import type { Condition, FiniteModel, Property, Variable } from "../../model/model";
import type { Compiled, ModelLanguage } from "../modelLanguage";
import { conditionAt, statePlace } from "../smv/checks/placement";
import { Context } from "../smv/context";
import { not } from "../smv/expressions/nodes";
import { buildAbstraction } from "../smv/flattening/abstraction";
import type { Placed, Scope } from "../smv/flattening/scope";
import { parseSections } from "../smv/parsing/parse";
import type { ItemOf } from "../smv/parsing/syntax";
import { buildProperty } from "../smv/properties/properties";
import { readerIn } from "../smv/reader";
import { Reporter, replacement } from "../../../../engine/syntax/reporter";
import type { Token } from "../../../../engine/syntax/scanner";
import { asSmvTokens, extensions, isAmong, oneOf, scopeOf } from "./formulas";
import { lineAfter } from "./lines";
import { parseKripke } from "./parse";
import { refuseNumbers, spellingOf } from "./spelling";
import { buildStructure, examineStructure, homeOf, positionOf, type Structure } from "./structure";

export interface KripkeAnalysis {
  readonly structure: Structure | null;
  /** With errors it lacks the parts that have them, so it is for describing, never for checking. */
  readonly partial: { readonly model: FiniteModel; readonly scope: Scope } | null;
  readonly diagnostics: readonly Diagnostic[];
}

export function compileKripke(text: string, budget?: Budget): Compiled {
  const { structure, partial, diagnostics } = analyseKripke(text, budget);
  if (!structure || !partial || hasErrors(diagnostics)) return { model: null, diagnostics };
  const reader = readerIn(
    partial.scope,
    { constants: new Map(), prefixes: new Map() },
    spellingOf(structure),
  );
  return { model: partial.model, reader, diagnostics };
}

export const KRIPKE: ModelLanguage = { extension: ".kripke", compile: compileKripke };

export function analyseKripke(text: string, budget?: Budget): KripkeAnalysis {
  const reporter = new Reporter(budget);
  const structure = reporter.guard(() => {
    const built = buildStructure(parseKripke(text, reporter), reporter);
    if (reporter.errorCount === 0) examineStructure(built, reporter);
    return built;
  });
  const partial = structure?.states.size ? reporter.guard(() => translate(structure, reporter)) : null;
  const diagnostics = reporter.diagnostics.map((each) => (structure ? inOwnTerms(structure, each) : each));
  return { structure, partial, diagnostics };
}

const plain = ({ start, end }: Span): Span => ({ start, end });

function translate(structure: Structure, reporter: Reporter): KripkeAnalysis["partial"] {
  const states = [...structure.states.values()];
  const span = plain(homeOf(states[0]).name);
  const values = states.map(({ name }) => name);
  const target: Variable = {
    index: 0,
    name: "state",
    role: "state",
    domain: { kind: "enumeration", values },
    span,
  };
  const among = (names: readonly string[], at: Span = span): Expression => isAmong(target, names, at);
  const listed = (names: readonly string[], at: Span): Condition => ({
    expression: among(names, at),
    text: `{${names.join(", ")}}`,
    span: at,
  });

  // An assignment must offer a value, so a state without successors gets a loop, which a condition then forbids.
  const arms = states.map((state) => {
    reporter.budget.countWork(1 + state.successors.size);
    const at = homeOf(state).span;
    const successors = state.successors.size > 0 ? [...state.successors] : [state.name];
    return { guard: among([state.name], at), value: oneOf(successors, at) };
  });
  const next = expression({ kind: "case", arms, otherwise: arms[0].value }, SYMBOLIC, span);
  const stuck = states.filter(({ successors }) => successors.size === 0);
  const dead = listed(
    stuck.map(({ name }) => name),
    stuck.length > 0 ? homeOf(stuck[0]).span : span,
  );

  const scope = scopeOf(structure, target);
  const { justice, compassion, properties, abstraction } = readFormulas(structure, scope, target, reporter);
  const fairSets = structure.fairSets.map((set) =>
    listed([...new Set(set.names.map(({ text }) => text))], set.span),
  );
  const model: FiniteModel = {
    variables: [target],
    assignments: [
      { kind: "init", target, value: oneOf([...structure.initial], span), span },
      { kind: "next", target, value: next, span },
    ],
    initialConditions: [],
    stateConditions: [],
    transitionConditions:
      stuck.length > 0
        ? [{ ...dead, expression: not(dead.expression, dead.span), text: `no edge leaves ${dead.text}` }]
        : [],
    justice: [...fairSets, ...justice],
    compassion,
    scheduler: null,
    definitions: new Map([...extensions(structure)].map(([name, holders]) => [name, among(holders)])),
    properties,
    ...(abstraction && { abstraction }),
    namedStates: new Map(
      states.map((state) => {
        const [{ name, labels }, at] = [state, positionOf(state)];
        return [name, { labels, ...(at && { position: { x: at.x, y: at.y } }) }];
      }),
    ),
  };
  return { model, scope };
}

function readFormulas(
  structure: Structure,
  scope: Scope,
  variable: Variable,
  reporter: Reporter,
): Pick<FiniteModel, "justice" | "compassion" | "properties" | "abstraction"> {
  const { text, comments, skippedNames } = structure.syntax;
  const context = new Context({ text, comments, skippedNames, tokens: [], modules: [] }, reporter);
  const justice: Condition[] = [];
  const compassion: FiniteModel["compassion"][number][] = [];
  const properties: Property[] = [];
  const lines: Placed<ItemOf<"abstraction">>[] = [];
  for (const { heading, tokens, span } of structure.formulas) {
    const end: Token = { kind: "end", text: "", start: span.end, end: span.end };
    const [item, extra] = parseSections(text, [heading, ...asSmvTokens(structure, tokens), end], reporter);
    if (item?.kind === "abstraction") lines.push({ item, scope });
    if (extra?.kind === "abstraction")
      reporter.error("syntax", "Each line of an abstraction starts with `abstraction`.", extra.span);
    else if (extra) reporter.error("syntax", "Each property has a line of its own.", extra.section);
    reporter.attempt(() => {
      if (item?.kind === "property") properties.push(buildProperty(context, item, scope));
      if (item?.kind !== "constraint") return;
      const [first, second] = reporter.attemptEach(item.conditions, (term) => ({
        expression: conditionAt(context, term, scope, statePlace("A fairness constraint")),
        text: context.textOf(term.span),
        span: term.span,
      }));
      if (second) compassion.push({ trigger: first, response: second });
      else justice.push(first);
    });
  }
  const state = {
    name: variable.name,
    value: expression({ kind: "variable", variable }, SYMBOLIC, variable.span),
  };
  const labels = [...structure.propositions.keys()].map((name) => ({
    name,
    value: scope.members.get(name)?.meaning as Expression,
  }));
  const abstraction = buildAbstraction(context, lines, [state], labels);
  refuseNumbers(context);
  return { justice, compassion, properties, abstraction };
}

/** SMV's word on an unknown name, with the remedy that this language has. */
function inOwnTerms({ syntax }: Structure, diagnostic: Diagnostic): Diagnostic {
  const { code, span, fixes = [] } = diagnostic;
  if (code !== "undefined-name") return diagnostic;
  const name = syntax.text.slice(span.start, span.end);
  const meant = fixes.at(0)?.edits[0].text;
  const edit = lineAfter(
    syntax,
    syntax.statements.findLast(({ kind }) => kind !== "formula"),
    `props ${name}`,
  );
  return {
    ...diagnostic,
    message: `No state is labelled \`${name}\`.${meant ? ` Did you mean \`${meant}\`?` : ""}`,
    fixes: [
      ...fixes,
      ...(replacement(edit.span, edit.text, `Declare \`${name}\` as false everywhere`).fixes ?? []),
    ],
  };
}
