import type { JSX } from "react";
import { useStore } from "zustand";
import type { Property, Run, Subject } from "./modelState";
import { Judged } from "../../../app/checking/Judged";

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
}

export function SubjectHeading({ subject, property, run, checking }: SubjectHeadingProps): JSX.Element {
  if (property) return <Judged text={property.text} result={property.result} checking={checking} />;
  if (subject?.kind === "formula")
    return run ? (
      <Typed text={subject.text} run={run} />
    ) : (
      <Judged text={subject.text} result={undefined} checking={checking} />
    );
  return <span className="clipped">{subject ? "Reachable states" : "The model"}</span>;
}
