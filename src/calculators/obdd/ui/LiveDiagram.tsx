import { type JSX, useCallback, useMemo, useState } from "react";
import type { Diagram } from "../../../engine";
import type { NodeFacts } from "../types";
import { Button } from "../../../app/shell/Button";
import { MathText } from "../../../app/shell/MathText";
import { counted } from "../../../app/shell/notation";
import { Pane } from "../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../app/shell/Split";
import { LevelProfile } from "../../../app/views/obdd/LevelProfile";
import { pathTo } from "../../../app/views/obdd/litPath";
import { ObddView, type ObddViewProps } from "../../../app/views/obdd/ObddView";
import type { RowMove } from "../../../app/views/obdd/useRowDrag";
import { type Ask, type ObddContext, useAnswer } from "./obddContext";
import { moved } from "./orderMoves";
import { maxNodesDrawn, type Picture, usePicture } from "./usePicture";
import { Waiting } from "./Waiting";
import type { NodePath } from "../../../engine/bdd/diagram";
import type { Literals } from "../../../engine/bdd/diagram";

const FIRST_PART_NODES = 31;
/** A taller diagram opens on its top, since its rows would be too close to label. */
const MAX_FITTED_ROWS = 30;

interface LiveDiagramProps {
  readonly ask: Ask;
  readonly picture: Picture;
  /** Makes the rows movable. */
  readonly reorder?: ObddContext["reorder"];
  readonly assignment?: Literals;
  readonly onAssign?: (assignment: Literals) => void;
  readonly markedRow?: string;
  /** For a narrow pane: of a large diagram, only the profile. */
  readonly compact?: boolean;
}

export function cycled(assignment: Literals, variable: string): Literals {
  const value = new Map(assignment).get(variable);
  const others = assignment.filter(([name]) => name !== variable);
  return value === true ? others : [...others, [variable, value === false]];
}

function within(focus: NodePath | null, path: NodePath | null): NodePath | null {
  return focus && path ? { root: focus.root, literals: [...focus.literals, ...path.literals] } : path;
}

/** A diagram whose nodes tell their functions when pointed at. */
function Pointable(
  props: ObddViewProps & { ask: Ask; picture: Picture; focus: NodePath | null },
): JSX.Element {
  const { ask, picture, focus, diagram, ...rest } = props;
  const { selection, slot } = picture;
  const [hovered, setHovered] = useState<number | null>(null);
  const facts = useAnswer<NodeFacts>(
    ask,
    useMemo(() => {
      const path = hovered === null ? null : within(focus, pathTo(diagram, hovered));
      return path && ((obdd) => obdd.nodeFacts(selection, slot, path));
    }, [hovered, diagram, focus, selection, slot]),
  );
  const tip = facts.current && facts.value && (
    <>
      {facts.value.formula ?? "No short formula"}
      <small>
        {counted(facts.value.nodes, "node")} from here down, on {counted(facts.value.variables, "variable")}
      </small>
    </>
  );
  return <ObddView {...rest} diagram={diagram} tip={tip} onHoverNode={setHovered} />;
}

/** The top of a large diagram, or what is under a node that the user chose. */
function Part({ ask, picture: whole }: Pick<LiveDiagramProps, "ask" | "picture">): JSX.Element {
  const [trail, setTrail] = useState<readonly NodePath[]>([]);
  const [limit, setLimit] = useState(FIRST_PART_NODES);
  const last = trail.at(-1);
  const focus = last && whole.selection.shown.includes(last.root) ? last : null;
  const picture = usePicture(ask, whole.slot, whole.selection, limit, focus);
  const diagram = useMemo((): Diagram | null => {
    const part = picture.diagram;
    const rows = part?.nodes.reduce((most, { level }) => Math.max(most, level + 1), 0);
    return part && { ...part, levels: part.levels.slice(0, rows) };
  }, [picture.diagram]);
  const descend = (id: number): void => {
    const path = diagram && picture.current ? within(focus, pathTo(diagram, id)) : null;
    if (path) setTrail([...trail, path]);
  };
  const way = focus?.literals.map(([name, value]) => `${name}=${Number(value)}`).join(" ");
  return (
    <Pane
      label="Part of the diagram"
      title={way ? `Below ${way}` : "The top. Choose a node to go below it."}
      aside={focus && <Button onClick={() => setTrail(trail.slice(0, -1))}>Back up</Button>}
    >
      {diagram ? (
        <Pointable
          {...{ ask, picture, focus, diagram }}
          onSelectNode={descend}
          onExpand={(below) =>
            below === null
              ? setLimit(Math.min(2 * limit + 1, maxNodesDrawn(whole.selection)))
              : descend(below)
          }
        />
      ) : (
        <Waiting {...picture} />
      )}
    </Pane>
  );
}

export function LiveDiagram(props: LiveDiagramProps): JSX.Element {
  const { ask, picture, reorder, assignment, onAssign, markedRow, compact } = props;
  const { diagram, selection, figures } = picture;
  const path = useMemo(() => {
    const values = new Map(assignment);
    return new Map(
      diagram?.levels.flatMap(({ variable, label }) =>
        values.has(label) ? [[variable, values.get(label)!]] : [],
      ),
    );
  }, [assignment, diagram]);
  const onMoveRow = useCallback(
    (move: RowMove) => {
      const rows = diagram?.levels.map(({ label }) => label) ?? [];
      reorder?.(moved(selection.order, rows, move), move.phase === "drag");
    },
    [diagram, reorder, selection],
  );
  if (!diagram) return <Waiting {...picture} />;

  const only =
    diagram.roots.length === 1 ? figures.find(({ name }) => name === diagram.roots[0].label) : null;
  const remark = only ? (
    <MathText>{counted(only.models, "model")}</MathText>
  ) : (
    `shared by ${diagram.roots.length} functions`
  );
  const rows = { path, markedRow, onMoveRow: reorder && onMoveRow };
  if (!diagram.truncated) {
    return (
      <Pointable
        {...{ ask, picture, diagram, ...rows }}
        focus={null}
        remark={!compact && remark}
        minScale={diagram.levels.length > MAX_FITTED_ROWS ? 0.45 : 0.2}
        onCycleValue={onAssign && ((variable) => onAssign(cycled(assignment ?? [], variable)))}
        onSelectNode={onAssign && ((id) => onAssign(pathTo(diagram, id)?.literals ?? []))}
      />
    );
  }
  const profile = (
    <Pane
      label="Level profile"
      title={<span data-node-count={diagram.nodeCount}>{counted(diagram.nodeCount, "node")}</span>}
      aside={<small>{compact ? "too many to draw" : remark}</small>}
    >
      <LevelProfile levels={diagram.levels} {...rows} />
    </Pane>
  );
  if (compact) return profile;
  return (
    <Split>
      <SplitPart defaultSize="32%" minSize="15%">
        {profile}
      </SplitPart>
      <SplitHandle label="Resize the profile" />
      <SplitPart minSize="20%">
        <Part ask={ask} picture={picture} />
      </SplitPart>
    </Split>
  );
}
