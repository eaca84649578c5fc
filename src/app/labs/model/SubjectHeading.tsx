import type { JSX } from "react";
import { useStore } from "zustand";
import type { PropertyResult } from "../../../engine";
import { Prose } from "../../shell/Prose";
import type { Property, Run, Subject } from "./modelState";
import { VerdictIcon, verdictKind, verdictText } from "./VerdictIcon";

interface JudgedProps {
  readonly text: string;
  readonly result: PropertyResult | undefined;
  readonly checking: boolean;
}

/** A property with its verdict, as the subject of a `LabBar`. */
export function Judged({ text, result, checking }: JudgedProps): JSX.Element {
  return (
    <>
      <VerdictIcon kind={verdictKind(result)} />
      <code className="clipped" title={text}>
        {text}
      </code>
      <small data-verdict={verdictKind(result)}>{verdictText(result, checking)}</small>
    </>
  );
}

/** A typed formula is not checked with the model, so its verdict is the last step of its run. */
function Typed({ text, run }: { text: string; run: Run }): JSX.Element {
  const last = useStore(run.playback.store, ({ recording, streaming }) =>
    streaming ? undefined : recording.steps.at(-1),
  );
  const result =
    last?.line === "verdict"
      ? { verdict: last.holds, vacuous: last.sets.judged.count === "0", notes: [] }
      : undefined;
  return <Judged text={text} result={result} checking={run.outcome === null} />;
}

interface SubjectHeadingProps {
  readonly subject: Subject | null;
  readonly property: Property | undefined;
  readonly run: Run | null;
  readonly checking: boolean;
  /** A finding's, shown in place of the subject. */
  readonly message: string | undefined;
}

export function SubjectHeading({
  subject,
  property,
  run,
  checking,
  message,
}: SubjectHeadingProps): JSX.Element {
  if (!message && property)
    return <Judged text={property.text} result={property.result} checking={checking} />;
  if (!message && subject?.kind === "formula")
    return run ? (
      <Typed text={subject.text} run={run} />
    ) : (
      <Judged text={subject.text} result={undefined} checking={checking} />
    );
  return (
    <span className="clipped">
      <Prose>{message ?? (subject ? "Reachable states" : "The model")}</Prose>
    </span>
  );
}
