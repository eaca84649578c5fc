import { type JSX, useCallback } from "react";
import { useQuestion } from "../../../app/calculator/useQuestion";
import { checkingWorker } from "../../../app/connection/workers";
import { GeneratedText } from "../../../app/shell/GeneratedText";
import { Attempted } from "./Attempted";
import type { Subject } from "./subject";

export function CircuitPane({ subject: { part } }: { readonly subject: Subject }): JSX.Element {
  const circuit = useQuestion(
    useCallback(() => checkingWorker.call(({ arithmetic }) => arithmetic.circuit(part)), [part]),
  );
  const name = part.document.name.replace(/\.\w+$/, "-circuit.smv");
  return (
    <Attempted<{ text: string }> pulled={circuit} failure="There is no circuit for this formula">
      {({ text }) => <GeneratedText label="Circuit" {...{ name, text }} />}
    </Attempted>
  );
}
