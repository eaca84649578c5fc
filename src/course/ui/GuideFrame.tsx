import { ChevronsDownUp, ChevronsUpDown, FilePen, X } from "lucide-react";
import { type JSX, type ReactNode, useState } from "react";
import type { TextDocument } from "../../engine";
import { IconButton } from "../../app/shell/Button";
import { activeDocument, openExample } from "../../app/store/documents";
import { firstExample } from "../../app/store/firstExample";
import { bringUp, endGuide, isExercise, isSameText } from "../../app/store/guide";
import "./course.css";

interface GuideFrameProps {
  readonly source: TextDocument;
  readonly title?: string;
  /** What stays in sight beneath it. */
  readonly beside: "nothing" | "text" | "results";
  /** Whether the editor's verdicts would give an answer away. */
  readonly isAsking?: boolean;
  readonly page?: number;
  readonly footer?: ReactNode;
  readonly children: ReactNode;
}

export function GuideFrame({
  source,
  title,
  beside,
  isAsking,
  page,
  footer,
  children,
}: GuideFrameProps): JSX.Element {
  const [wantsFold, setWantsFold] = useState(false);
  const isFolded = wantsFold && beside !== "nothing";
  const noun = isExercise(source) ? "Exercise" : "Lesson";
  const edit = (): void => {
    endGuide(source.name);
    bringUp(source);
  };
  const close = (): void => {
    endGuide();
    if (activeDocument().isVisitor && isSameText(source, activeDocument())) openExample(firstExample);
  };
  return (
    <section
      className="guide"
      aria-label={noun}
      aria-busy={title === undefined}
      data-beside={isFolded ? "all" : beside}
      data-asking={isAsking || undefined}
    >
      <header>
        <h2 className="clipped">{title ?? noun}</h2>
        {beside !== "nothing" && (
          <IconButton
            icon={isFolded ? ChevronsUpDown : ChevronsDownUp}
            label={`${isFolded ? "Unfold" : "Fold"} the ${noun.toLowerCase()}`}
            onClick={() => setWantsFold(!wantsFold)}
          />
        )}
        <IconButton icon={FilePen} label={`Edit the ${noun.toLowerCase()}`} onClick={edit} />
        <IconButton icon={X} label={`Close the ${noun.toLowerCase()}`} onClick={close} />
      </header>
      <div className="guide-body" key={page} hidden={isFolded} tabIndex={0} role="group" aria-label="Page">
        {children}
      </div>
      {footer && <footer hidden={isFolded}>{footer}</footer>}
    </section>
  );
}
