import { FileOutput, Plus, Redo2, Undo2, WandSparkles } from "lucide-react";
import { type JSX, type KeyboardEvent, useEffect, useRef } from "react";
import { formatCount } from "../../../../drawing/text";
import { lightSpan } from "../../../../app/editor/editorLink";
import { historyWay } from "../../../../app/editor/historyKeys";
import { Button, IconButton } from "../../../../app/shell/Button";
import { EmptyState } from "../../../../app/shell/EmptyState";
import { Prose } from "../../../../app/shell/Prose";
import { useSize } from "../../../../app/views/canvas/useSize";
import type { TabProps } from "../modelTab";
import { Board } from "./Board";
import "./draw.css";
import type { FieldName } from "./drawingKeys";
import { Inspector } from "./Inspector";
import { stateIn, type Places } from "./strokes";
import { useDrawing } from "./useDrawing";
import { isDrawable, MAX_DRAWN_EDGES, MAX_DRAWN_STATES, usePlacedSketch } from "./usePlacedSketch";
import { useSketch } from "./useSketch";

const NO_PLACES: Places = new Map();
const MAX_NAMED = 4;

export function DrawTab({ document }: Pick<TabProps, "document">): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const board = useRef<HTMLDivElement>(null);
  const form = useRef<HTMLElement>(null);
  const sketching = useSketch(document);
  const { sketch, refusal, travel, convert } = sketching;
  const placed = usePlacedSketch(sketch, useSize(frame));
  const drawing = useDrawing(sketching, placed?.places ?? NO_PLACES);
  const { selection } = drawing;

  const span =
    sketch && selection && selection.to === undefined ? stateIn(sketch, selection.state)?.span : undefined;
  useEffect(() => {
    lightSpan(span ?? null);
    return () => lightSpan(null);
  }, [span]);

  const focusBoard = (): void => board.current?.focus({ preventScroll: true });
  const edit = (field: FieldName): void => {
    const input = form.current?.querySelector<HTMLInputElement>(`input[name=${field}]`);
    input?.focus();
    input?.select();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const way = historyWay(event);
    if (!way) return;
    event.preventDefault();
    travel(way);
  };

  const states = sketch?.states ?? [];
  const stuck = states.filter(({ successors }) => successors.length === 0).map(({ name }) => name);
  const trouble = sketch?.problem ? `Mend the text to go on drawing. ${sketch.problem.message}` : refusal;
  return (
    <section className="grow column" aria-label="Draw" onKeyDown={onKeyDown}>
      <div className="settings-bar">
        <Button
          icon={Plus}
          title="Add a state (N)"
          disabled={!placed}
          onClick={() => void drawing.addState().then(focusBoard)}
        >
          Add state
        </Button>
        <Button
          variant="quiet"
          icon={WandSparkles}
          title="Forget the positions, and place the states automatically"
          disabled={!states.some(({ position }) => position)}
          onClick={drawing.arrange}
        >
          Arrange
        </Button>
        <IconButton icon={Undo2} label="Undo" shortcut="Ctrl+Z" onClick={() => travel("undo")} />
        <IconButton icon={Redo2} label="Redo" shortcut="Ctrl+Shift+Z" onClick={() => travel("redo")} />
        <span className="spacer" />
        <Button
          variant="quiet"
          icon={FileOutput}
          title="Open the same structure as a new SMV model"
          onClick={convert}
        >
          Convert to SMV
        </Button>
      </div>
      <div className="draw-body grow">
        <div className="draw-frame" ref={frame}>
          {placed && <Board ref={board} placed={placed} drawing={drawing} onEdit={edit} />}
          {sketch && !isDrawable(sketch) && (
            <EmptyState title="Too large to draw">
              A drawing has at most {MAX_DRAWN_STATES} states and {formatCount(MAX_DRAWN_EDGES)} edges. The
              text is still checked.
            </EmptyState>
          )}
          {trouble ? (
            <p className="draw-notice" data-severity="error" role="alert">
              <span>
                <Prose>{trouble}</Prose>
              </span>
            </p>
          ) : (
            stuck.length > 0 && (
              <p className="draw-notice">
                <span>
                  {stuck.length > MAX_NAMED ? `${stuck.length} states` : stuck.join(", ")}{" "}
                  {stuck.length === 1 ? "has" : "have"} no successor.
                </span>
                <Button onClick={() => drawing.addLoops(stuck)}>
                  {stuck.length === 1 ? "Add a self-loop" : "Add self-loops"}
                </Button>
              </p>
            )
          )}
        </div>
        {placed && sketch && (
          <aside className="inspector" ref={form} aria-label="Selection">
            <Inspector sketch={sketch} drawing={drawing} onDone={focusBoard} />
          </aside>
        )}
      </div>
    </section>
  );
}
