import { type JSX, lazy, memo, type ReactNode, Suspense, useDeferredValue, useMemo, useState } from "react";
import type { NamedState, TablePage } from "../../../stepper/stepperTypes";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { MathText } from "../../../../../app/shell/MathText";
import { counted, formatCount } from "../../../../../app/shell/notation";
import { Pane } from "../../../../../app/shell/Pane";
import { Tabs } from "../../../../../app/shell/Tabs";
import { useSettled } from "../../../../../app/shell/useSettled";
import { LevelProfile } from "../../../../../app/views/obdd/LevelProfile";
import { ObddView } from "../../../../../app/views/obdd/ObddView";
import { StateTable } from "../../../../../app/views/table/StateTable";
import type { StepsView } from "../../modelState";
import type { Frame } from "./frames";
import type { Growth } from "./GrowthChart";
import { type Drawn, type Question, useAnswer } from "./pulls";

const FRAME_MS = 17;

const GrowthChart = lazy(async () => ({ default: (await import("./GrowthChart")).GrowthChart }));

const SIDES = [
  { value: "obdd", label: "OBDD", hint: "The set as an OBDD" },
  { value: "table", label: "Table", hint: "The set's states, a page at a time" },
  { value: "chart", label: "Chart", hint: "States and nodes, round by round" },
] as const;
const PAGE_SIZE = 50;
/** Past this, so little of a diagram fits the pane that its profile tells more. */
const MAX_READABLE_NODES = 120;

interface Linked {
  readonly selected: NamedState | null;
  readonly onSelect: (state: NamedState) => void;
}

function IterateTable({ frame, selected, onSelect }: Linked & { readonly frame: Frame }): ReactNode {
  const [paging, setPaging] = useState({ frame, offset: "0" });
  const offset = paging.frame === frame ? paging.offset : "0";
  const question = useMemo<Question<TablePage & { frame: Frame; offset: string }>>(
    () => async (stepper) => {
      const page = await stepper.table(
        frame.current.handle,
        frame.previous?.handle ?? null,
        offset,
        PAGE_SIZE,
      );
      return page && { ...page, frame, offset };
    },
    [frame, offset],
  );
  const { value: page } = useAnswer(question);
  if (!page) return null;
  const { count } = page.frame.current;
  const dropped = BigInt(page.count) - BigInt(count);
  return (
    <StateTable
      {...page}
      label={`States of ${page.frame.name}`}
      summary={dropped > 0n ? `${counted(count, "state")} and ${formatCount(dropped)} dropped` : undefined}
      pageSize={PAGE_SIZE}
      onPage={(to) => setPaging({ frame, offset: to })}
      selected={page.rows.findIndex(({ name }) => name === selected?.name)}
      onSelect={(row) => onSelect(page.rows[row])}
    />
  );
}

const IterateObdd = memo(function IterateObdd({
  drawn,
  state,
}: {
  drawn: Drawn;
  state: NamedState | null;
}): JSX.Element {
  const { diagram, frame } = drawn;
  const path =
    state && !frame.obdd
      ? new Map(diagram.levels.map(({ variable }) => [variable, state.bits.includes(variable)]))
      : null;
  const [isDrawn, setDrawn] = useState(false);
  if (diagram.nodeCount <= MAX_READABLE_NODES) return <ObddView diagram={diagram} path={path} />;
  const toggle = (
    <button type="button" className="view-link" onClick={() => setDrawn(!isDrawn)}>
      {isDrawn ? "By level" : "Draw it"}
    </button>
  );
  if (isDrawn) return <ObddView diagram={diagram} path={path} remark={toggle} />;
  return (
    <div className="view" data-node-count={diagram.nodeCount}>
      <div className="grow obdd-profile-scroll" tabIndex={0} role="group" aria-label="Level profile">
        <LevelProfile levels={diagram.levels} path={path} />
      </div>
      <div className="view-footer">
        <b className="obdd-size">{counted(diagram.nodeCount, "node")}, by level</b>
        {toggle}
      </div>
    </div>
  );
});

interface SidePaneProps extends Linked {
  readonly side: StepsView["side"];
  readonly onSide: (side: StepsView["side"]) => void;
  readonly drawn: Drawn | null;
  readonly hovered: NamedState | null;
  readonly growth: Growth | null;
  /** Shown until there is something to draw. */
  readonly children: ReactNode;
}

/** The step's set as an OBDD or a table, or the chart of its fixpoint. */
export function SidePane({
  side,
  onSide,
  drawn: latest,
  hovered,
  growth,
  children,
  ...linked
}: SidePaneProps): JSX.Element {
  // The graph is painted first, and does not wait for the OBDD's layout.
  const drawn = useDeferredValue(useSettled(latest, FRAME_MS));
  const label = SIDES.find(({ value }) => value === side)?.label ?? "";
  const titles = drawn && {
    obdd: `OBDD of ${(drawn.frame.obdd ?? drawn.frame).name}`,
    table: drawn.frame.name,
    chart: growth?.title ?? label,
  };
  const title = titles?.[side] ?? label;
  const body = (shown: Drawn): ReactNode => {
    if (side === "obdd") return <IterateObdd drawn={shown} state={hovered ?? linked.selected} />;
    if (side === "table") return <IterateTable frame={shown.frame} {...linked} />;
    if (!growth) return <EmptyState title="No fixpoint">This formula needs no iteration.</EmptyState>;
    return (
      <Suspense>
        <GrowthChart {...growth} />
      </Suspense>
    );
  };
  return (
    <Pane
      label={label}
      busy={drawn !== latest}
      title={<SetTitle name={title} />}
      aside={<Tabs label="Beside the graph" tabs={SIDES} value={side} onChange={onSide} />}
    >
      {drawn ? body(drawn) : children}
    </Pane>
  );
}

export function SetTitle({ name, size }: { readonly name: string; readonly size?: string }): JSX.Element {
  return (
    <span className="set-title" title={name}>
      <span className="clipped">
        <MathText>{name}</MathText>
      </span>
      {size && (
        <small>
          <MathText>{size}</MathText>
        </small>
      )}
    </span>
  );
}
