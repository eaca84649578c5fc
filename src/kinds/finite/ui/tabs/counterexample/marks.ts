/** A piece of evidence on the state graph. */
import type { Member, PieceOfSet } from "../../../explaining/evidenceTypes";
import type { Trace } from "../../../../../engine";
import type { LegendEntry } from "../../../../../app/views/canvas/Legend";
import type { NodeLook } from "../../../../../app/views/graph/graphTypes";
import { stepsOf } from "../../../../../app/views/graph/stateGraph";
import type { Marks } from "../../MarkedGraph";
import { finderOn, pathOn } from "../../tracePath";
import type { StateGraph } from "../../../../../engine/runtime/stateGraph";

const TONES = { through: "lit", end: "holds", unfair: "muted" } as const;
const THROUGH = { closed: "closed set", ranked: "on the way", steps: "on the way" } as const;
const SETTLED = "✓";

function roleText(kind: PieceOfSet["kind"], role: Member["role"]): string {
  return { through: THROUGH[kind], end: "settled here", unfair: "does not count" }[role];
}

/** What a member is in its set, in a few words. */
export function standing(kind: PieceOfSet["kind"], { role, level, starves }: Member): string {
  if (level === undefined) return roleText(kind, role);
  if (kind === "steps") return `step ${level}${role === "through" ? "" : `, ${roleText(kind, role)}`}`;
  return `rank ${level}${starves ? `, never ${starves}` : ""}`;
}

export function marksOf(graph: StateGraph, trace: Trace | undefined, set: PieceOfSet | null): Marks {
  const states = new Map<number, NodeLook>();
  const path = trace && pathOn(graph, trace);
  const onPath = new Set(path?.states);
  for (const id of onPath)
    states.set(id, { tone: "path", status: "on the path", data: { "data-on-path": true } });

  const find = finderOn(graph);
  const members = new Map<number | undefined, Member[]>();
  for (const member of set?.members ?? []) {
    const id = find(member.values);
    members.set(id, [...(members.get(id) ?? []), member]);
  }
  const through = new Set<number>();
  for (const [id, found] of members) {
    if (id === undefined || !set) continue;
    const role = found.some((member) => member.role === "through") ? "through" : found[0].role;
    if (role === "through") through.add(id);
    const levels = found.flatMap(({ level }) => level ?? []);
    const badge =
      levels.length > 2 ? `${levels[0]}…` : levels.join(",") || (role === "end" ? SETTLED : undefined);
    const status = found
      .slice(0, 3)
      .map((member) => standing(set.kind, member))
      .join("; ");
    states.set(id, {
      tone: TONES[role],
      badge,
      status,
      data: { "data-lit": true, "data-on-path": onPath.has(id) || undefined },
    });
  }

  const steps = path && stepsOf(path);
  const roles = [...new Set(set?.members.map(({ role }) => role))];
  const levelled = set?.members.some(({ level }) => level !== undefined);
  return {
    states,
    edge: (from, to) => {
      if (steps?.has(`${from}>${to}`)) return { tone: "path" };
      if (through.has(from)) return { tone: "lit" };
      return steps || set ? { tone: "muted" } : undefined;
    },
    legend: [
      !!path && { sign: "solid", tone: "path", text: path.loopStart === null ? "path" : "lasso" },
      ...roles.map((role): LegendEntry => ({
        sign: "node",
        tone: TONES[role],
        text: roleText(set?.kind ?? "closed", role),
      })),
      !!levelled && { sign: "node", tone: "lit", badge: "1", text: set?.kind === "steps" ? "step" : "rank" },
    ],
  };
}
