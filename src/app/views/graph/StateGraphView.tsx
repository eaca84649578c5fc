import { useMemo, type ReactElement } from "react";
import { counted, formatCount } from "../../../drawing/text";
import type { Tone } from "../canvas/tone";
import type { EdgeLook, GraphLink, NodeLook } from "./graphTypes";
import { GraphView } from "./GraphView";
import { deadlocksOf, graphOfStates, stepsOf, type StatePath } from "./stateGraph";
import type { StateGraph } from "../../../engine/runtime/stateGraph";

/** States that get a badge, and a line in the legend. Of several marks on one state, the last shows. */
export interface StateMark {
  readonly states: readonly number[];
  readonly badge: string;
  readonly text: string;
  readonly tone?: Tone;
}

export interface StateGraphViewProps {
  readonly graph: StateGraph;
  readonly lit: ReadonlySet<number>;
  readonly added?: ReadonlySet<number>;
  readonly dropped?: ReadonlySet<number>;
  /** What the lit states are, for the legend: "in Z₂". */
  readonly litLabel?: string;
  readonly marks?: readonly StateMark[];
  readonly edgeTone?: (edge: GraphLink) => Tone | undefined;
  /** Stands in place of the note on a graph that is not complete. */
  readonly note?: string;
  readonly path?: StatePath | null;
  readonly selected?: number | null;
  /** A word on a badge at the selected state. */
  readonly selectedLabel?: string;
  readonly onSelect?: (state: number) => void;
  readonly onHover?: (state: number | null) => void;
}

/** In a larger graph a lit state is not told the set's name, which would redraw them all at each step. */
const MAX_RETOLD = 60;
const BADGES = { added: "+", dropped: "−" };

export function StateGraphView(props: StateGraphViewProps): ReactElement {
  const { graph, lit, added, dropped, litLabel = "in the set", path, selected, onSelect, onHover } = props;
  const drawn = useMemo(() => graphOfStates(graph), [graph]);
  const deadlocks = useMemo(() => deadlocksOf(graph), [graph]);
  const steps = useMemo(() => path && stepsOf(path), [path]);
  const visited = useMemo(() => new Set(path?.states), [path]);

  const marks = props.marks ?? [];
  const markOf = new Map(marks.flatMap((mark) => mark.states.map((id) => [id, mark])));

  const nodeLook = (id: number): NodeLook => {
    const { reachable } = graph.states[id];
    const change = added?.has(id) ? "added" : dropped?.has(id) ? "dropped" : undefined;
    const resting: Tone | undefined = visited.has(id) ? "path" : reachable ? undefined : "muted";
    const mark = markOf.get(id);
    const facts = [
      lit.has(id) && (graph.states.length > MAX_RETOLD ? "in the set" : litLabel),
      change,
      mark?.text,
      !reachable && "unreachable",
      deadlocks.has(id) && "deadlock",
    ];
    return {
      tone: change ?? mark?.tone ?? (lit.has(id) ? "lit" : resting),
      badge: change
        ? BADGES[change] + (mark?.badge ?? "")
        : (mark?.badge ?? (id === selected ? props.selectedLabel : undefined)),
      flag: deadlocks.has(id) ? "!" : undefined,
      faint: !reachable,
      status: facts.filter(Boolean).join(", "),
      data: {
        "data-state": id,
        "data-lit": lit.has(id),
        "data-change": change,
        "data-mark": mark?.badge,
        "data-reachable": reachable,
        "data-deadlock": deadlocks.has(id) || undefined,
        "data-on-path": visited.has(id) || undefined,
      },
    };
  };
  const edgeLook = ({ from, to }: GraphLink): EdgeLook | undefined => {
    if (steps?.has(`${from}>${to}`)) return { tone: "path" };
    const tone = props.edgeTone?.({ from, to });
    if (tone) return { tone };
    return steps || !graph.states[from].reachable ? { tone: "muted" } : undefined;
  };

  const shown = graph.states.length;
  const part = `The ${formatCount(shown)} nearest the initial states, of ${counted(graph.count, "state")}. Edges to the rest are left out.`;
  return (
    <GraphView
      graph={drawn}
      label={`State graph: ${counted(shown, "state")}, ${counted(graph.edges.length, "transition")}, ${lit.size} ${litLabel}`}
      nodeLook={nodeLook}
      edgeLook={edgeLook}
      selected={selected}
      onSelect={onSelect}
      onHover={onHover}
      note={props.note ?? (graph.complete ? shown === 0 && "There are no states to draw." : part)}
      legend={[
        (lit.size > 0 || !path) && { sign: "node", tone: "lit", text: litLabel },
        !!added?.size && { sign: "node", tone: "added", badge: BADGES.added, text: "added" },
        !!dropped?.size && { sign: "node", tone: "dropped", badge: BADGES.dropped, text: "dropped" },
        ...[...new Set(markOf.values())].map(({ tone, badge, text }) => ({
          sign: "node" as const,
          tone,
          badge,
          text,
        })),
        !!path && { sign: "solid", tone: "path", text: path.loopStart === null ? "path" : "lasso" },
        graph.states.some((state) => !state.reachable) && {
          sign: "node",
          tone: "muted",
          text: "unreachable",
        },
        deadlocks.size > 0 && { sign: "node", tone: "fails", badge: "!", text: "deadlock" },
      ]}
    />
  );
}
