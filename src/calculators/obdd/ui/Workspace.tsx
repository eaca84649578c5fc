import { Pin, Table2 } from "lucide-react";
import { type JSX, type ReactNode } from "react";
import { Button, IconButton } from "../../../app/shell/Button";
import { LabBar } from "../../../app/shell/LabBar";
import { Split, SplitHandle, SplitPart } from "../../../app/shell/Split";
import { Tabs } from "../../../app/shell/Tabs";
import { isOneOf, useShown } from "../../../app/store/shown";
import { AlgorithmPanes } from "./algorithms/AlgorithmPanes";
import { ComparePanes } from "./ComparePanes";
import type { ObddContext } from "./obddContext";
import { LiveDiagram } from "./LiveDiagram";
import { OrderMenu } from "./OrderMenu";
import "./obddLab.css";
import { SiftingPanes } from "./SiftingPanes";
import { AllOrdersPanes } from "./AllOrdersPanes";
import { TruthTable } from "./TruthTable";
import type { Picture } from "./usePicture";
import { Waiting } from "./Waiting";
import type { Literals } from "../../../engine/bdd/diagram";

const VIEWS = [
  { value: "diagram", label: "Diagram", hint: "Drag a variable to change the order" },
  { value: "compare", label: "Compare", hint: "Pinned orders side by side, and their growth" },
  { value: "survey", label: "All orders", hint: "The best order, the worst, and all between" },
  { value: "sifting", label: "Sifting", hint: "Step through the search for a better order" },
  {
    value: "algorithms",
    label: "Algorithms",
    hint: "Step through reduce, apply, restrict, ∃, counting and equivalence",
  },
] as const;

type View = (typeof VIEWS)[number]["value"];

interface WorkspaceProps {
  readonly context: ObddContext;
  readonly picture: Picture;
  /** Whether it stands in a tab of another lab, under that lab's bar. */
  readonly isNested?: boolean;
  readonly stale?: boolean;
  /** Shown under the views that have no player of their own. */
  readonly player?: ReactNode;
}

/** The main area of the OBDD lab, for a document's functions and for a model's. */
export function Workspace({
  context,
  picture,
  isNested,
  stale = false,
  player,
}: WorkspaceProps): JSX.Element {
  const [view, setView] = useShown<View>("view", "diagram", isOneOf(VIEWS));
  const [hasTable, setHasTable] = useShown("table", false);
  const [assignment, setAssignment] = useShown<Literals>("assignment", []);
  const { ask, pins, selection } = context;
  const isPinned = pins.some(({ order }) => order.join() === selection.order.join());
  const variables = picture.diagram?.levels.filter(({ nodeCount }) => nodeCount > 0).length ?? Infinity;
  const assign = (values: Literals): void => {
    if (assignment.length === 0 && values.length > 0) setHasTable(true);
    setAssignment(values);
  };
  const views = <Tabs label="OBDD view" tabs={VIEWS} value={view} onChange={setView} />;
  const tools = (
    <div className="obdd-tools">
      <OrderMenu context={context} variables={variables} />
      <Button
        variant="quiet"
        icon={Pin}
        title="Keep this order, to compare it with others"
        disabled={isPinned}
        onClick={context.pin}
      >
        {isPinned ? "Pinned" : "Pin"}
      </Button>
      {view === "diagram" && (
        <IconButton
          icon={Table2}
          label="Truth table"
          aria-pressed={hasTable}
          onClick={() => setHasTable(!hasTable)}
        />
      )}
    </div>
  );
  return (
    <div className="fill column obdd-workspace">
      {isNested ? (
        <div className="toolbar">
          {views}
          {tools}
        </div>
      ) : (
        <LabBar subject={selection.shown.join(", ")} {...{ stale, tools }}>
          {views}
        </LabBar>
      )}
      {picture.diagram && !picture.current && (
        <div className="obdd-busy">
          <Waiting refusal={null} />
        </div>
      )}
      {view === "diagram" && (
        <Split className="grow">
          <SplitPart id="diagram" minSize="25%">
            <section className="fill" aria-label="Diagram">
              <LiveDiagram
                ask={ask}
                picture={picture}
                reorder={context.reorder}
                assignment={assignment}
                onAssign={assign}
              />
            </section>
          </SplitPart>
          {hasTable && <SplitHandle label="Resize the truth table" />}
          {hasTable && (
            <SplitPart id="table" defaultSize="30%" minSize="15%">
              <TruthTable context={context} assignment={assignment} onAssign={setAssignment} />
            </SplitPart>
          )}
        </Split>
      )}
      {view === "compare" && <ComparePanes context={context} picture={picture} />}
      {view === "survey" && <AllOrdersPanes context={context} picture={picture} />}
      {view === "sifting" && <SiftingPanes context={context} />}
      {view === "algorithms" && <AlgorithmPanes context={context} />}
      {view !== "sifting" && view !== "algorithms" && player}
    </div>
  );
}
