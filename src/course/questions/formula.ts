/** Write a formula of LTL or CTL for a sentence. Any that is equivalent to the solution is right. */
import { fieldOf, namesIn, type Passage, requiredField, SheetError } from "../language/sheet";
import { labelOf, type Written } from "../../calculators/automata/language/ltl/written";
import { foldPosition } from "../../engine/logic/ltlEvaluation";
import { budgetOf, findModel, negation } from "../../calculators/automata/deciding";
import type { Judgement } from "../courseTypes";
import { CtlSentences } from "../ctlSentences";
import { type Kind, NOWHERE, type Posed } from "../kind";
import { atomNames, refuseOtherAtoms, timelineOnWord, wordText, writtenIn } from "../words";

export interface FormulaTask {
  readonly logic: "LTL" | "CTL";
  readonly atoms: readonly string[];
}

function compare(given: Written, meant: Written, atoms: readonly string[], seconds: number): Judgement {
  const budget = budgetOf(seconds);
  let unknown: string | null = null;
  for (const [accepting, rejecting] of [
    [given, meant],
    [meant, given],
  ]) {
    const search = findModel(
      { kind: "and", operands: [accepting.formula, negation(rejecting.formula)] },
      budget,
    );
    if (search.kind === "unknown") unknown = search.reason;
    if (search.kind !== "found") continue;
    const { word } = search;
    const own = timelineOnWord(given, word);
    const shape = { length: word.items.length, loopStart: word.loopStart };
    const letters = Array.from({ length: own.length }, (_, at) => word.items[foldPosition(shape, at)]);
    const atomRows = atoms.map((label) => ({
      label,
      depth: 0,
      values: letters.map((each) => each.includes(label)),
    }));
    const [yours, sentence] = accepting === given ? ["holds", "forbids"] : ["fails", "allows"];
    return {
      verdict: "wrong",
      message: `Your formula ${yours} on the word \`${wordText(word)}\`, which the sentence ${sentence}.`,
      timeline: { ...own, rows: [...atomRows, ...own.rows.filter(({ label }) => !atoms.includes(label))] },
    };
  }
  if (unknown) return { verdict: "unfinished", message: `The formulas could not be compared: ${unknown}.` };
  return { verdict: "right", message: "It holds on exactly the words that the sentence allows." };
}

interface Logic<Read> {
  read(passage: Passage): Read;
  label(formula: Read): string;
  compare(given: Read, meant: Read, seconds: number): Judgement;
}

function linear(atoms: readonly string[]): Logic<Written> {
  return {
    read(passage) {
      const written = writtenIn(passage);
      refuseOtherAtoms(atomNames(written), atoms, passage);
      return written;
    },
    label: (written) => labelOf(written),
    compare: (given, meant, seconds) => compare(given, meant, atoms, seconds),
  };
}

function poseIn<Read>(logic: Logic<Read>, task: FormulaTask, solution?: Passage): Posed<FormulaTask> {
  const meant = solution && logic.read(solution);
  return {
    statement: `Write this in ${task.logic}, over \`${task.atoms.join(", ")}\`.`,
    task,
    solution: () => solution?.text ?? null,
    preview: (text) => logic.label(logic.read({ text, span: NOWHERE })),
    judge(text, seconds) {
      const given = logic.read({ text, span: NOWHERE });
      if (meant) return logic.compare(given, meant, seconds);
      return {
        verdict: "unchecked",
        message: "The formula can be read. This copy has no solution to compare it with.",
      };
    },
  };
}

export const kind: Kind<FormulaTask> = {
  fields: ["atoms", "logic", "solution"],
  pose(question) {
    const listed = requiredField(question, "atoms");
    const atoms = namesIn(listed.text);
    const solution = fieldOf(question, "solution");
    const named = fieldOf(question, "logic");
    const logic = named?.text.toUpperCase() ?? "LTL";
    if (logic === "CTL") return poseIn(new CtlSentences(atoms, listed), { atoms, logic }, solution);
    if (logic === "LTL") return poseIn(linear(atoms), { atoms, logic }, solution);
    throw new SheetError("The logic is `LTL` or `CTL`.", (named ?? question).span);
  },
};
