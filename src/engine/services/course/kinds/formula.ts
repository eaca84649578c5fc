/** Write an LTL formula for a sentence. Any formula with the solution's words is right. */
import { fieldOf, namesIn, requiredField } from "../../../languages/course/sheet";
import { labelOf, type Written } from "../../../languages/ltl/written";
import { foldPosition } from "../../../logic/ltlEvaluation";
import { budgetOf, findModel, negation } from "../../automata/deciding";
import type { Judgement } from "../courseTypes";
import { type Kind, NOWHERE } from "../kind";
import { atomNames, refuseOtherAtoms, timelineOnWord, wordText, writtenIn } from "../words";

export interface FormulaTask {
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

export const kind: Kind<FormulaTask> = {
  fields: ["atoms", "solution"],
  pose(question) {
    const atoms = namesIn(requiredField(question, "atoms").text);
    const read = (text: string, span = NOWHERE): Written => {
      const written = writtenIn({ text, span });
      refuseOtherAtoms(atomNames(written), atoms, { text, span });
      return written;
    };
    const solution = fieldOf(question, "solution");
    const meant = solution && read(solution.text, solution.span);
    return {
      statement: `Write this in LTL, over \`${atoms.join(", ")}\`.`,
      task: { atoms },
      solution: () => solution?.text ?? null,
      preview: (answer) => labelOf(read(answer)),
      judge(answer, seconds) {
        const given = read(answer);
        if (meant) return compare(given, meant, atoms, seconds);
        return {
          verdict: "unchecked",
          message: "The formula can be read. This copy has no solution to compare it with.",
        };
      },
    };
  },
};
