/** Repair a model until its properties hold: the same properties, with the same meaning, and not vacuously. */
import type { TextDocument } from "../../engine/base/source";
import { drain } from "../../engine/base/steps";
import { fieldOf, SheetError } from "../language/sheet";
import { sketchOf } from "../../kinds/finite/language/kripke/sketch";
import { atomsOf } from "../../engine/logic/formula";
import { type FiniteModel, formulasOf, type Property } from "../../kinds/finite/model/model";
import { check, checkLoaded } from "../../kinds/finite/checking/check";
import type { LoadedModel } from "../../kinds/finite/checking/loadedModel";
import { loadModel } from "../../kinds/finite/checking/loading";
import type { CheckReport, Trace } from "../../engine/runtime/reportTypes";
import type { Judgement } from "../courseTypes";
import { givenBlock, isSolution, type Kind, NOWHERE, POSING_SECONDS, refuseErrors } from "../kind";
import { loadBlock } from "../smallModel";

export interface RepairTask {
  readonly document: TextDocument;
}

/** Each of these makes properties true by taking runs away. */
const LOST_RUNS = ["no-initial-state", "deadlock", "no-fair-path", "hidden-violation"];
const MAX_NODES = 4_000_000;
const MAX_STATES_TOLD = 12;

/** Whether two trees are the same but for their places and spelling. Variables go by name. */
function isSameTree(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  if (Array.isArray(a) && (!Array.isArray(b) || a.length !== b.length)) return false;
  const [left, right] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...left, ...right }).every((key) => {
    if (["span", "text", "index", "fix"].includes(key)) return true;
    return isSameTree(left[key], right[key]);
  });
}

function counterpart(property: Property, model: FiniteModel): Property | undefined {
  const bare = (text: string): string => text.replace(/\s/g, "");
  return model.properties.find(
    ({ kind, text, instance }) =>
      kind === property.kind && instance === property.instance && bare(text) === bare(property.text),
  );
}

/** In a Kripke structure the atoms are the labels, so the given states keep theirs. */
function changedStates(given: string, repaired: string): string | null {
  const [before, after] = [given, repaired].map((text) => sketchOf(text).states);
  const labelsIn = (states: typeof before, name: string): string | undefined =>
    states
      .find((state) => state.name === name)
      ?.labels.toSorted()
      .join();
  const changed = before.find(({ name }) => labelsIn(before, name) !== labelsIn(after, name));
  if (changed) return `The state \`${changed.name}\` must stay, with its labels.`;
  const [starts, newStarts] = [before, after].map((states) =>
    states
      .flatMap(({ name, initial }) => (initial ? name : []))
      .sort()
      .join(", "),
  );
  return starts === newStarts ? null : `The initial states must stay \`${starts}\`.`;
}

function changedQuestion(given: FiniteModel, model: FiniteModel, mayAddFairness: boolean): string | null {
  const isKripke = given.namedStates !== undefined;
  for (const property of given.properties) {
    const kept = counterpart(property, model);
    if (!kept) return `The property \`${property.text}\` must stay as it is.`;
    if (!isKripke && !isSameTree(formulasOf(property.query), formulasOf(kept.query)))
      return `\`${property.text}\` no longer means the same: a definition or a variable that it reads has changed.`;
  }
  const [before, after] = [given, model].map(({ justice, compassion }) => [
    ...justice,
    ...compassion.flatMap(({ trigger, response }) => [trigger, response]),
  ]);
  const added = after.find(
    (each) => !before.some((old) => (isKripke ? old.text === each.text : isSameTree(old, each))),
  );
  return added && !mayAddFairness ? `Fairness may not be added or changed, as \`${added.text}\` is.` : null;
}

function runText(trace: Trace | undefined, { namedStates }: FiniteModel): string {
  if (!trace) return "";
  const states = trace.states.slice(0, MAX_STATES_TOLD).map((values, at) => {
    const changed = Object.entries(values).filter(([name, value]) => trace.states[at - 1]?.[name] !== value);
    const state = namedStates
      ? Object.values(values)[0]
      : `(${changed.map((pair) => pair.join("=")).join(", ")})`;
    return (at === trace.loopStart ? "loop " : "") + state;
  });
  const cut = trace.states.length > MAX_STATES_TOLD ? " …" : "";
  return ` See the run \`${states.join(" ")}${cut}\`${namedStates ? "" : ", given by what changes"}.`;
}

function judgeReport({ properties, diagnostics, limitReached }: CheckReport, model: FiniteModel): Judgement {
  const wrong = (message: string): Judgement => ({ verdict: "wrong", message });
  const failing = properties.find(({ verdict }) => verdict === false);
  if (failing) return wrong(`\`${failing.text}\` fails.${runText(failing.trace, model)}`);
  const lost = diagnostics.find(({ code }) => LOST_RUNS.includes(code));
  if (lost) return wrong(`A repair may not cut runs off. ${lost.message}${runText(lost.trace, model)}`);
  const vacuous = properties.find((property) => property.vacuous);
  if (vacuous) return wrong(`\`${vacuous.text}\` holds only vacuously. ${vacuous.notes.join(" ")}`);
  const open = properties.find(({ verdict }) => verdict === "unknown");
  if (open || limitReached || diagnostics.some(({ code }) => code === "vacuity-untested"))
    return {
      verdict: "unfinished",
      message: `The check did not end. ${open?.reason ?? "It reached a limit."}`,
    };
  return { verdict: "right", message: "Every property holds, and none vacuously." };
}

/**
 * The checker only hints at a part that does not matter because the model keeps a stronger promise. That is no repair
 * if the promise is kept by a condition that never changes, such as a lamp that is always lit.
 */
function frozenCondition(
  loaded: LoadedModel,
  asked: readonly Property[],
  report: CheckReport,
): Judgement | null {
  const { system } = loaded;
  const space = drain(loaded.explore());
  for (const { query, span, text } of asked) {
    const idle = report.diagnostics.find(
      (found) => found.code === "vacuous" && found.span.start >= span.start && found.span.end <= span.end,
    );
    if (!idle || !("formula" in query)) continue;
    for (const leaf of atomsOf(("split" in query && query.split?.()) || query.formula)) {
      if (leaf.atom.readsInput || leaf.atom.readsNext) continue;
      const states = space.intersect(space.all, system.satisfying(leaf.atom));
      if (!space.isEmpty(states) && !space.equal(states, space.all)) continue;
      const fact = `\`${leaf.text}\` ${space.isEmpty(states) ? "never" : "always"} holds`;
      return { verdict: "wrong", message: `\`${text}\` holds only vacuously: ${fact}.` };
    }
  }
  return null;
}

export const kind: Kind<RepairTask> = {
  fields: ["allow"],
  pose(question) {
    const block = givenBlock(question);
    if (!block) throw new SheetError("This question needs a model in a block.", question.span);
    const allow = fieldOf(question, "allow");
    if (allow && allow.text !== "fairness") throw new SheetError("Expected `@allow fairness`.", allow.span);
    const given = loadBlock(block).system.model;
    const optionsFor = (timeoutSeconds: number) =>
      ({ timeoutSeconds, maxNodes: MAX_NODES, vacuity: "full" }) as const;
    if (judgeReport(check(block, optionsFor(POSING_SECONDS)), given).verdict === "right")
      throw new SheetError("This model needs no repair.", block.span);
    const kept = given.namedStates
      ? ", the labels and the initial states"
      : " and the definitions that they read";
    return {
      statement: `Change the model until every property holds, and not vacuously. Keep the properties${kept}. ${allow ? "You may add" : "Add no"} fairness.`,
      task: { document: { name: block.name, text: block.text } },
      solution: () => question.blocks.find(isSolution)?.text ?? null,
      judge(text, seconds) {
        const loading = loadModel({ name: block.name, text }, optionsFor(seconds));
        refuseErrors(loading.diagnostics, { text, span: NOWHERE });
        if (loading.kind === "rejected") throw new SheetError("The model cannot be read.", NOWHERE);
        const { model } = loading;
        if (!model) return { verdict: "unfinished", message: "The time ran out while the model was read." };
        const changed =
          (given.namedStates && changedStates(block.text, text)) ??
          changedQuestion(given, model, allow !== undefined);
        if (changed) return { verdict: "wrong", message: changed };
        const report = drain(checkLoaded(loading, optionsFor(seconds), () => undefined));
        const asked = given.properties.flatMap((property) => counterpart(property, model) ?? []);
        // Properties that a student adds to find the fault are not judged.
        const properties = report.properties.filter((_, index) => asked.includes(model.properties[index]));
        const diagnostics = report.diagnostics.filter(
          ({ code, span }) =>
            code !== "hidden-violation" || asked.some((each) => each.span.start === span.start),
        );
        const judgement = judgeReport({ ...report, properties, diagnostics }, model);
        if (judgement.verdict !== "right" || loading.kind !== "loaded") return judgement;
        return frozenCondition(loading.loaded, asked, report) ?? judgement;
      },
    };
  },
};
