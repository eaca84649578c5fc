/** What a lesson may state about its document, and how the engine finds the same out. */
import { drain } from "../engine/base/steps";
import { type Block, namesIn, type Passage, SheetError } from "./language/sheet";
import { readLtl } from "../calculators/automata/language/ltl/read";
import type { Formula } from "../engine/logic/formula";
import { translateDocument } from "../calculators/automata/api";
import { budgetOf, findModel, negation } from "../calculators/automata/deciding";
import { decide } from "../kinds/finite/checking/verdicts";
import { Functions } from "./functions";
import { POSING_SECONDS } from "./kind";
import { refinementOf } from "./refinement";
import { NUMBER_PROBES } from "./numberFacts";
import { iteratesOf, loadBlock, queryIn, SmallModel } from "./smallModel";
import { timelineOnWord, writtenIn } from "./words";

export type Finding = boolean | number | { readonly model: SmallModel; readonly states: readonly number[] };
type Probe = (block: Block, argument: Passage) => Finding;

function isSatisfiable({ span }: Passage, ...operands: Formula<string>[]): boolean {
  const search = findModel({ kind: "and", operands }, budgetOf(POSING_SECONDS));
  if (search.kind === "unknown") throw new SheetError(`This is too large: ${search.reason}.`, span);
  return search.kind === "found";
}

function twoFormulas({ text, span }: Passage): Formula<string>[] {
  const parts = text.split(";");
  if (parts.length !== 2) throw new SheetError("Expected two formulas, with `;` between them.", span);
  return parts.map((part) => writtenIn({ text: part, span }).formula);
}

/** `FORMULA`, or `FORMULA under a, b, c`. */
function measure(block: Block, { text, span }: Passage, what: "nodes" | "models"): number {
  const [formula, order] = text.split(" under ");
  const functions = new Functions(block);
  const set = functions.build(order ? namesIn(order) : undefined);
  const member = functions.library.formula(formula, set);
  if ("refusal" in member) throw new SheetError(member.refusal, span);
  if (what === "nodes") return set.bdd.nodeCount(member.node);
  return Number(set.bdd.count(member.node, set.variables(new Set(member.over))));
}

function extremeSize(block: Block, { span }: Passage, at: number): number {
  const size = new Functions(block).sizes()?.at(at)?.size;
  if (size === undefined) throw new SheetError("There are too many orders to try.", span);
  return size;
}

function failureStates(block: Block, formula: Passage, role: "deadEnd" | "bad"): Finding {
  const model = new SmallModel(block, "all");
  return { model, states: refinementOf(model, formula).failure?.[role] ?? [] };
}

const PROBES: Readonly<Record<string, Probe>> = {
  ...NUMBER_PROBES,
  states(block, formula) {
    const model = new SmallModel(block);
    return { model, states: model.satisfying(formula) };
  },
  iterate(block, { text, span }) {
    const model = new SmallModel(block);
    const [, round, formula = ""] = /^(\d+) (.+)$/.exec(text) ?? [];
    const query = formula === "reachable" ? null : queryIn(model.loaded, { text: formula, span });
    const iterate = iteratesOf(model.loaded, query).at(Number(round));
    if (!iterate) throw new SheetError(`The iteration has no round ${round}.`, span);
    return { model, states: model.members(iterate.set) };
  },
  image(block, formula) {
    const model = new SmallModel(block);
    return {
      model,
      states: [...new Set(model.satisfying(formula).flatMap((state) => model.successors(state)))],
    };
  },
  reachable(block) {
    const loaded = loadBlock(block);
    return Number(loaded.system.count(drain(loaded.explore()).all));
  },
  holds(block, formula) {
    const loaded = loadBlock(block);
    const property = { kind: "CTL", query: queryIn(loaded, formula), instance: "", ...formula } as const;
    const { verdict, reason } = drain(decide(loaded, property));
    if (typeof verdict !== "boolean")
      throw new SheetError(reason ?? "This is not true or false.", formula.span);
    return verdict;
  },
  spurious: (block, formula) => refinementOf(new SmallModel(block, "all"), formula).failure !== null,
  splits: (block, formula) => refinementOf(new SmallModel(block, "all"), formula).splits,
  deadends: (block, formula) => failureStates(block, formula, "deadEnd"),
  bad: (block, formula) => failureStates(block, formula, "bad"),
  nodes: (block, argument) => measure(block, argument, "nodes"),
  models: (block, argument) => measure(block, argument, "models"),
  best: (block, argument) => extremeSize(block, argument, 0),
  worst: (block, argument) => extremeSize(block, argument, -1),
  satisfiable: (_, formula) => isSatisfiable(formula, writtenIn(formula).formula),
  implies(_, argument) {
    const [first, second] = twoFormulas(argument);
    return !isSatisfiable(argument, first, negation(second));
  },
  equivalent(_, argument) {
    const [left, right] = twoFormulas(argument);
    return !isSatisfiable(argument, { kind: "xor", left, right });
  },
  accepts(block, formula) {
    const { word } = readLtl(block.text);
    if (!word) throw new SheetError(`${block.name} has no \`word\`.`, formula.span);
    return timelineOnWord(writtenIn(formula), word).rows[0].values[0];
  },
  buchi(_, formula) {
    writtenIn(formula);
    const [result] = translateDocument(
      { name: "formula", ...formula },
      { buchi: true },
      POSING_SECONDS,
    ).results;
    if ("diagnostic" in result) throw new SheetError(result.diagnostic.message, formula.span);
    return result.states;
  },
};

function findingText(finding: Finding): string {
  if (typeof finding === "object") return finding.model.setText(finding.states.toSorted((a, b) => a - b));
  return typeof finding === "number" ? String(finding) : finding ? "yes" : "no";
}

/** Checks `VALUE = PROBE ARGUMENT`, and gives what was found. */
export function confirm(block: Block, { text, span }: Passage): Finding {
  const [, stated = "", name = "", argument = ""] = /^(.*?) = (\w+)\s*(.*)$/.exec(text) ?? [];
  if (!Object.hasOwn(PROBES, name))
    throw new SheetError(`Expected \`VALUE = \`, then one of \`${Object.keys(PROBES).join(", ")}\`.`, span);
  const found = PROBES[name](block, { text: argument, span });
  const claimed =
    typeof found === "object"
      ? findingText({ ...found, states: found.model.readSet({ text: stated, span }) })
      : stated.trim().toLowerCase();
  if (claimed !== findingText(found))
    throw new SheetError(
      `The lesson says \`${stated}\`, but Munu finds \`${findingText(found)}\`.`,
      span,
      "untrue",
    );
  return found;
}
