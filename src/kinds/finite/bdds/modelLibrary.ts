/** A model's own BDDs, copied out of the checker so that they can be reordered freely. */
import type { Limits } from "../../../engine/base/budget";
import type { Bdd } from "../../../engine/bdd/manager";
import { rebuild } from "../../../engine/bdd/rebuild";
import { listText } from "../../../calculators/obdd/language/orders";
import { labelOf } from "../symbolic/codes";
import { namedOrder } from "../symbolic/order";
import type { SymbolicSystem } from "../symbolic/system";
import type { LoadedModel } from "../checking/loadedModel";
import { orderProblems, parseOrderFile } from "../language/orderFile";
import { FunctionSet, LAB_LIMITS, type Library, type Member } from "../../../calculators/obdd/functionSet";
import type { ObddCatalogue, ObddRefusal } from "../../../calculators/obdd/types";

/** The most stored nodes of one function, and of all together. */
const MAX_NODES = 150_000;
const MAX_IN_ALL = 400_000;
const MAX_PARTS = 200;

let libraries = 0;

export class ModelLibrary implements Library {
  readonly identity = `model ${++libraries}`;
  /** Whether the reachable states were known when it was made. */
  readonly explored: boolean;
  /** Under the order of the check. */
  private readonly originals: FunctionSet;
  private readonly order: string[];
  private readonly stateBits: string[];
  private readonly minor = new Set<string>();
  private readonly omitted: string[] = [];
  private iterate: { name: string; set: Bdd } | null = null;
  private room = MAX_IN_ALL;

  constructor(readonly loaded: LoadedModel) {
    const { system } = loaded;
    const { bdd, layout, space } = system;
    const { parts } = system.relation();
    this.order = bdd
      .order()
      .filter((bit) => layout.ownerOf(bit))
      .map((bit) => bdd.labelOf(bit));
    this.stateBits = layout.stateBits.map((bit) => bdd.labelOf(bit));
    this.originals = new FunctionSet(this.order, LAB_LIMITS);
    this.explored = loaded.explored !== null;
    const own = this.originals.bdd;
    const marks = [bdd.mark(), own.mark()];
    try {
      this.offer("initial", this.copy(space.initial), this.stateBits);
      if (loaded.explored) this.offer("reachable", this.copy(loaded.explored.all), this.stateBits);
      const states = [space.all, layout.prime(space.all)].map((f) => this.copy(f));
      const pieces = parts.map(({ label, written, turn, conjuncts }) => {
        const frame = layout.frame(layout.stateVariables.filter((variable) => !written.includes(variable)));
        const copies = conjuncts.map((conjunct) => this.copy(conjunct.bdd));
        const whole = this.joined("andAll", [...states, this.copy(turn), this.copy(frame), ...copies]);
        return { label, whole, conjuncts, copies };
      });
      this.offer(
        "relation",
        this.joined(
          "orAll",
          pieces.map(({ whole }) => whole),
        ),
        this.order,
      );
      for (const { label, whole, conjuncts, copies } of pieces) {
        if (pieces.length > 1) this.offerPart(label, whole, true);
        if (copies.length > 1)
          copies.forEach((copy, at) =>
            this.offerPart(
              pieces.length > 1 ? `${label}: ${conjuncts[at].label}` : conjuncts[at].label,
              copy,
              false,
            ),
          );
      }
    } finally {
      bdd.release(marks[0]);
      own.release(marks[1]);
    }
  }

  get catalogue(): ObddCatalogue {
    const names = [...this.originals.members.keys()];
    return {
      identity: `${this.identity} ${this.iterate?.set}`,
      order: this.order,
      functions: names.map((name) => ({ name, minor: this.minor.has(name) })),
      shown: names.slice(0, 2).slice(-1),
      pins: [],
      parameters: [],
      operands: { left: "initial", connective: "∧", right: "relation" },
      omitted: this.omitted,
    };
  }

  /** Offers one set of the checker's manager beside the rest, in place of the last. */
  showIterate(iterate: { name: string; set: Bdd } | null): void {
    if (iterate?.set === this.iterate?.set && iterate?.name === this.iterate?.name) return;
    if (this.iterate) this.originals.forget(this.iterate.name);
    this.iterate = iterate;
    const { bdd } = this.originals;
    const mark = bdd.mark();
    bdd.budget.restart();
    this.room = MAX_NODES;
    const node = iterate && this.copy(iterate.set);
    if (iterate && node !== null) this.offer(iterate.name, node, this.stateBits);
    bdd.release(mark);
  }

  build(order: readonly string[], limits: Limits, only?: readonly string[]): FunctionSet {
    const set = new FunctionSet(this.order, limits);
    this.refresh(set, only);
    set.arrange(order);
    return set;
  }

  refresh(set: FunctionSet, only?: readonly string[]): void {
    const { members, bdd } = this.originals;
    for (const name of set.members.keys()) if (!members.has(name)) set.forget(name);
    const mark = set.bdd.mark();
    for (const [name, member] of members) {
      if (!(only?.includes(name) ?? true) || (set.members.has(name) && name !== this.iterate?.name)) continue;
      set.keep(name, { ...member, node: rebuild(bdd, member.node, set.bdd, (bit) => set.bdd.variable(bit)) });
    }
    set.bdd.release(mark);
  }

  formula(text: string, set: FunctionSet): Member | ObddRefusal {
    const name = text.trim();
    this.refresh(set, [name]);
    if (this.order.includes(name)) return { node: set.bdd.variable(set.indexOf(name)), over: [name] };
    return set.members.get(name) ?? { refusal: `The model has no BDD or bit called \`${name}\`.` };
  }

  /** Null if it is too large. */
  private copy(f: Bdd): Bdd | null {
    const { bdd } = this.loaded.system;
    const { originals } = this;
    const size = bdd.size(f);
    if (size > Math.min(MAX_NODES, this.room)) return null;
    if (bdd.support(f).some((bit) => originals.indexOf(bdd.labelOf(bit)) < 0)) return null;
    this.room -= size;
    return rebuild(bdd, f, originals.bdd, (bit) =>
      originals.bdd.variable(originals.indexOf(bdd.labelOf(bit))),
    );
  }

  private joined(how: "andAll" | "orAll", parts: readonly (Bdd | null)[]): Bdd | null {
    const { bdd } = this.originals;
    if (this.room <= 0 || !parts.every((part) => part !== null)) return null;
    const whole = bdd.bounded(MAX_NODES, () => bdd[how](parts));
    this.room -= whole === null ? MAX_NODES : bdd.size(whole);
    return whole;
  }

  private offer(name: string, node: Bdd | null, over: readonly string[]): void {
    if (node === null) this.omitted.push(name);
    else this.originals.keep(name, { node, over, baseline: this.originals.bdd.nodeCount(node) });
  }

  /** A conjunct is counted over its own bits only. */
  private offerPart(label: string, node: Bdd | null, whole: boolean): void {
    const { bdd, members } = this.originals;
    let name = label;
    for (let serial = 2; members.has(name); serial++) name = `${label} (${serial})`;
    this.minor.add(name);
    const over = whole || node === null ? this.order : bdd.support(node).map((bit) => bdd.labelOf(bit));
    this.offer(name, !whole && this.minor.size > MAX_PARTS ? null : node, over);
  }
}

/** A model's bits as an `.ord` file orders them, each over its next-state twin, and what is wrong with the file. */
export function orderOfFile(system: SymbolicSystem, text: string): { order: string[]; problems: string[] } {
  const { layout, bdd, model } = system;
  const names = parseOrderFile(text);
  const named = new Set(names);
  const problems = orderProblems(model, names).map(({ message }) => message);
  const leftOut = namedOrder(model, names).filter(
    (bit) => !named.has(bit.variable.name) && !named.has(labelOf(bit)),
  );
  if (leftOut.length > 0)
    problems.push(`The file leaves out ${listText(leftOut.map(labelOf))}, which go last.`);
  const order = namedOrder(model, names).flatMap(({ variable, position }) =>
    (variable.role === "input" ? (["current"] as const) : (["current", "next"] as const)).map((time) =>
      bdd.labelOf(layout.bits(variable, time)[position]),
    ),
  );
  return { order, problems };
}
