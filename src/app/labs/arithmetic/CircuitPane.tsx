import { type JSX, useCallback } from "react";
import { usePulled } from "../../connection/usePulled";
import { checkingWorker } from "../../connection/workers";
import { Button } from "../../shell/Button";
import { Pane } from "../../shell/Pane";
import { createDocument } from "../../store/documents";
import { Attempted } from "./Attempted";
import type { Subject } from "./subject";

const SHOWN_LENGTH = 50_000;

export function CircuitPane({ subject: { part } }: { readonly subject: Subject }): JSX.Element {
  const circuit = usePulled(
    useCallback(() => checkingWorker.call(({ arithmetic }) => arithmetic.circuit(part)), [part]),
  );
  const name = part.document.name.replace(/\.\w+$/, "-circuit.smv");
  return (
    <Attempted<{ text: string }> pulled={circuit} failure="There is no circuit for this formula">
      {({ text }) => (
        <Pane
          label="Circuit"
          aside={
            <Button variant="primary" onClick={() => createDocument({ name, text })}>
              Open as a model
            </Button>
          }
        >
          <pre className="arithmetic-text" tabIndex={0}>
            {text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text}
          </pre>
        </Pane>
      )}
    </Attempted>
  );
}
