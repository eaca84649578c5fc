import { Download, Play } from "lucide-react";
import { type JSX, useCallback, useEffect, useEffectEvent } from "react";
import type { TextDocument } from "../../engine";
import { usePulled } from "../../app/connection/usePulled";
import { annotate, lightSpan } from "../../app/editor/editorLink";
import type { LabProps } from "../../app/labs/lab";
import { Button } from "../../app/shell/Button";
import { LabLayout } from "../../app/shell/LabLayout";
import { counted } from "../../app/shell/notation";
import { Pane } from "../../app/shell/Pane";
import { ProblemList } from "../../app/shell/ProblemList";
import { activeDocument, addDocument, ownDocuments } from "../../app/store/documents";
import { downloadFile } from "../../app/store/download";
import { isExercise, isSameText, startGuide, useGuide } from "../../app/store/guide";
import { isFigure } from "../../app/store/stage";
import { units } from "./catalogue";
import "./course.css";
import { askCourse, courseWorker } from "./courseWorker";
import { ExerciseStage } from "./ExerciseStage";
import { Paragraphs } from "./Paragraphs";

/** The lab of lessons and exercises: a running exercise's stage, or else the author's outline. */
export function CourseLab({ document }: LabProps): JSX.Element {
  const isRunning = useGuide(({ source }) => isExercise(document) && isSameText(source, document));
  // A file that has just been opened is there to be taken, not to be edited.
  const arrive = useEffectEvent(() => {
    const { source, resting } = useGuide.getState();
    if (isSameText(source, document) || document.name === resting) return;
    if (document.name.startsWith("untitled") && !activeDocument().isVisitor) return;
    keep(document);
    startGuide(document);
  });
  useEffect(() => arrive(), []);
  if (!isRunning) return <Outline document={document} />;
  return (
    <LabLayout panel={null}>
      <ExerciseStage text={document.text} />
    </LabLayout>
  );
}

/** What came by a link joins the workspace, so that it can be found without the link. */
function keep(document: TextDocument): void {
  const isKnown = [...ownDocuments(), ...units].some(({ text }) => text === document.text);
  if (!isKnown && !isFigure()) addDocument(document);
}

async function downloadForStudents({ name, text }: TextDocument): Promise<void> {
  const copy = await askCourse((course) => course.withoutSolutions(text));
  downloadFile(name.replace(/(?=\.\w+$)/, "-students"), copy);
}

function Outline({ document }: LabProps): JSX.Element {
  const { name, text } = document;
  const read = useCallback(async () => {
    if (!isExercise({ name, text })) {
      const lesson = await courseWorker.call((course) => course.lesson(text));
      return { ...lesson, text, parts: lesson.pages };
    }
    const exercise = await courseWorker.call((course) => course.exercise(text, { student: "", seed: "" }));
    return { ...exercise, text, parts: exercise.questions };
  }, [name, text]);
  const { value: outline, current } = usePulled(read);
  const isSound = current && outline?.diagnostics.length === 0;

  useEffect(() => {
    if (outline) annotate({ text: outline.text, marks: [], diagnostics: outline.diagnostics });
    return () => annotate(null);
  }, [outline]);
  useEffect(() => () => lightSpan(null), []);

  const noun = isExercise(document) ? "question" : "page";
  const panel = (
    <Pane label="Problems in the text">
      {outline && <ProblemList problems={outline.diagnostics} text={outline.text} current={current} />}
      {isSound && (
        <p className="list-note">
          None. Munu agrees with the answers and solutions of {counted(outline.parts.length, noun)}.
        </p>
      )}
      {isSound && isExercise(document) && (
        <p className="list-note">
          Hand out the copy without solutions. To grade a folder of hand-ins, download this file and run{" "}
          <code>munu grade {name} FOLDER</code>.
        </p>
      )}
    </Pane>
  );
  const tools = (
    <>
      {isExercise(document) && (
        <Button icon={Download} disabled={!isSound} onClick={() => void downloadForStudents(document)}>
          Copy without solutions
        </Button>
      )}
      <Button variant="primary" icon={Play} disabled={!isSound} onClick={() => startGuide(document, 0)}>
        Start
      </Button>
    </>
  );
  return (
    <LabLayout panel={panel}>
      <Pane label="Outline" title={outline?.title || "Outline"} aside={tools}>
        <ol className="course-outline" aria-busy={!current}>
          {outline?.parts.map((part, index) => (
            <li
              key={index}
              onPointerEnter={() => lightSpan(part.span)}
              onPointerLeave={() => lightSpan(null)}
            >
              <h3>{part.title}</h3>
              <Paragraphs texts={part.paragraphs} />
              {"prediction" in part && part.prediction && (
                <Paragraphs
                  texts={[`${part.prediction.question} → ${part.prediction.answer.join(", ") || "none"}`]}
                />
              )}
              <Button disabled={!isSound} onClick={() => startGuide(document, index)}>
                Try {noun} {index + 1}
              </Button>
            </li>
          ))}
        </ol>
      </Pane>
    </LabLayout>
  );
}
