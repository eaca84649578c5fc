import { type CSSProperties, memo, type ReactElement } from "react";
import { Arrow } from "../canvas/Arrow";
import { clamp, pointOn, rim, type Box, type Shape } from "../../../drawing/geometry";

import { Badge } from "../canvas/Legend";
import type { EdgeLook, GraphNode, LabelRow, NodeLook, PlacedEdge, PlacedNode } from "./graphTypes";
import {
  LABEL_FONT,
  LINE_HEIGHT,
  MARK_WIDTH,
  NAME_FONT,
  RING_GAP,
  ROW_HEIGHT,
  rowWidth,
} from "../../../drawing/graph/skeleton";
import { textWidth } from "../../../drawing/text";
import { Outline } from "../canvas/Outline";

/** Trailing subscript digits are set as small ordinary ones, which every font has and draws legibly. */
export function Name({ name, y = 0 }: { name: string; y?: number }): ReactElement {
  const [, stem, digits] = /^(.*?)([₀-₉]*)$/su.exec(name) ?? ["", name, ""];
  return (
    <text className="view-name" y={digits ? y - 2 : y} fontSize={NAME_FONT}>
      {stem}
      {digits && (
        <tspan dy={4} fontSize="75%">
          {digits.normalize("NFKC")}
        </tspan>
      )}
    </text>
  );
}

const MAX_ENLARGED = 1.7;

/** From afar a node shows its name alone, as large as fits. Its tooltip has the rest. */
function farLook({ name, lines = [] }: GraphNode, { width }: PlacedNode): CSSProperties {
  const scale = clamp((width - 8) / textWidth(name, NAME_FONT), 1, MAX_ENLARGED);
  // A transform costs each frame something, so only a name that must move down has one.
  const drop = lines.length > 0 ? `translateY(${(LINE_HEIGHT * lines.length) / 2 + 1}px)` : "none";
  return { "--far-size": `${Math.floor(NAME_FONT * scale)}px`, "--far-drop": drop } as CSSProperties;
}

type NodeProps = Omit<NodeLook, "data" | "hidden"> &
  NonNullable<NodeLook["data"]> & {
    readonly node: GraphNode;
    readonly place: PlacedNode;
    readonly selected: boolean;
    readonly tabStop: boolean;
    readonly selectable: boolean;
  };

export const NodePart = memo(function NodePart(props: NodeProps): ReactElement {
  const { node, place, selected, tabStop, selectable, tone, badge, flag, faint, status, ...data } = props;
  const lines = node.lines ?? [];
  const top = (-LINE_HEIGHT * lines.length) / 2;
  const centred: Shape = { ...place, x: 0, y: 0 };
  const corner = Math.atan2(place.height, place.width);
  const facts = [node.name, node.initial && "initial", node.accepting && "accepting", status];
  return (
    <g
      className="view-node"
      transform={`translate(${place.x},${place.y})`}
      role={selectable ? "button" : "img"}
      aria-label={[...facts, ...(node.details ?? lines)].filter(Boolean).join(", ")}
      aria-pressed={selectable ? selected : undefined}
      tabIndex={tabStop ? 0 : -1}
      style={node.details && farLook(node, place)}
      data-node={node.id}
      data-detailed={node.details && true}
      data-tone={tone}
      data-faint={faint || undefined}
      data-selected={selected || undefined}
      {...data}
    >
      <Outline className="view-halo" shape={place} grow={4.5} />
      <Outline className="view-shape" shape={place} />
      {node.accepting && <Outline className="view-ring" shape={place} grow={-RING_GAP} />}
      <Name name={node.name} y={lines.length > 0 ? top - 1 : 0} />
      {lines.map((text, i) => (
        <text key={i} className="graph-line" y={top + 1 + LINE_HEIGHT * (i + 1)} fontSize={LABEL_FONT}>
          {text}
        </text>
      ))}
      {badge && <Badge text={badge} {...rim(centred, -corner, 1)} />}
      {flag && (
        <g data-tone="fails">
          <Badge text={flag} {...rim(centred, corner, 1)} />
        </g>
      )}
    </g>
  );
});

type EdgeProps = EdgeLook & {
  readonly place: PlacedEdge;
  readonly label?: string;
  readonly stack?: readonly LabelRow[];
  readonly near: boolean;
};

export const EdgePart = memo(function EdgePart({
  place,
  label,
  tone,
  dashed,
  badge,
  near,
  stack,
  rows,
  hidden,
}: EdgeProps): ReactElement | null {
  if (hidden) return null;
  const box = place.label;

  return (
    <g
      className="view-edge"
      data-edge={place.key}
      data-tone={tone}
      data-dashed={dashed || undefined}
      data-near={near || undefined}
    >
      <Arrow curve={place.curve} />
      {box && label && (
        <text className="view-label" x={box.x} y={box.y} fontSize={LABEL_FONT}>
          {label}
        </text>
      )}
      {box && stack && <LabelStack {...{ box, stack, rows }} />}
      {badge && <Badge text={badge} {...pointOn(place.curve, 0.35)} />}
    </g>
  );
});

function LabelStack({
  box,
  stack,
  rows,
}: { box: Box; stack: readonly LabelRow[] } & EdgeLook): ReactElement[] {
  return stack.flatMap(({ marks, ...row }, index) => {
    const { hidden, tone, text = row.text } = rows?.[index] ?? {};
    if (hidden) return [];
    const y = box.y + ROW_HEIGHT * (index - (stack.length - 1) / 2);
    const end = box.x + rowWidth({ text, marks }) / 2;
    return (
      <g key={index} className="graph-row" data-tone={tone}>
        <text className="view-label" x={box.x - (MARK_WIDTH * marks.length) / 2} y={y} fontSize={LABEL_FONT}>
          {text}
        </text>
        {marks.map((mark, at) => (
          <g key={mark} className="graph-mark" data-mark={mark % 4}>
            <Badge text={String(mark)} x={end - MARK_WIDTH * (marks.length - at - 0.5)} y={y} />
          </g>
        ))}
      </g>
    );
  });
}

/** The arrows into the initial nodes. */
export function EntryArrows({ nodes }: { readonly nodes: readonly PlacedNode[] }): ReactElement {
  return (
    <>
      {nodes.map(
        ({ id, x, y, entry }) =>
          entry && (
            <g key={id} className="view-edge" data-near transform={`translate(${x},${y})`}>
              <Arrow curve={entry} />
            </g>
          ),
      )}
    </>
  );
}
