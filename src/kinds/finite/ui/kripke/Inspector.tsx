import { Trash2 } from "lucide-react";
import { Fragment, type JSX, useState } from "react";
import type { Sketch } from "../../language/kripke/sketch";
import { Button } from "../../../../app/shell/Button";
import { KEY_HELP, type FieldName } from "./drawingKeys";
import { labelsIn, stateIn } from "./strokes";
import type { Drawing } from "./useDrawing";

interface InspectorProps {
  readonly sketch: Sketch;
  readonly drawing: Drawing;
  /** Gives the keyboard back to the drawing. */
  readonly onDone: () => void;
}

/** The selection as a form, or how to draw if there is none. */
export function Inspector({ sketch, drawing, onDone }: InspectorProps): JSX.Element {
  const { selection } = drawing;
  const state = selection && stateIn(sketch, selection.state);
  if (!selection || !state) return <Help />;
  const { name, labels, initial, fair, successors } = state;
  const remove = (
    <Button icon={Trash2} onClick={() => void drawing.remove(selection).then(onDone)}>
      Remove {selection.to === undefined ? "state" : "edge"}
    </Button>
  );
  if (selection.to !== undefined)
    return (
      <>
        <h2>
          Edge {name} → {selection.to}
        </h2>
        {remove}
      </>
    );
  const fairName = (set: number): string =>
    sketch.fairSets === 0 ? "Fair" : set < sketch.fairSets ? `In fair set ${set + 1}` : "In a new fair set";
  return (
    <Fragment key={drawing.selectedAs}>
      <Field
        field="name"
        title="Name"
        value={name}
        onCommit={(text) => drawing.rename(name, text.trim())}
        onDone={onDone}
      />
      <Field
        field="labels"
        title="Labels"
        value={labels.join(", ")}
        onCommit={(text) => drawing.label(name, labelsIn(text))}
        onDone={onDone}
      />
      <div>
        <label className="inspector-check">
          <input type="checkbox" checked={initial} onChange={() => drawing.toggleInitial(name)} />
          Initial
        </label>
        {Array.from({ length: sketch.fairSets + 1 }, (_, set) => (
          <label
            key={set}
            className="inspector-check"
            title="A fair path visits each fair set again and again"
          >
            <input
              type="checkbox"
              checked={fair.includes(set)}
              onChange={() => drawing.toggleFair(name, set)}
            />
            {fairName(set)}
          </label>
        ))}
      </div>
      <fieldset>
        <legend>Successors</legend>
        {sketch.states.map(({ name: to }, index) => (
          <button
            key={index}
            type="button"
            className="clipped"
            aria-pressed={successors.includes(to)}
            onClick={() => void drawing.setEdge(name, to)}
          >
            {to}
          </button>
        ))}
      </fieldset>
      {remove}
      <Keys />
    </Fragment>
  );
}

interface FieldProps {
  readonly field: FieldName;
  readonly title: string;
  readonly value: string;
  readonly onCommit: (text: string) => void;
  readonly onDone: () => void;
}

/** What was typed counts on leaving the field, and stays there if it is refused. Escape drops it. */
function Field({ field, title, value, onCommit, onDone }: FieldProps): JSX.Element {
  const [draft, setDraft] = useState<{ readonly over: string; readonly text: string } | null>(null);
  if (draft && draft.over !== value) setDraft(null);
  return (
    <label className="inspector-field">
      {title}
      <input
        className="field"
        name={field}
        spellCheck={false}
        autoComplete="off"
        placeholder={field === "labels" ? "p, q" : undefined}
        value={draft?.text ?? value}
        onChange={({ target }) => setDraft({ over: value, text: target.value })}
        onBlur={({ target }) => target.value !== value && onCommit(target.value)}
        onKeyDown={({ key, currentTarget }) => {
          if (key === "Escape") {
            currentTarget.value = value;
            setDraft(null);
          }
          if (key === "Enter" || key === "Escape") onDone();
        }}
      />
    </label>
  );
}

function Help(): JSX.Element {
  return (
    <>
      <h2>Drawing edits the text</h2>
      <ul>
        <li>Double-click to add a state.</li>
        <li>Drag a state to move it.</li>
        <li>Drag its arrow, or Shift-drag, to add an edge.</li>
        <li>Click a state or an edge to change it.</li>
      </ul>
      <Keys open />
    </>
  );
}

function Keys({ open }: { readonly open?: boolean }): JSX.Element {
  return (
    <details open={open}>
      <summary>Keys</summary>
      <dl>
        {KEY_HELP.map(([keys, does]) => (
          <Fragment key={keys}>
            <dt>{keys}</dt>
            <dd>{does}</dd>
          </Fragment>
        ))}
      </dl>
    </details>
  );
}
