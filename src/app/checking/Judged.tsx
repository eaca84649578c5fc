import type { JSX } from "react";
import type { PropertyResult } from "../../engine";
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
