import { ArrowRight, Check, Dices, X } from "lucide-react";
import { type JSX, useEffect, useState } from "react";
import type { TextDocument } from "../../engine";
import type { Exercise } from "../courseTypes";
import { Button } from "../../app/shell/Button";
import { counted } from "../../app/shell/notation";
import { isSameText, turnTo, useGuide } from "../../app/store/guide";
import { viewOf } from "./answerView";
import { beginAttempt, isAnswered, judgeAnswer, replaceAnswers, useAttempt } from "./attempt";
import { Feedback, VERDICT_WORDS } from "./Feedback";
import { GuideFrame } from "./GuideFrame";
import { HandInBar } from "./HandInBar";
import { OtherAnswers } from "./OtherAnswers";
import { Paragraphs } from "./Paragraphs";
import { useQuestionDocument } from "./useQuestionDocument";

export function ExerciseGuide({ source }: { readonly source: TextDocument }): JSX.Element {
  useEffect(() => void beginAttempt(source), [source]);
  const exercise = useAttempt((attempt) => (isSameText(attempt.source, source) ? attempt.exercise : null));
  if (exercise?.diagnostics.length === 0) return <Questions source={source} exercise={exercise} />;
  return (
    <GuideFrame
      source={source}
      title={exercise ? "This exercise cannot be taken" : undefined}
      beside="nothing"
    >
      <Paragraphs texts={exercise?.diagnostics.map(({ message }) => message) ?? ["Loading…"]} />
    </GuideFrame>
  );
}

interface QuestionsProps {
  readonly source: TextDocument;
  readonly exercise: Exercise;
}

function Questions({ source, exercise }: QuestionsProps): JSX.Element {
  const { questions, seed, seeding } = exercise;
  const at = useGuide(({ page }) => Math.min(page, questions.length - 1));
  const { answers, judgements } = useAttempt();
  const { title, paragraphs, points, kind, task } = questions[at];
  const needsName = seeding === "student" && seed === "";
  const view = viewOf(kind);
  const given = "documentOf" in view && !needsName ? view.documentOf(task) : null;
  const { isShown, reopen } = useQuestionDocument(source, given, at);
  const startAgain = (): void => {
    replaceAnswers(exercise, new Map([[at, ""]]), `Cleared your answer to question ${at + 1}.`);
    if (!isShown) reopen();
  };
  const judgement = judgements[at];
  const isRight = judgement !== "pending" && judgement?.verdict === "right";
  return (
    <GuideFrame
      source={source}
      title={exercise.title}
      beside={given || !isShown ? "results" : "nothing"}
      page={at}
      footer={<HandInBar />}
    >
      <nav className="chips" aria-label="Questions">
        {questions.map((question, index) => {
          const judged = judgements[index];
          const verdict = judged === "pending" ? undefined : judged?.verdict;
          const state = verdict ? VERDICT_WORDS[verdict] : isAnswered(answers[index]) ? "Answered" : "Open";
          return (
            <button
              key={index}
              type="button"
              aria-label={`Question ${index + 1}`}
              aria-current={index === at}
              title={`${question.title}: ${state}`}
              data-answered={isAnswered(answers[index])}
              onClick={() => turnTo(index)}
            >
              {index + 1}
              {verdict === "right" && <Check aria-hidden />}
              {verdict === "wrong" && <X aria-hidden />}
            </button>
          );
        })}
        <span className="spacer" />
        {seeding === "free" && <Variant seed={seed} onChange={(next) => void beginAttempt(source, next)} />}
      </nav>
      {needsName ? (
        <p>Type your name below. It decides which variant of the questions you get.</p>
      ) : (
        <>
          {at === 0 && (
            <div className="guide-preface">
              <Paragraphs texts={exercise.paragraphs} />
            </div>
          )}
          <h3>
            {title} <small>{counted(points, "point")}</small>
          </h3>
          <Paragraphs texts={paragraphs} />
          <div className="guide-actions">
            <Button
              variant={isRight ? "outlined" : "primary"}
              onClick={() =>
                judgement !== "pending" && void judgeAnswer({ text: source.text, seed, index: at })
              }
            >
              {judgement === "pending" ? "Checking…" : "Check"}
            </Button>
            <Button variant="quiet" disabled={!answers[at]} onClick={startAgain}>
              Start again
            </Button>
            {!isShown && <Button onClick={reopen}>Back to the question</Button>}
            {isRight && at + 1 < questions.length && (
              <Button variant="primary" icon={ArrowRight} onClick={() => turnTo(at + 1)}>
                Continue
              </Button>
            )}
          </div>
          {answers[at] === "" && (
            <OtherAnswers {...{ source, exercise }} index={at} isUntouched={!answers.some(isAnswered)} />
          )}
          {judgement && judgement !== "pending" && (
            <Feedback verdict={judgement.verdict}>
              <Paragraphs texts={[judgement.message]} />
            </Feedback>
          )}
        </>
      )}
    </GuideFrame>
  );
}

function Variant({
  seed,
  onChange,
}: {
  readonly seed: string;
  readonly onChange: (seed: string) => void;
}): JSX.Element {
  const [draft, setDraft] = useState<string | null>(null);
  return (
    <label className="variant">
      <Dices aria-hidden />
      Variant
      <input
        className="field"
        type="number"
        min={1}
        value={draft ?? seed}
        onChange={({ target }) => {
          setDraft(target.value);
          if (/^\d+$/.test(target.value)) onChange(target.value);
        }}
        onBlur={() => setDraft(null)}
      />
    </label>
  );
}
