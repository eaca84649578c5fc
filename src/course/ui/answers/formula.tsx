import type { JSX } from "react";
import type { FormulaTask } from "../../questions/formula";
import { Pane } from "../../../app/shell/Pane";
import { StateGraphView } from "../../../app/views/graph/StateGraphView";
import { AnswerField } from "../AnswerField";
import { type AnswerProps, type AnswerView, usePreview } from "../answerView";
import { Sentence } from "../Paragraphs";
import { TruthPane } from "../TruthPane";

const OPERATORS = {
  LTL: [
    ["X a", "a holds at the next position"],
    ["F a", "a holds now or later"],
    ["G a", "a holds from now on"],
    ["a U b", "b comes, and a holds until then"],
    ["a W b", "the same, or a holds for ever"],
  ],
  CTL: [
    ["EX a, AX a", "on some path, or on every path, a holds next"],
    ["EF a, AF a", "… a holds now or later"],
    ["EG a, AG a", "… a holds from now on"],
    ["E [a U b], A [a U b]", "… b comes, and a holds until then"],
  ],
};
const CONNECTIVES = ["! & | -> <->", "not, and, or, implies, if and only if"];
const START = new Set([0]);

function FormulaStage(props: AnswerProps<FormulaTask>): JSX.Element {
  const { task, asked, answer, judgement } = props;
  const preview = usePreview<string>(asked, answer);
  const reading = preview && ("value" in preview ? `Read as \`${preview.value}\`` : preview.problem);
  return (
    <>
      <div className="toolbar answer-bar">
        <AnswerField {...props} label="Your formula" placeholder={`Over ${task.atoms.join(", ")}`} />
        <p className="answer-reading">{answer.trim() && reading && <Sentence>{reading}</Sentence>}</p>
      </div>
      {judgement?.timeline ? (
        <TruthPane label="A word on which it differs from the sentence" timeline={judgement.timeline} />
      ) : judgement?.graph ? (
        <div className="grow">
          <Pane label="A structure on which it differs from the sentence">
            <StateGraphView graph={judgement.graph} lit={START} litLabel="where they differ" />
          </Pane>
        </div>
      ) : (
        <dl className="operator-list">
          {[CONNECTIVES, ...OPERATORS[task.logic]].map(([written, meaning]) => (
            <div key={written}>
              <dt>
                <code>{written}</code>
              </dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      )}
    </>
  );
}

export const view: AnswerView<FormulaTask> = { Stage: FormulaStage };
