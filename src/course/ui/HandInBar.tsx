import { Download } from "lucide-react";
import { type JSX, useRef, useState } from "react";
import { Button } from "../../app/shell/Button";
import { Dialog } from "../../app/shell/Dialog";
import { dismiss, notify } from "../../app/store/notices";
import { isAnswered, setStudent, useAttempt } from "./attempt";
import { downloadHandIn, questionsNamed } from "./handIns";
import {
  acceptName,
  dropNameChange,
  isName,
  isNameSettled,
  type NameChange,
  proposeName,
  useNameChange,
} from "./nameChange";

export function HandInBar(): JSX.Element {
  const { student, answers, exercise } = useAttempt();
  const { change } = useNameChange();
  const field = useRef<HTMLInputElement>(null);
  // A name that decides the variant counts once it is whole. Until then it is a draft.
  const [draft, setDraft] = useState<string | null>(null);
  const commit = async (): Promise<void> => {
    if (draft === null) return;
    await proposeName(draft);
    setDraft((typed) => (typed === draft ? null : typed));
  };
  const handIn = async (): Promise<void> => {
    const isNameMissing = !isName(field.current?.value ?? "");
    // Safari does not move the keyboard to a button that is clicked.
    await commit();
    if (!(await isNameSettled())) return;
    const refuse = (text: string): void => notify({ topic: "hand-in", tone: "warning", text });
    if (isNameMissing) {
      field.current?.focus();
      refuse("Type your name first: the hand-in must say whose it is.");
    } else if (!useAttempt.getState().answers.some(isAnswered))
      refuse("There is nothing to hand in: no question is answered yet.");
    else await downloadHandIn();
  };
  return (
    <>
      <input
        ref={field}
        className="field student-name"
        aria-label="Your name"
        placeholder="Your name"
        autoComplete="name"
        value={draft ?? change?.student ?? student}
        onChange={({ target }) => {
          dismiss("hand-in");
          (exercise?.seeding === "student" ? setDraft : setStudent)(target.value);
        }}
        onBlur={() => void commit()}
        onKeyDown={({ key }) => key === "Enter" && void commit()}
      />
      <small>
        {answers.filter(isAnswered).length} of {answers.length} answered
      </small>
      <Button icon={Download} title="Download your answers as one file" onClick={() => void handIn()}>
        Hand-in
      </Button>
      {change && <NameDialog change={change} before={student} />}
    </>
  );
}

function NameDialog({
  change,
  before,
}: {
  readonly change: NameChange;
  readonly before: string;
}): JSX.Element {
  return (
    <Dialog title="Your name decides the questions" onClose={dropNameChange}>
      <p>
        As “{change.student}” you get another variant, and what you answered to{" "}
        {questionsNamed(change.leftBehind)} will not be in your hand-in.
      </p>
      <p>Nothing is deleted. To get it back, type “{before}” again.</p>
      <div className="dialog-actions">
        <Button onClick={dropNameChange}>Keep the old name</Button>
        <Button variant="primary" onClick={() => acceptName(change)}>
          Change the name
        </Button>
      </div>
    </Dialog>
  );
}
