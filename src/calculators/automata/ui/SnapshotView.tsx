import type { JSX } from "react";
import type { SnapshotPicture } from "../labTypes";

import { type AutomatonEdgeLook, AutomatonView } from "../../../app/views/automaton/AutomatonView";
import type { NodeLook } from "../../../app/views/graph/graphTypes";

const groupName = (index: number): string =>
  String.fromCharCode(65 + (index % 26)) + (index < 26 ? "" : Math.floor(index / 26));

/** The automaton as far as a step has built it, with what the step did standing out. */
export function SnapshotView({ snapshot }: { readonly snapshot: SnapshotPicture }): JSX.Element | null {
  const { picture, guards, states = Infinity, worklist: [from, to] = [0, 0], groups = [] } = snapshot;
  if (!picture) return null;
  const [focus, dropped, lit, cut] = [
    snapshot.focus,
    snapshot.droppedStates,
    snapshot.litEdges,
    snapshot.droppedEdges,
  ].map((list) => new Set(list));
  const groupOf = new Map(
    groups.flatMap((members, index) => members.map((state) => [state, groupName(index)] as const)),
  );
  const stateLook = (state: number): NodeLook => {
    if (state >= states) return { hidden: true };
    if (dropped.has(state)) return { tone: "dropped", status: "dropped" };
    const waiting = from <= state && state < to;
    return {
      tone: focus.has(state) ? "lit" : undefined,
      faint: waiting,
      status: waiting ? "waiting" : undefined,
      badge: groupOf.get(state),
    };
  };
  const edgeLook = (index: number): AutomatonEdgeLook => {
    if (guards && index >= guards.length) return { hidden: true };
    const { source, target } = picture.edges[index];
    const goes = cut.has(index) || dropped.has(source) || dropped.has(target);
    return {
      tone: goes ? "dropped" : lit.has(index) ? "lit" : undefined,
      guard: guards?.[index],
    };
  };
  const legend = [
    from < to && ({ sign: "node", tone: "muted", text: "waiting" } as const),
    dropped.size + cut.size > 0 && ({ sign: "dashed", tone: "dropped", text: "dropped" } as const),
    groups.length > 0 && ({ sign: "node", badge: "A", text: "belong together" } as const),
  ];
  return <AutomatonView {...{ picture, stateLook, edgeLook, legend }} />;
}
