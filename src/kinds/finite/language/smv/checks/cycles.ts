/** Assignments that depend on themselves within one state. As in NuSMV, guards are not looked at. */
import { append } from "../../../../../engine/base/multimap";
import type { Span } from "../../../../../engine/base/source";
import { operandsOf, type Expression } from "../../../model/expression";
import type { Assignment, Variable } from "../../../model/model";
import type { Context } from "../context";

interface Link {
  readonly name: string;
  readonly span: Span;
}

const MAX_LINKS_SHOWN = 20;

/** Each link depends on the next, and the last on the first. */
export function reportCycle(context: Context, code: string, links: readonly Link[]): void {
  const first = links.reduce(
    (best, link, index) => (link.span.start < links[best].span.start ? index : best),
    0,
  );
  const cycle = [...links.slice(first), ...links.slice(0, first)];
  const names = cycle.slice(0, MAX_LINKS_SHOWN).map((link) => link.name);
  if (cycle.length > names.length) names.push(`… (${cycle.length - names.length} more)`);
  const related = cycle.slice(1, MAX_LINKS_SHOWN).map(({ name, span }, index) => ({
    span,
    message: `\`${name}\` depends on \`${cycle[(index + 2) % cycle.length].name}\``,
  }));
  const { name, span } = cycle[0];
  context.reporter.error(code, `\`${name}\` depends on itself: ${[...names, name].join(" → ")}.`, span, {
    related,
  });
}

export function targetText({ kind, target }: Pick<Assignment, "kind" | "target">): string {
  return kind === "always" ? target.name : `${kind}(${target.name})`;
}

export function checkAssignmentCycles(context: Context, assignments: readonly Assignment[]): void {
  const byTarget = (chosen: readonly Assignment[]): Map<Variable, Assignment> =>
    new Map(chosen.map((assignment) => [assignment.target, assignment]));
  const initial = assignments.filter(({ kind }) => kind !== "next");
  const initialByTarget = byTarget(initial);
  if (search(context, initial, (variable) => initialByTarget.get(variable))) return;

  const always = byTarget(initial.filter(({ kind }) => kind === "always"));
  const byProcess = new Map<string | undefined, Assignment[]>();
  for (const assignment of assignments) {
    if (assignment.kind !== "next" || !assignment.value.readsNext) continue;
    append(byProcess, assignment.process, assignment);
  }
  for (const steps of byProcess.values()) {
    const stepByTarget = byTarget(steps);
    search(context, steps, (variable) => stepByTarget.get(variable) ?? always.get(variable));
  }
}

type Vertex = Assignment | Expression;

/** Depth first through the assignments and their values. Says whether it found a cycle. */
function search(
  context: Context,
  roots: readonly Assignment[],
  assignmentOf: (variable: Variable) => Assignment | undefined,
): boolean {
  // A node that reads `next` belongs to the state before, where only what is under `next` matters.
  const successorsOf = (vertex: Vertex): readonly Vertex[] => {
    if ("target" in vertex) return [vertex.value];
    if (vertex.kind === "variable") return [assignmentOf(vertex.variable) ?? []].flat();
    const operands = operandsOf(vertex);
    return vertex.readsNext && vertex.kind !== "next" ? operands.filter((o) => o.readsNext) : operands;
  };
  /** A vertex's place on the path, or −1 once it is done. */
  const places = new Map<Vertex, number>();
  const path: { vertex: Vertex | null; successors: readonly Vertex[]; visited: number }[] = [
    { vertex: null, successors: roots, visited: 0 },
  ];
  const blamed = new Set<Vertex>();
  for (let top = path.at(-1); top; top = path.at(-1)) {
    if (top.visited === top.successors.length) {
      if (top.vertex) places.set(top.vertex, -1);
      path.pop();
      continue;
    }
    context.reporter.budget.countWork();
    const vertex = top.successors[top.visited++];
    if (vertex.kind === "constant") continue;
    const place = places.get(vertex);
    if (place === undefined) {
      places.set(vertex, path.length);
      path.push({ vertex, successors: successorsOf(vertex), visited: 0 });
    } else if (place >= 0 && !blamed.has(vertex)) {
      const members = path.slice(place).flatMap((step) => step.vertex ?? []);
      const isNew = !members.some((member) => blamed.has(member));
      for (const member of members) blamed.add(member);
      const links = members
        .filter((member) => "target" in member)
        .map((a) => ({ name: targetText(a), span: a.span }));
      if (isNew) reportCycle(context, "circular-assignment", links);
    }
  }
  return blamed.size > 0;
}
