/** The two graphs of a round, and what stands out on them. */
import { shorten, wrap } from "../../../drawing/text";
import type { AbstractState } from "../../../engine";
import { counted } from "../../shell/notation";
import type { LegendEntry } from "../../views/canvas/Legend";
import type { Tone } from "../../views/canvas/tone";
import type { EdgeLook, Graph, NodeLook } from "../../views/graph/graphTypes";
import { graphOfGroups, stepsOf } from "../../views/graph/stateGraph";
import { drawnStates, nameOf, type RefinementSource, type Round } from "./round";
import type { StateGraph } from "../../../engine/runtime/stateGraph";
import type { SetLook } from "../../../engine/checking/abstraction/watching";

const MAX_LABELLED = 14;
/** In a graph with more, two opposite edges are drawn as one with two heads, so that it stays legible. */
const MAX_SEPARATE_EDGES = 18;

export interface Pictures {
  readonly abstract: Graph;
  /** Each of its groups is the abstract state of the same index in `groups`. */
  readonly concrete: Graph | null;
  readonly groups: readonly number[];
  /** By abstract state: what its states are, in words, where that is short. */
  readonly texts: ReadonlyMap<number, string>;
}

export interface Shown extends Round {
  readonly pictures: Pictures;
  /** Of the step's own sets, by name. */
  readonly looks: Readonly<Partial<Record<string, SetLook>>>;
}

/** Steps with the same abstract model get the same graphs, so that nothing moves between them. */
export function painterOf(
  source: RefinementSource,
  graph: StateGraph | null,
): (round: Round) => Promise<Shown | null> {
  const known = new Map<string, Pictures>();
  return async (round) => {
    const { step, model } = round;
    const drawn = drawnStates(round);
    const key = `${model.index} ${drawn.map(({ id }) => id).join()}`;
    const own = Object.entries<{ handle: number }>("sets" in step && step !== model ? (step.sets ?? {}) : {});
    const blocks = known.has(key) ? [] : drawn.map(({ id }) => model.sets[id].handle);
    const looks = await source.describe([...own.map(([, { handle }]) => handle), ...blocks]);
    if (!looks) return null;
    const pictures = known.get(key) ?? picturesOf(round, drawn, looks.slice(own.length), graph);
    known.set(key, pictures);
    return { ...round, pictures, looks: Object.fromEntries(own.map(([name], at) => [name, looks[at]])) };
  };
}

function picturesOf(
  { model }: Round,
  drawn: readonly AbstractState[],
  looks: readonly SetLook[],
  graph: StateGraph | null,
): Pictures {
  const texts = new Map(
    drawn.flatMap(({ id, facts }, at) => {
      const text = facts.length > 0 ? facts.join(" ∧ ") : looks[at].text;
      return text ? [[id, text] as const] : [];
    }),
  );
  const ids = new Set(drawn.map(({ id }) => id));
  const nodes = drawn.map(({ id, initial }) => {
    const [name, text] = [nameOf(model, id), texts.get(id)];
    const { count } = model.sets[id];
    const lines = text && text !== name && drawn.length <= MAX_LABELLED ? linesOf(text) : undefined;
    return {
      id,
      name,
      initial,
      lines,
      details: [...(text ? [text] : []), ...(count === undefined ? [] : [counted(count, "state")])],
    };
  });
  const edges = drawn.flatMap(({ id, successors }) =>
    successors.filter((to) => ids.has(to)).map((to) => ({ from: id, to })),
  );
  const hidden = model.states.length - drawn.length;
  const abstract = {
    nodes,
    edges,
    joinsPairs: edges.length > MAX_SEPARATE_EDGES,
    remark: hidden > 0 ? `${counted(hidden, "more abstract state")} not drawn.` : undefined,
  };
  const inhabited = drawn.flatMap(({ id }, at) =>
    looks[at].members.length > 0 ? { id, nodes: looks[at].members } : [],
  );
  const concrete =
    graph &&
    graphOfGroups(
      graph,
      inhabited.map(({ id, nodes }) => ({ nodes, label: nameOf(model, id) })),
    );
  return { abstract, concrete, groups: inhabited.map(({ id }) => id), texts };
}

function linesOf(text: string): string[] {
  const terms = text.split(/ (?=[∧∨])|(?<=,) /).map((term) => term.replaceAll(" ", "\u00a0"));
  const lines = wrap(terms, 16).map((line) => shorten(line, 22));
  return lines.length > 3 ? [...lines.slice(0, 2), "…"] : lines;
}

export interface Marks {
  readonly node: (id: number) => NodeLook | undefined;
  readonly edge: (from: number, to: number) => EdgeLook | undefined;
  readonly legend: readonly (LegendEntry | false)[];
}

/** The abstract states that a step is about. */
export function tonesOf({ step, trace }: Round): Map<number, Tone> {
  if (step.line === "split") return new Map(step.into.map((id) => [id, "lit"]));
  if (step.line === "sharpen") return new Map([[step.to, "lit"]]);
  if (!trace || !("position" in step)) return new Map();
  return new Map([[trace.states[step.position], step.line === "failure" ? "fails" : "lit"]]);
}

export function abstractMarks(round: Round): Marks {
  const { step, trace } = round;
  const tones = tonesOf(round);
  const taken = trace ? stepsOf(trace) : new Set<string>();
  const isEmpty = step.line === "follow" && step.sets.current.isEmpty;
  const [from, to] =
    step.line === "failure" ? [step.position, step.next] : isEmpty ? [step.source, step.position] : [];
  const broken = from !== undefined && to !== undefined && `${trace?.states[from]}>${trace?.states[to]}`;
  return {
    node(id) {
      const tone =
        tones.get(id) ?? (trace?.states.includes(id) ? "path" : step.line === "holds" ? "holds" : undefined);
      const status =
        tone === "fails" ? "the failure state" : tone === "path" ? "on the counterexample" : undefined;
      return { tone, status, badge: tone === "fails" ? "✗" : undefined };
    },
    edge: (source, target) =>
      broken === `${source}>${target}`
        ? { tone: "dropped", badge: "✗" }
        : taken.has(`${source}>${target}`)
          ? { tone: "path" }
          : undefined,
    legend: [
      trace !== null && { sign: "solid", tone: "path", text: "counterexample" },
      broken !== false && { sign: "dashed", tone: "dropped", text: "spurious step" },
    ],
  };
}

const ROLES = {
  deadEnd: { tone: "fails", badge: "D", text: "dead-end" },
  bad: { tone: "warning", badge: "B", text: "bad" },
  irrelevant: { tone: undefined, badge: "I", text: "irrelevant" },
  current: { tone: "added", badge: undefined, text: "reached now" },
  previous: { tone: "lit", badge: undefined, text: "a step before" },
} as const;

export function concreteMarks({ step, trace, looks, pictures }: Shown, graph: StateGraph): Marks {
  const has = (name: string, id: number): boolean => looks[name]?.members.includes(id) ?? false;
  const roles = Object.entries(ROLES)
    .filter(([name]) => looks[name]?.members.length)
    .map(([name, role]) => ({
      name,
      ...role,
      ...(step.line === "fails" && { tone: "path" as const, text: "can follow the counterexample" }),
    }));
  const next =
    step.line === "failure" && trace
      ? pictures.concrete?.groups?.[pictures.groups.indexOf(trace.states[step.next])]
      : undefined;
  const homeOf = (id: number): string | undefined => {
    const group = pictures.concrete?.groups?.findIndex(({ nodes }) => nodes.includes(id)) ?? -1;
    const text = pictures.texts.get(pictures.groups[group]);
    return group < 0
      ? undefined
      : `in ${pictures.concrete?.groups?.[group].label}${text ? ` (${text})` : ""}`;
  };
  return {
    node(id) {
      const role = roles.find(({ name }) => has(name, id));
      return {
        tone: role?.tone,
        badge: role?.badge,
        status: [role?.text, homeOf(id)].filter(Boolean).join(", "),
        faint: !graph.states[id].reachable,
      };
    },
    edge: (from, to) =>
      (has("previous", from) && has("current", to)) || (has("bad", from) && next?.nodes.includes(to))
        ? { tone: "path" }
        : undefined,
    legend: [
      ...roles.map(({ tone, badge, text }) => ({ sign: "node", tone, badge, text }) as const),
      graph.states.some(({ reachable }) => !reachable) && {
        sign: "node",
        tone: "muted",
        text: "unreachable",
      },
    ],
  };
}
