import { ScanSearch } from "lucide-react";
import { type JSX, type ReactNode, type RefObject, useState } from "react";
import type { Lens, NamedState } from "../../../stepper/stepperTypes";
import { IconButton } from "../../../../../app/shell/Button";
import { counted, formatCount } from "../../../../../app/shell/notation";
import { Pane } from "../../../../../app/shell/Pane";
import { Tabs } from "../../../../../app/shell/Tabs";
import { WHOLE_GRAPH } from "../../modelState";
import { LensBar } from "./LensBar";
import type { Drawn } from "./pulls";
import { SetTitle } from "./SidePane";
import type { Universe } from "../../../../../engine/runtime/stateGraph";

const UNIVERSES = [
  { value: "reachable", label: "Reachable", hint: "Compute and draw the iterates over the reachable states" },
  { value: "all", label: "All", hint: "Compute and draw the iterates over all states" },
] as const;

interface StatesPaneProps {
  readonly drawn: Drawn | null;
  readonly universe: Universe | undefined;
  readonly onUniverse: (universe: Universe) => void;
  readonly lens: Lens;
  readonly onLens: (lens: Lens) => void;
  readonly variables: readonly string[];
  readonly selected: NamedState | null;
  readonly graphFrame: RefObject<HTMLDivElement | null>;
  readonly children: ReactNode;
}

/** The graph, with the choice of its states. A model too large to draw offers other graphs unasked. */
export function StatesPane(props: StatesPaneProps): JSX.Element {
  const { drawn, universe, onUniverse, lens, onLens, variables, selected, graphFrame, children } = props;
  const [asked, setAsked] = useState<boolean | null>(null);
  const scene = drawn?.scene;
  const offersLenses = lens.kind !== "states" || (asked ?? scene?.graph.complete === false);
  const size =
    drawn && `${formatCount(drawn.frame.current.count, 7)} of ${counted(drawn.scene.graph.count, "state")}`;
  const aside = (
    <>
      <Tabs
        label="Universe"
        tabs={UNIVERSES}
        value={universe ?? scene?.graph.universe}
        onChange={onUniverse}
      />
      <IconButton
        icon={ScanSearch}
        label="Project or explore"
        aria-pressed={offersLenses}
        onClick={() => {
          setAsked(!offersLenses);
          if (lens.kind !== "states") onLens(WHOLE_GRAPH);
        }}
      />
    </>
  );
  return (
    <Pane
      label="States"
      title={drawn && size ? <SetTitle name={drawn.frame.name} size={size} /> : "States"}
      aside={aside}
    >
      <div className="fill column">
        {offersLenses && (
          <LensBar {...{ lens, variables }} origin={selected ?? scene?.origin} onChange={onLens} />
        )}
        <div className="grow" ref={graphFrame}>
          {children}
        </div>
      </div>
    </Pane>
  );
}
