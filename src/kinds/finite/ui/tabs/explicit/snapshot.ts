/** What the explicit algorithms hold at one step. A step carries only a change, so its call is read from the start. */
import type { ExplicitStep, Recorded } from "../../../../../engine";
import type { LegendEntry } from "../../../../../app/views/canvas/Legend";
import type { NodeLook } from "../../../../../app/views/graph/graphTypes";

export type Step = Recorded<ExplicitStep>;

export interface Snapshot {
  /** What is being labelled. */
  readonly title: string;
  /** By the numbers that steps use. */
  readonly looks: ReadonlyMap<number, NodeLook>;
  /** The states that the algorithm may use, where it is cut down to some. */
  readonly inside?: ReadonlySet<number>;
  /** The state in hand, and the edge that is being looked at. */
  readonly current?: number;
  readonly edge?: readonly [from: number, to: number];
  /** A worklist or a stack. */
  readonly list?: { readonly name: string; readonly states: readonly number[] };
  readonly legend: readonly (LegendEntry | false)[];
}

const LIT = { "data-lit": true };
const LABELLED: NodeLook = { tone: "lit", status: "labelled", data: LIT };
const LEFT_OUT: LegendEntry = { sign: "node", tone: "muted", text: "left out" };

export function snapshotAt(steps: readonly Step[], step: Step): Snapshot {
  if (step.algorithm === "labelling") return labelling(step);
  const start = "nest" in step && step.nest === "enter" ? step : steps[step.call];
  const call = steps.slice(start.index, step.index + 1);
  if (step.algorithm === "backward") return backward(call, step);
  const outer = step.algorithm === "globally-by-components" ? start : steps[start.call];
  if (outer.line !== "restrict") throw new Error("Components are sought only for EG");
  const frame = { title: outer.heading.text, inside: new Set(outer.states) };
  return { ...frame, ...(step.algorithm === "components" ? components(call, step) : globally(call, step)) };
}

function labelling(step: Step & { algorithm: "labelling" }): Snapshot {
  const looks = new Map(step.states.map((state) => [state, LABELLED]));
  const violating = step.line === "verdict" ? step.violating : [];
  for (const state of violating)
    looks.set(state, { tone: "fails", badge: "✗", status: "initial, and not labelled" });
  const legend: Snapshot["legend"] = [
    { sign: "node", tone: "lit", text: "labelled" },
    violating.length > 0 && { sign: "node", tone: "fails", badge: "✗", text: "initial, without the label" },
  ];
  return { title: step.text, looks, legend };
}

function backward(call: readonly Step[], step: Step & { algorithm: "backward" }): Snapshot {
  const labelled: number[] = [];
  let [taken, title] = [0, ""];
  for (const each of call) {
    if (each.line === "seed") title = each.heading.text;
    if (each.line === "seed") labelled.push(...each.states);
    else if (each.line === "label") labelled.push(each.state);
    else if (each.line === "take") taken++;
  }
  const waiting: NodeLook = { ...LABELLED, badge: "W", status: "labelled, in the worklist" };
  const looks = new Map(labelled.map((state, at) => [state, at < taken ? LABELLED : waiting]));
  if (step.line === "label") looks.set(step.state, { ...waiting, tone: "added" });
  if (step.line === "blocked") looks.set(step.state, { tone: "fails", badge: "✗", status: "not labelled" });
  return {
    title,
    looks,
    current: "from" in step ? step.from : "state" in step ? step.state : undefined,
    edge: "from" in step ? [step.state, step.from] : undefined,
    list: { name: "W", states: labelled.slice(taken) },
    legend: [
      { sign: "node", tone: "lit", text: "labelled" },
      { sign: "node", tone: "lit", badge: "W", text: "in the worklist" },
    ],
  };
}

function inComponent(number: number): NodeLook {
  return { tone: "lit", badge: `C${number}`, status: `in component ${number}` };
}

function components(
  call: readonly Step[],
  step: Step & { algorithm: "components" },
): Omit<Snapshot, "title"> {
  const numbers = new Map<number, number>();
  const looks = new Map<number, NodeLook>();
  const stack: number[] = [];
  const setLow = (state: number, low: number): void => {
    const number = numbers.get(state);
    looks.set(state, {
      tone: "path",
      badge: `${number}/${low}`,
      status: `on the stack, num ${number}, low ${low}`,
    });
  };
  let found = 0;
  for (const each of call) {
    if (each.line === "visit") {
      numbers.set(each.state, each.number);
      stack.push(each.state);
      setLow(each.state, each.number);
    } else if (each.line === "back" || each.line === "return") setLow(each.state, each.low);
    else if (each.line === "component") {
      const look = inComponent(++found);
      for (const state of stack.splice(-each.states.length)) looks.set(state, look);
    }
  }
  const entered =
    step.line === "visit" && step.parent !== null ? ([step.parent, step.state] as const) : undefined;
  return {
    looks,
    current: "state" in step ? step.state : undefined,
    edge: "from" in step ? [step.state, step.from] : entered,
    list: { name: "Stack", states: stack },
    legend: [
      { sign: "node", tone: "path", text: "on the stack: num/low" },
      { sign: "node", tone: "lit", text: "in a component" },
      LEFT_OUT,
    ],
  };
}

function globally(
  call: readonly Step[],
  step: Step & { algorithm: "globally-by-components" },
): Omit<Snapshot, "title"> {
  if (step.line === "done") {
    const search = call.slice(call[call.length - 2].call, -1);
    const { looks } = backward(search, search[search.length - 1] as Step & { algorithm: "backward" });
    return { looks, legend: [{ sign: "node", tone: "lit", text: "labelled" }, LEFT_OUT] };
  }
  const looks = new Map<number, NodeLook>();
  const kept: number[] = [];
  let [found, judged] = [0, 0];
  for (const each of call) {
    if (each.line === "component") {
      const look = inComponent(++found);
      for (const state of each.states) looks.set(state, look);
    } else if (each.line === "keep" || each.line === "trivial" || each.line === "unfair") {
      const { badge } = inComponent(++judged);
      const status = { keep: "in T", trivial: "on no cycle", unfair: "on no fair cycle" }[each.line];
      const tone = each.line === "keep" ? "holds" : each === step ? "dropped" : undefined;
      for (const state of each.states)
        looks.set(state, { tone, badge, status, data: { "data-kept": each.line === "keep" } });
      if (each.line === "keep") kept.push(...each.states);
    }
  }
  return {
    looks,
    list: { name: "T", states: kept },
    legend: [
      found > judged && { sign: "node", tone: "lit", text: "not yet judged" },
      kept.length > 0 && { sign: "node", tone: "holds", text: "in T" },
      (step.line === "trivial" || step.line === "unfair") && {
        sign: "node",
        tone: "dropped",
        text: "passed over",
      },
      LEFT_OUT,
    ],
  };
}
