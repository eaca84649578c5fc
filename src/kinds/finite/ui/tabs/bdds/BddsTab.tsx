import { type JSX, type ReactNode, useCallback, useMemo } from "react";
import { createStore, useStore } from "zustand";
import type { ObddCatalogue, ObddSource } from "../../../../../calculators/obdd/types";
import { Player } from "../../../../../app/player/Player";
import { Split, SplitHandle, SplitPart } from "../../../../../app/shell/Split";
import { isRecord, isTexts, useShown } from "../../../../../app/store/shown";
import {
  type Ask,
  type ObddContext,
  type Pin,
  shownOf,
  useAnswer,
  useSelection,
} from "../../../../../calculators/obdd/ui/obddContext";
import { FunctionList } from "../../../../../calculators/obdd/ui/FunctionList";
import { usePicture } from "../../../../../calculators/obdd/ui/usePicture";
import { Waiting } from "../../../../../calculators/obdd/ui/Waiting";
import { Workspace } from "../../../../../calculators/obdd/ui/Workspace";
import type { TabProps } from "../../modelTab";
import { OrderActions } from "./OrderActions";

const ITERATE = "iterate";
const NO_RUN = createStore(() => ({ position: 0, length: 0 }));

/** The OBDD lab on the model's own sets and relations. */
export function BddsTab({ session, results, run }: TabProps): JSX.Element {
  const ask = useCallback<Ask>(
    (question) => session.ask(({ bdds }, listen) => question({ obdd: bdds }, listen)),
    [session],
  );
  const checking = useStore(session.store, (state) => state.checking);
  const live = run?.live ? run.playback : null;
  const recording = live?.store.getState().recording;
  const step = useStore(live?.store ?? NO_RUN, ({ position }) => recording?.steps.at(position));
  const handle = step?.sets.current.handle;

  const { value: opened, ...answer } = useAnswer<{
    source: ObddSource;
    catalogue: ObddCatalogue;
    modelName: string;
  }>(
    ask,
    useCallback(
      async (obdd) => {
        const source: ObddSource = {
          kind: "model",
          iterate: handle === undefined ? undefined : { handle, name: ITERATE },
        };
        const { catalogue } = await obdd.open(source);
        if (catalogue) return { source, catalogue, modelName: results.document.name };
        return checking ? null : { refusal: "The model is too large to build." };
      },
      [handle, results.document, checking],
    ),
  );
  if (!opened) return <Waiting {...answer} />;
  const player = live && <Player playback={live} caption={step?.caption ?? ""} />;
  return <ModelFunctions {...{ ask, session, player, ...opened }} />;
}

interface ModelFunctionsProps extends Pick<TabProps, "session"> {
  readonly ask: Ask;
  readonly source: ObddSource;
  readonly catalogue: ObddCatalogue;
  readonly modelName: string;
  readonly player: ReactNode;
}

/** An order outlasts an edit of the model: bits that have gone are dropped, and new ones go last. */
function fitted(order: readonly string[], catalogue: ObddCatalogue): string[] {
  const bits = new Set(catalogue.order);
  return [...new Set([...order.filter((bit) => bits.has(bit)), ...bits])];
}

function ModelFunctions({
  ask,
  session,
  source,
  catalogue,
  modelName,
  player,
}: ModelFunctionsProps): JSX.Element {
  const [moved, setMoved] = useShown<readonly string[] | null>("order", null, isTexts);
  const [chosen, setChosen] = useShown<readonly string[] | null>("functions", null, isTexts);
  const [pinned, setPinned] = useShown<readonly Pin[]>(
    "pins",
    [],
    (pins) =>
      Array.isArray(pins) &&
      pins.every((pin) => isRecord(pin) && typeof pin.name === "string" && isTexts(pin.order)),
  );
  const order = useMemo(() => fitted(moved ?? [], catalogue), [moved, catalogue]);
  const selection = useSelection(source, order, shownOf(catalogue, chosen));
  const picture = usePicture(ask, "main", selection);
  const pins = useMemo(
    () => pinned.map((pin) => ({ name: pin.name, order: fitted(pin.order, catalogue) })),
    [pinned, catalogue],
  );
  const context: ObddContext = {
    ask,
    catalogue,
    selection,
    pins,
    reorder: (to) => setMoved(to.join() === catalogue.order.join() ? null : to),
    pin: () => {
      let serial = 1;
      while (pins.some(({ name }) => name === `order${serial}`)) serial++;
      setPinned([...pinned, { name: `order${serial}`, order: selection.order }]);
    },
    unpin: (name) => setPinned(pinned.filter((pin) => pin.name !== name)),
  };
  return (
    <Split className="grow">
      <SplitPart defaultSize="26%" minSize="12%" collapsible>
        <div className="fill column">
          <div className="grow obdd-panel">
            <FunctionList context={context} figures={picture.figures} onShow={setChosen} />
          </div>
          <OrderActions
            onRelease={() => setMoved(null)}
            context={context}
            session={session}
            modelName={modelName}
          />
        </div>
      </SplitPart>
      <SplitHandle label="Resize the list of BDDs" />
      <SplitPart minSize="40%">
        <Workspace
          isNested
          context={context}
          picture={picture}
          player={selection.shown.includes(ITERATE) && player}
        />
      </SplitPart>
    </Split>
  );
}
