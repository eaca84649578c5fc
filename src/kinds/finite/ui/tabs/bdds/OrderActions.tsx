import { type JSX, useRef, useState } from "react";
import { useStore } from "zustand";
import { editorWorker } from "../../../../../app/connection/workers";
import { Button } from "../../../../../app/shell/Button";
import { Prose } from "../../../../../app/shell/Prose";
import { downloadOrder } from "../../../../../app/store/download";
import type { ObddContext } from "../../../../../calculators/obdd/ui/obddContext";
import type { ModelSession } from "../../ModelSession";

const MAX_FILE_BYTES = 1_000_000;
const MAX_PROBLEMS = 5;

interface OrderActionsProps {
  readonly context: ObddContext;
  readonly session: ModelSession;
  readonly modelName: string;
  /** The user has left the order to Munu. */
  readonly onRelease: () => void;
}

/** Hands the order to the check, and reads and writes it as NuSMV's `.ord`. */
export function OrderActions({ context, session, modelName, onRelease }: OrderActionsProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [problems, setProblems] = useState<readonly string[]>([]);
  const isFixed = useStore(session.store, ({ options }) => options.order !== undefined);
  const { order } = context.selection;
  const bits = order.filter((name) => !name.endsWith("′"));
  const isApart = order.some((name, at) => name.endsWith("′") && order[at - 1] !== name.slice(0, -1));
  const isUsed = order.join() === context.catalogue.order.join();

  const read = async (file: File): Promise<void> => {
    if (file.size > MAX_FILE_BYTES)
      return setProblems([`${file.name} is past the limit of 1 MB for an order.`]);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const text = await editorWorker.call((services) => services.decode(bytes));
    const reading = await session.ask(({ bdds }) => bdds.readOrderFile(text));
    if (!reading) return;
    setProblems(reading.problems);
    context.reorder(reading.order);
  };
  const release = (): void => {
    onRelease();
    void session.setOrder(null);
  };
  const notes = [
    ...problems.slice(-MAX_PROBLEMS),
    ...(isApart ? ["The check and `.ord` files keep each x′ just under its x."] : []),
  ];
  return (
    <div className="model-bdds-actions">
      <small role="status">
        <Prose>{notes.join(" ")}</Prose>
      </small>
      <Button disabled={isUsed && isFixed} onClick={() => void session.setOrder(bits)}>
        {isUsed && isFixed ? "The check uses this order" : "Check with this order"}
      </Button>
      {!isUsed && (
        <Button onClick={() => context.reorder(context.catalogue.order)}>Back to the check’s order</Button>
      )}
      {isFixed && <Button onClick={release}>Let Munu choose</Button>}
      <div>
        <Button onClick={() => picker.current?.click()}>Open .ord</Button>
        <Button onClick={() => downloadOrder(modelName, bits)}>Save .ord</Button>
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        aria-label="Order file"
        accept=".ord,.txt"
        onChange={({ target }) => {
          const file = target.files?.[0];
          target.value = "";
          if (file)
            read(file).catch((error: unknown) =>
              setProblems([`${file.name} could not be read. ${String(error)}`]),
            );
        }}
      />
    </div>
  );
}
