import type { JSX } from "react";
import type { CodeLine } from "../../engine";
import { PseudoCode } from "./PseudoCode";

export function ListedCode({
  code,
  running,
}: {
  readonly code: readonly CodeLine[];
  readonly running?: string;
}): JSX.Element {
  return (
    <PseudoCode lines={code.map(({ lines, ...line }) => ({ ...line, runs: lines }))} running={running} />
  );
}
