import { type JSX, useState } from "react";
import type { Diagram } from "../../../engine";
import type { OrderTask } from "../../questions/order";
import { moved } from "../../../calculators/obdd/ui/orderMoves";
import { Pane } from "../../../app/shell/Pane";
import { ObddView } from "../../../app/views/obdd/ObddView";
import { AnswerField } from "../AnswerField";
import { type AnswerProps, type AnswerView, usePreview } from "../answerView";
import { litAssignment } from "../litAssignment";
import { Sentence } from "../Paragraphs";

function OrderStage(props: AnswerProps<OrderTask>): JSX.Element {
  const { task, asked, answer, judgement, onAnswer } = props;
  const written = answer.trim() || task.order.join(", ");
  const preview = usePreview<Diagram>(asked, written);
  // The last order that could be read stays drawn while the next is being typed.
  const [diagram, setDiagram] = useState<Diagram | null>(null);
  if (preview && "value" in preview && preview.value !== diagram) setDiagram(preview.value);
  const typed = written.split(/[\s,]+/);
  const isWhole = typed.length === task.order.length && task.order.every((name) => typed.includes(name));
  const order = isWhole ? typed : (diagram?.levels.map(({ label }) => label) ?? task.order);
  return (
    <>
      <div className="toolbar answer-bar">
        <pre>{task.text.replace(/^order\b.*/gm, "").trim()}</pre>
        <AnswerField {...props} label="Your order" placeholder={task.order.join(", ")} />
        {preview && "problem" in preview && (
          <p className="answer-reading">
            <Sentence>{preview.problem}</Sentence>
          </p>
        )}
      </div>
      <div className="grow">
        <Pane label="Diagram" title="Drag the rows, or move one with ↑ and ↓">
          {diagram && (
            <ObddView
              diagram={diagram}
              path={litAssignment(diagram, judgement)}
              remark={`of at most ${task.most}`}
              onMoveRow={(move) => onAnswer(moved(order, order, move).join(", "))}
            />
          )}
        </Pane>
      </div>
    </>
  );
}

export const view: AnswerView<OrderTask> = { Stage: OrderStage };
