import { ArrowLeft, ArrowRight, Eraser, RotateCcw } from "lucide-react";
import { type JSX, useCallback, useEffect, useEffectEvent, useState } from "react";
import type { TextDocument } from "../../engine";
import type { Lesson, LessonFigure, LessonPage } from "../courseTypes";
import { usePulled } from "../../app/connection/usePulled";
import { Button, IconButton } from "../../app/shell/Button";
import { activeDocument } from "../../app/store/documents";
import { isSameText, startGuide, turnTo, useGuide } from "../../app/store/guide";
import { notify } from "../../app/store/notices";
import { askForPersistence } from "../../app/store/persistence";
import { type Progress, progressOf, recordProgress } from "../../app/store/progress";
import { changeShown, show } from "../../app/store/shown";
import { units } from "./catalogue";
import { courseWorker } from "./courseWorker";
import { GuideFrame } from "./GuideFrame";
import { Paragraphs } from "./Paragraphs";
import { PredictionForm } from "./PredictionForm";

export function LessonGuide({ source }: { readonly source: TextDocument }): JSX.Element {
  const { text } = source;
  const lesson = usePulled(
    useCallback(() => courseWorker.call((course) => course.lesson(text)), [text]),
  ).value;
  if (lesson?.diagnostics.length === 0) return <Pages source={source} lesson={lesson} />;
  return (
    <GuideFrame source={source} title={lesson ? "This lesson cannot be taken" : undefined} beside="text">
      <Paragraphs texts={lesson?.diagnostics.map(({ message }) => message) ?? ["Loading…"]} />
    </GuideFrame>
  );
}

function Pages({ source, lesson }: { readonly source: TextDocument; readonly lesson: Lesson }): JSX.Element {
  const { pages } = lesson;
  const at = useGuide(({ page }) => Math.min(page, pages.length - 1));
  const [guesses, setGuesses] = useState(() => progressOf(source).predictions);
  const record = (predictions: Progress["predictions"]): void =>
    setGuesses(recordProgress(source, { predictions }).predictions);
  const { title, paragraphs, prediction, figure } = pages[at];
  const guess = guesses[askedOn(pages[at])];
  const restore = (): void => open(guess && prediction ? prediction.figure : figure);
  const arrive = useEffectEvent(restore);
  useEffect(() => arrive(), [at]);

  const reveal = (made: readonly string[], revealed: LessonFigure): void => {
    record({ ...progressOf(source).predictions, [askedOn(pages[at])]: made });
    askForPersistence();
    // In place where it can be, so that the reader sees what moves.
    // A document or example that the reader has turned to keeps its own view.
    const active = activeDocument();
    if (active.isVisitor && !active.example && isSameText(revealed.document, active))
      changeShown(revealed.shown);
    else open(revealed);
  };
  const place = units.findIndex((unit) => isSameText(source, unit));
  const following = place < 0 ? undefined : units.at(place + 1);
  const isAsking = prediction !== null && !guess;
  const isAtEnd = at + 1 === pages.length && !isAsking;
  useEffect(() => {
    if (isAtEnd) recordProgress(source, { isFinished: true });
  }, [source, isAtEnd]);
  const startAgain = (): void => {
    const { predictions, isFinished } = progressOf(source);
    const undo = (): void => {
      recordProgress(source, { isFinished });
      record({ ...predictions, ...progressOf(source).predictions });
    };
    recordProgress(source, { isFinished: false });
    record({});
    turnTo(0);
    open(pages[0].figure);
    notify({
      topic: "predictions",
      tone: "plain",
      text: "Cleared your predictions.",
      action: { label: "Undo", run: undo },
    });
  };
  const variant = isAsking ? "quiet" : "primary";
  const footer = (
    <>
      <Button variant="quiet" icon={ArrowLeft} disabled={at === 0} onClick={() => turnTo(at - 1)}>
        Back
      </Button>
      <small>
        {at + 1} of {pages.length}
      </small>
      <IconButton icon={RotateCcw} label="Show this page’s picture again" onClick={restore} />
      {Object.keys(guesses).length > 0 && (
        <IconButton icon={Eraser} label="Clear my predictions, and start again" onClick={startAgain} />
      )}
      <span className="spacer" />
      {at + 1 < pages.length ? (
        <Button variant={variant} icon={ArrowRight} onClick={() => turnTo(at + 1)}>
          {isAsking ? "Skip" : "Continue"}
        </Button>
      ) : (
        following && (
          <Button
            variant={variant}
            icon={ArrowRight}
            title={following.title}
            onClick={() => startGuide(following)}
          >
            {following.name.endsWith(".lesson") ? "Next lesson" : "Practise"}
          </Button>
        )
      )}
    </>
  );
  return (
    <GuideFrame {...{ source, isAsking, footer }} title={lesson.title} beside="text" page={at}>
      <h3>{title}</h3>
      <Paragraphs texts={paragraphs} />
      {prediction && (
        <PredictionForm
          prediction={prediction}
          guess={guess}
          onGuess={(made) => reveal(made, prediction.figure)}
        />
      )}
    </GuideFrame>
  );
}

/** A prediction is kept under this, so it lapses when the author changes the question. */
function askedOn({ title, prediction }: LessonPage): string {
  return JSON.stringify([title, prediction?.question, prediction?.answer]);
}

function open({ document, shown }: LessonFigure): void {
  show(document, shown);
}
