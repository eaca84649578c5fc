import { Route } from "lucide-react";
import type { JSX } from "react";
import type { Trace } from "../../engine";
import { Button } from "../shell/Button";
import { Prose } from "../shell/Prose";
import "./checking.css";
import { VerdictIcon, verdictKind, verdictText } from "./VerdictIcon";
import type { Property } from "./checkState";

export function TraceButton({
  trace,
  onClick,
}: {
  readonly trace: Trace;
  readonly onClick: () => void;
}): JSX.Element {
  return (
    <Button icon={Route} onClick={onClick}>
      {trace.loopStart === null ? "Path" : "Lasso"}
    </Button>
  );
}

interface PropertyRowProps {
  readonly property: Property;
  readonly checking: boolean;
  readonly chosen: boolean;
  readonly onChoose: (showTrace: boolean) => void;
}

export function PropertyRow({ property, checking, chosen, onChoose }: PropertyRowProps): JSX.Element {
  const { result, name, instance, text, kind } = property;
  const verdict = verdictKind(result);
  const remarks = [
    kind === "CTL" ? "" : kind,
    name,
    instance && instance !== "main" ? `in ${instance}` : "",
  ].filter(Boolean);
  const notes = [...(result?.reason ? [result.reason] : []), ...(result?.notes ?? [])];
  return (
    <li data-chosen={chosen}>
      <div className="property-line">
        <button type="button" className="list-row" aria-current={chosen} onClick={() => onChoose(false)}>
          <VerdictIcon kind={verdict} />
          <span>
            <code>{text}</code> {remarks.length > 0 && <small>{remarks.join(" · ")}</small>}
          </span>
          <small data-verdict={verdict}>{verdictText(result, checking)}</small>
        </button>
        {result?.trace && <TraceButton trace={result.trace} onClick={() => onChoose(true)} />}
      </div>
      {notes.map((note) => (
        <p key={note} className="list-note">
          <Prose>{note}</Prose>
        </p>
      ))}
    </li>
  );
}
