/** A document as a listed model, and what can be observed of its states. */
import { groupDigits } from "../../../engine/base/numbers";
import type { Steps } from "../../../engine/base/steps";
import type { Bdd } from "../../../engine/bdd/manager";
import { hasMember, type BitSet } from "../../../engine/systems/explicit/bitSet";
import { listSystem, type ExplicitSystem, type ListingLimits } from "../model/explicitSystem";
import { evaluate, FAILED } from "../model/evaluate";
import { BOOLEAN, expression, SYMBOLIC, type Expression } from "../model/expression";
import { formatValue, type FiniteModel, type Valuation } from "../model/model";
import { SymbolicSystem } from "../symbolic/system";
import type { LoadedModel } from "../checking/loadedModel";
import type { StateGraph } from "../../../engine/runtime/stateGraph";
import type { Observable } from "./types";
import { loadModel } from "../checking/loading";
import type { ModelSource } from "./types";

/** Why a request cannot be met, in a sentence for the user. */
export class Refused extends Error {}

export interface ListedDocument {
  readonly loaded: LoadedModel;
  readonly system: ExplicitSystem<Bdd>;
}

/** A model of so few states needs little of either, so one that needs more is given up early. */
const BUDGET = { maxNodes: 1_000_000, timeoutSeconds: 20 };

export function* listDocument(
  source: ModelSource,
  limits: ListingLimits,
  task: string,
): Steps<ListedDocument, undefined> {
  const limit = `${task} is limited to ${groupDigits(limits.states)} reachable states and ${groupDigits(limits.edges)} transitions`;
  const loading = loadModel(source, BUDGET);
  if (loading.kind === "rejected") {
    const error = loading.diagnostics.find(({ severity }) => severity === "error");
    const line = source.text.slice(0, error?.span.start).split("\n").length;
    throw new Refused(`${source.name} has an error on line ${line}: ${error?.message}`);
  }
  if (loading.kind === "too-large") throw new Refused(`${limit}, and ${source.name} is too large to list.`);
  const { loaded } = loading;
  const started = source.start === undefined ? loaded.system : startingAt(loaded, source.start);
  const system = yield* listSystem(started, false, limits);
  if (!system) throw new Refused(`${limit}, and ${source.name} has more.`);
  if (system.valuations.length === 0)
    throw new Refused(
      `${source.name} has no initial state${source.start ? ` with \`${source.start}\`` : ""}.`,
    );
  started.budget.lift();
  return { loaded, system };
}

function startingAt(loaded: LoadedModel, text: string): SymbolicSystem {
  const { model, budget } = loaded.system;
  const { expression: start, diagnostics } = loaded.readExpression(text);
  if (!start || start.type.kind !== "boolean" || !readsStateAlone(start))
    throw new Refused(`\`${text}\` is no condition on states. ${diagnostics.at(0)?.message ?? ""}`.trim());
  const assignments = model.assignments.filter(({ kind }) => kind !== "init" || !model.namedStates);
  const initialConditions = [...model.initialConditions, { expression: start, text, span: start.span }];
  return new SymbolicSystem({ ...model, assignments, initialConditions }, budget);
}

export function readsStateAlone({ readsInput, readsNext, isSet }: Expression): boolean {
  return !readsInput && !readsNext && !isSet;
}

/** The propositions of a Kripke structure; the variables and definitions of any other model. */
export function namesOf(model: FiniteModel): Map<string, Expression> {
  const variables = (model.namedStates ? [] : model.variables).map((variable): [string, Expression] => [
    variable.name,
    expression(
      { kind: "variable", variable },
      variable.domain.kind === "boolean" ? BOOLEAN : SYMBOLIC,
      variable.span,
    ),
  ]);
  return new Map([...variables, ...model.definitions].filter(([, value]) => readsStateAlone(value)));
}

/** Null where it has no one value. */
function valueText(value: Expression, current: Valuation): string | null {
  const outcome = evaluate(value, { current });
  if (outcome === FAILED || typeof outcome === "object") return null;
  const domain =
    value.kind === "variable" ? value.variable.domain : value.type.kind === "word" ? value.type : undefined;
  return formatValue(outcome, domain);
}

/** The labels that a name gives: itself if it is boolean, and else `name = value` for each value that it takes. */
export function labelsOf(system: ExplicitSystem<Bdd>, name: string, value: Expression): Map<string, BitSet> {
  if (value.type.kind === "boolean") return new Map([[name, system.satisfying(value)]]);
  const holders = new Map<string, number[]>();
  for (const [state, current] of system.valuations.entries()) {
    const shown = valueText(value, current);
    if (shown === null) continue;
    const text = `${name} = ${shown}`;
    holders.set(text, [...(holders.get(text) ?? []), state]);
  }
  return new Map([...holders].map(([text, states]) => [text, system.space.setOf(states)]));
}

/** By state, the labels that hold in it. */
export function labelsByState(system: ExplicitSystem<Bdd>, labels: ReadonlyMap<string, BitSet>): string[][] {
  const entries = [...labels];
  return system.valuations.map((_, state) =>
    entries.flatMap(([text, set]) => (hasMember(set, state) ? text : [])),
  );
}

/** A graph whose states also show the definitions that are observed, which their variables leave unsaid. */
export function withObserved(
  graph: StateGraph,
  system: ExplicitSystem<Bdd>,
  labels: ReadonlyMap<string, BitSet>,
  observables: readonly Observable[],
): StateGraph {
  const values = namesOf(system.model);
  const isName = (name: string): boolean => values.has(name) || (labels.has(name) && /^\w+$/.test(name));
  const names = observables.flatMap(({ name, observed }) => (observed && isName(name) ? name : []));
  const valueOf = (name: string, state: number): string => {
    const holders = labels.get(name);
    if (holders) return formatValue(hasMember(holders, state));
    return valueText(values.get(name) as Expression, system.valuations[state]) ?? "?";
  };
  const states = graph.states.map((state) => ({
    ...state,
    values: { ...Object.fromEntries(names.map((name) => [name, valueOf(name, state.id)])), ...state.values },
  }));
  return { ...graph, states };
}
