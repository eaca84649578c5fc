import { Copy } from "lucide-react";
import { type JSX, useCallback, useRef, useState } from "react";
import type { TextDocument } from "../../engine";
import { usePulled } from "../connection/usePulled";
import { askCourse } from "../../course/ui/courseWorker";
import { Button } from "../shell/Button";
import { Dialog } from "../shell/Dialog";
import { formatCount } from "../shell/notation";
import { Tabs } from "../shell/Tabs";
import { linkToScreen } from "../store/address";
import { activeDocument } from "../store/documents";
import { isExercise } from "../store/guide";
import type { Refusal } from "../store/link";
import { useStage } from "../store/stage";
import { chosenAmong, regions, subjectTitle } from "./regions";
import "./sharing.css";
import { embedSnippet } from "./snippet";
import { ViewChoice } from "./ViewChoice";

const FORMS = [
  { value: "link", label: "Link", hint: "Opens the IDE with this document, at this step." },
  { value: "presentation", label: "Presentation", hint: "Opens these views in large type, at this step." },
  { value: "embed", label: "Embed", hint: "Paste it into a web page, for a figure that readers can step." },
] as const;

/** Past this, some mail and chat programs cut a link. */
const SAFE_LENGTH = 4000;

interface LinkDialogProps {
  readonly opensOn: "link" | "embed";
  readonly onClose: () => void;
}

/** An exercise without its solutions. Any document that has none is returned as it is. */
async function handoutOf(document: TextDocument): Promise<TextDocument | Refusal> {
  if (!isExercise(document)) return document;
  try {
    const text = await askCourse((course) => course.withoutSolutions(document.text));
    return text === document.text ? document : { name: document.name, text };
  } catch {
    return {
      refusal: "The exercise cannot be read, so its solutions cannot be taken out. Correct it first.",
    };
  }
}

export function LinkDialog({ opensOn, onClose }: LinkDialogProps): JSX.Element {
  const presented = useStage((stage) => stage.views);
  const [form, setForm] = useState<(typeof FORMS)[number]["value"]>(
    presented && opensOn === "link" ? "presentation" : opensOn,
  );
  const [offered] = useState(regions);
  const [views, setViews] = useState<readonly string[]>(() =>
    chosenAmong(offered, presented ?? []).map(({ name }) => name),
  );
  const [shared] = useState(activeDocument);
  const [withSolutions, setWithSolutions] = useState(false);
  const handout = usePulled(useCallback(() => handoutOf(shared), [shared])).value;
  const { value, current } = usePulled(
    useCallback(async () => {
      const document = withSolutions ? shared : handout;
      if (!document || "refusal" in document) return document;
      const link = await linkToScreen(form === "link" ? undefined : views, document);
      const title = [activeDocument().name, subjectTitle()].filter(Boolean).join(": ");
      return form === "embed" && typeof link === "string" ? embedSnippet(link, title) : link;
    }, [form, views, shared, handout, withSolutions]),
  );
  const text = current && typeof value === "string" ? value : "";
  const field = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<{ readonly text: string; readonly remark: string } | null>(null);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied({ text, remark: "Copied." });
    } catch {
      // A page on plain HTTP has no clipboard.
      field.current?.focus();
      setCopied({ text, remark: "It is selected: press Ctrl+C." });
    }
  };
  return (
    <Dialog title="Share what is on screen" className="link-dialog" onClose={onClose}>
      <Tabs label="Share as" tabs={FORMS} value={form} onChange={setForm} />
      <p>{FORMS.find((each) => each.value === form)?.hint}</p>
      {form !== "link" && (
        <ViewChoice
          label="One or two views"
          names={offered.map(({ name }) => name)}
          chosen={views}
          onChange={setViews}
        />
      )}
      {handout && handout !== shared && (
        <>
          <label>
            <input
              type="checkbox"
              checked={withSolutions}
              onChange={({ target }) => setWithSolutions(target.checked)}
            />{" "}
            Include the solutions
          </label>
          <p role="note">
            {withSolutions
              ? "Whoever has this link can read the solutions and your notes."
              : "The solutions and your notes are left out, so a formula for a sentence is checked only for syntax."}
          </p>
        </>
      )}
      {value && typeof value !== "string" ? (
        <p role="alert">{value.refusal}</p>
      ) : (
        <textarea
          ref={field}
          className="field"
          aria-label={form === "embed" ? "Snippet" : "Link"}
          readOnly
          value={text}
          onFocus={({ target }) => target.select()}
        />
      )}
      <small>
        The {withSolutions || handout === shared ? "whole document" : "exercise"} is in the link, and nothing
        is uploaded.
        {form !== "embed" &&
          text.length > SAFE_LENGTH &&
          ` At ${formatCount(text.length)} characters, some mail programs will cut it.`}
      </small>
      <div className="dialog-actions">
        <small role="status">{copied?.text === text && copied.remark}</small>
        <Button onClick={onClose}>Close</Button>
        <Button variant="primary" icon={Copy} disabled={text === ""} onClick={() => void copy()}>
          Copy
        </Button>
      </div>
    </Dialog>
  );
}
