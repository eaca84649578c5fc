import { CornerDownLeft, PencilLine } from "lucide-react";
import { type JSX, useId, useState } from "react";
import type { Diagnostic } from "../../../engine";
import { editDocument } from "../../../app/editor/editorLink";
import { IconButton } from "../../../app/shell/Button";
import { Prose } from "../../../app/shell/Prose";
import { addedProperty } from "./addedProperty";
import type { ModelSession } from "./ModelSession";
import type { Subject } from "./modelState";

interface FormulaFieldProps {
  readonly session: ModelSession;
  readonly subject: Subject | null;
  /** Whether the editor's text is the one that was checked. */
  readonly isCurrent: boolean;
  readonly onChoose: (subject: Subject) => void;
}

/** Steps a formula that is not in the model's text. One of LTL or CTL* is added to the text, and chosen. */
export function FormulaField({ session, subject, isCurrent, onChoose }: FormulaFieldProps): JSX.Element {
  const chosen = subject?.kind === "formula" ? subject.text : null;
  const [text, setText] = useState(chosen ?? "");
  const [taken, setTaken] = useState(chosen);
  if (chosen !== null && chosen !== taken) {
    setTaken(chosen);
    setText(chosen);
  }
  const [problem, setProblem] = useState<Diagnostic | null>(null);
  const problemId = useId();

  const add = (logic: "ltl" | "ctlstar"): void => {
    const before = session.store.getState().results!.document;
    const edit = addedProperty(before, text, logic);
    const unsubscribe = session.store.subscribe(({ results }) => {
      if (results?.document === before) return;
      unsubscribe();
      const { start } = edit.span;
      const index =
        results?.properties.findIndex(
          ({ span }) => span.start >= start && span.start < start + edit.text.length,
        ) ?? -1;
      if (index >= 0) onChoose({ kind: "property", index });
    });
    editDocument([edit]);
    setText("");
  };

  const submit = async (field: HTMLInputElement | null): Promise<void> => {
    if (text.trim() === "") return;
    const problems = await session.ask(({ stepper }) => stepper.problemsOf(text)).catch(() => null);
    const first = problems?.at(0) ?? null;
    if (isCurrent && (first?.code === "ltl-not-stepped" || first?.code === "ctlstar-not-stepped")) {
      field?.blur();
      return add(first.code === "ltl-not-stepped" ? "ltl" : "ctlstar");
    }
    setProblem(first);
    if (first) {
      field?.focus();
      field?.setSelectionRange(first.span.start, first.span.end);
      return;
    }
    // The arrow keys now belong to the player.
    field?.blur();
    onChoose({ kind: "formula", text });
  };
  return (
    <form
      className="formula-field"
      data-chosen={chosen === text}
      onSubmit={(event) => {
        event.preventDefault();
        void submit(event.currentTarget.querySelector("input"));
      }}
    >
      <div>
        <PencilLine aria-hidden />
        <input
          className="field"
          aria-label="Try a formula"
          placeholder="Try a formula: CTL, LTL or μ-calculus"
          aria-invalid={problem !== null}
          aria-describedby={problem ? problemId : undefined}
          spellCheck={false}
          autoComplete="off"
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            setProblem(null);
          }}
        />
        {text !== "" && <IconButton type="submit" icon={CornerDownLeft} label="Step this formula" />}
      </div>
      {problem && (
        <p id={problemId} className="list-note" role="alert">
          Column {problem.span.start + 1}: <Prose>{problem.message}</Prose>
        </p>
      )}
    </form>
  );
}
