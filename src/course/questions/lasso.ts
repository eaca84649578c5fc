/** Give a lasso that refutes an LTL formula: a run of the question's model or, if it has none, any word. */
import { drain } from "../../engine/base/steps";
import { type Passage, requiredField, SheetError } from "../language/sheet";
import { MAX_WORD_LENGTH, readLtl } from "../../calculators/automata/language/ltl/read";
import { atomsOf, type Formula } from "../../engine/logic/formula";
import { foldPosition } from "../../engine/logic/ltlEvaluation";
import type { Expression } from "../../kinds/finite/model/expression";
import { budgetOf, findModel, negation } from "../../calculators/automata/deciding";
import { decide } from "../../kinds/finite/checking/verdicts";
import type { Judgement, TruthTimeline } from "../courseTypes";
import { type Kind, NOWHERE, type Posed, POSING_SECONDS, refuseErrors } from "../kind";
import { modelOf, queryIn, type SmallModel } from "../smallModel";
import { atomNames, refuseOtherAtoms, timelineOf, timelineOnWord, wordText, writtenIn } from "../words";
import type { StateGraph } from "../../engine/runtime/stateGraph";

export type LassoTask =
  { readonly atoms: readonly string[] } | { readonly graph: StateGraph; readonly names: readonly string[] };

function verdictOn(timeline: TruthTimeline, lasso: string): Judgement {
  const [whole, ...parts] = timeline.rows;
  if (!whole.values[0]) return { verdict: "right", message: `The formula fails on \`${lasso}\`.`, timeline };
  const facts = parts
    .filter(({ depth }) => depth === 1)
    .map(({ label, values }) => {
      const positions = [...values.keys()].filter((at) => values[at]);
      const where =
        positions.length === values.length
          ? "every position"
          : `position ${positions.slice(0, 8).join(", ")}`;
      return `\`${label}\` holds at ${positions.length === 0 ? "no position" : where}`;
    });
  const because = facts.length > 0 ? `: ${facts.join(", and ")}` : "";
  return { verdict: "wrong", message: `The formula holds on \`${lasso}\`${because}.`, timeline };
}

function amongWords(formula: Passage): Posed<LassoTask> {
  const written = writtenIn(formula);
  const atoms = atomNames(written);
  const search = findModel(negation(written.formula), budgetOf(POSING_SECONDS));
  if (search.kind === "none")
    throw new SheetError("This formula is valid: no word refutes it.", formula.span);
  return {
    statement: `Give a word on which \`${formula.text}\` fails.`,
    task: { atoms },
    solution: () => (search.kind === "found" ? wordText(search.word) : null),
    judge(answer) {
      const passage = {
        text: `word ${answer.replace(/^\s*word\b/i, "").replace(/\s+/g, " ")}`,
        span: NOWHERE,
      };
      const { word, diagnostics } = readLtl(passage.text);
      refuseErrors(diagnostics, passage);
      if (!word) throw new SheetError("Expected a word, such as `{p} {} loop {q}`.", NOWHERE);
      refuseOtherAtoms(word.items.flat(), atoms, passage);
      return verdictOn(timelineOnWord(written, word), wordText(word));
    },
  };
}

function pathFormula({ loaded, block }: SmallModel, formula: Passage): Formula<Expression> {
  const query = queryIn(loaded, { ...formula, text: `LTLSPEC ${formula.text}` });
  if (loaded.system.model.compassion.length > 0)
    throw new SheetError("Lassos are asked of models without compassion.", block.span);
  if (query.kind !== "ltl" || atomsOf(query.formula).some(({ atom }) => atom.readsInput || atom.readsNext))
    throw new SheetError("Expected an LTL formula that reads the state alone.", formula.span);
  return query.formula;
}

function counterexampleIn(model: SmallModel, formula: Passage): string | null {
  const query = { kind: "ltl", formula: pathFormula(model, formula) } as const;
  const { trace } = drain(decide(model.loaded, { kind: "LTL", query, instance: "", ...formula }));
  const known = model.graph.states.map(({ values }) => JSON.stringify(values));
  const states = trace?.states.map((values) => known.indexOf(JSON.stringify(values)));
  return trace && states ? model.pathText(states, trace.loopStart) : null;
}

function judgeRun(model: SmallModel, formula: Formula<Expression>, answer: string): Judgement {
  const { names, valuations, graph } = model;
  const { system } = model.loaded;
  const tokens = answer.split(/(?:[\s,;→]|->)+/).filter(Boolean);
  if (tokens.length > MAX_WORD_LENGTH)
    throw new SheetError(`A lasso has at most ${MAX_WORD_LENGTH} states.`, NOWHERE);
  const loopStart = tokens.findIndex((token) => token.toLowerCase() === "loop");
  if (loopStart < 0 || loopStart === tokens.length - 1)
    throw new SheetError(
      "The lasso is not closed: `loop` must stand before the states that repeat.",
      NOWHERE,
    );
  const states = tokens.toSpliced(loopStart, 1).map((token) => model.stateNamed(token));
  const wrong = (message: string, state?: number): Judgement => ({ verdict: "wrong", message, state });

  if (!graph.states[states[0]].initial) return wrong(`\`${names[states[0]]}\` is not initial.`, states[0]);
  const steps = states.map((from, at) => [from, states[at + 1] ?? states[loopStart]]);
  const gap = steps.find(([from, to]) => !model.successors(from).includes(to));
  if (gap) return wrong(`There is no transition from \`${names[gap[0]]}\` to \`${names[gap[1]]}\`.`, gap[0]);
  const unmet = system.space.justice.find((guard) =>
    steps
      .slice(loopStart)
      .every(([from, to]) => !system.inputsBetween(valuations[from], valuations[to], guard)),
  );
  if (unmet) return wrong(`The run is not fair: its loop never meets \`${unmet.label}\`.`, states[loopStart]);

  const shape = { length: states.length, loopStart };
  const timeline = timelineOf(formula, shape, (atom, at) =>
    system.contains(system.satisfying(atom), valuations[states[at]]),
  );
  const visited = Array.from({ length: timeline.length }, (_, at) => names[states[foldPosition(shape, at)]]);
  return verdictOn({ ...timeline, names: visited }, model.pathText(states, loopStart));
}

export const kind: Kind<LassoTask> = {
  fields: ["formula", "states"],
  pose(question, dice) {
    const formula = requiredField(question, "formula");
    // Some run must satisfy the formula too, or any lasso would do.
    const model = modelOf(question, dice, (each) =>
      [formula.text, `!(${formula.text})`].every((text) => counterexampleIn(each, { ...formula, text })),
    );
    if (!model) return amongWords(formula);
    const solution = counterexampleIn(model, formula);
    if (!solution)
      throw new SheetError("This formula holds in the model: no lasso refutes it.", formula.span);
    const constraints = model.loaded.system.space.justice.map(({ label }) => `\`${label}\``);
    const fairness = constraints.length > 0 ? ` Its loop must meet ${constraints.join(" and ")}.` : "";
    return {
      statement: `Give a run from an initial state on which \`${formula.text}\` fails.${fairness}`,
      task: { graph: model.graph, names: model.names },
      solution: () => solution,
      judge: (answer) => judgeRun(model, pathFormula(model, formula), answer),
    };
  },
};
