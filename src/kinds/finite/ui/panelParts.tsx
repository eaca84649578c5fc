import { Network } from "lucide-react";
import type { TextDocument } from "../../../engine";
import type { PanelParts } from "../../../app/checking/PropertiesPanel";
import { MathText } from "../../../app/shell/MathText";
import { formatCount, formatDuration } from "../../../app/shell/notation";
import { CHECK_METHODS, methodOf } from "./checkMethods";
import { FormulaField } from "./FormulaField";
import type { ModelSession } from "./ModelSession";
import type { ModelState, Subject } from "./modelState";

/** What a finite model adds to its properties: the time of the check, the reachable states, and a formula to try. */
export function panelParts(
  session: ModelSession,
  { results, checking, halted, subject, run, profile, options }: ModelState,
  document: TextDocument,
  onChoose: (subject: Subject, showTrace?: boolean) => void,
): PanelParts {
  const method = methodOf(options);
  return {
    advice: "Add a line such as SPEC AG p.",
    progress: run?.outcome === null ? run.progress : null,
    onStop: () => void session.stop(),
    aside: results && profile && !checking && !halted && (
      <small title={`The time that the check of ${results.document.name} took`}>
        {method !== CHECK_METHODS[0] && `${method.label} · `}
        <data value={profile.seconds}>{formatDuration(profile.seconds)}</data>
      </small>
    ),
    foot: results && (
      <>
        <button
          type="button"
          className="list-row reachable-row"
          aria-current={subject?.kind === "reachable"}
          onClick={() => onChoose({ kind: "reachable" })}
        >
          <Network aria-hidden />
          <span>Reachable states</span>
          <small>{results.reachable && <MathText>{formatCount(results.reachable)}</MathText>}</small>
        </button>
        <FormulaField
          {...{ session, subject, onChoose }}
          isCurrent={results.document.text === document.text}
        />
      </>
    ),
  };
}
