import { type JSX, useCallback } from "react";
import { EmptyState } from "../../app/shell/EmptyState";
import { turnTo, useGuide } from "../../app/store/guide";
import { isIndex, useAsked, useTold } from "../../app/store/shown";
import { viewOf } from "./answerView";
import { judgeAnswer, setAnswer, useAttempt } from "./attempt";

/** The picture on which the present question is answered. */
export function ExerciseStage({ text }: { readonly text: string }): JSX.Element | null {
  const { source, exercise, answers, judgements } = useAttempt();
  const page = useGuide((guide) => guide.page);
  useTold("question", page + 1);
  useAsked(
    "question",
    useCallback((asked) => void (isIndex(asked) && asked > 0 && turnTo(asked - 1)), []),
  );
  if (source?.text !== text || exercise?.diagnostics.length !== 0) return null;
  const { seed, questions, seeding } = exercise;
  if (seeding === "student" && seed === "") return <EmptyState title="Your name comes first" />;
  const index = Math.min(page, questions.length - 1);
  const view = viewOf(questions[index].kind);
  if (!("Stage" in view)) return null;
  const asked = { text, seed, index };
  const judgement = judgements[index];
  return (
    <view.Stage
      key={`${seed} ${index}`}
      task={questions[index].task}
      asked={asked}
      answer={answers[index]}
      judgement={judgement === "pending" ? null : judgement}
      onAnswer={(answer) => setAnswer(index, answer)}
      onCheck={() => void judgeAnswer(asked)}
    />
  );
}
