import { unwatched, type Steps } from "../base/steps";
import type { Diagram } from "../bdd/diagram";
import type { Bdd } from "../bdd/manager";
import { CtlChecker } from "../checking/ctl";
import type { Checking } from "../checking/fixpoint";
import { checkInvariant } from "../checking/invariant";
import { reachableStates } from "../checking/reachability";
import type { CheckingStep } from "../checking/stepTypes";
import { printFormula } from "../logic/print";
import type { Expression } from "../systems/finite/expression";
import type { LoadedModel } from "./loadedModel";
import type { StateGraph, Universe, WatchRequest } from "./modelTypes";
import { Recording } from "./recording";
import type { ValueTexts } from "./reportTypes";
import type { Handle, RunOutcome, SetSummary } from "./runTypes";
import { listGraph, type ListedGraph } from "./stateGraph";
import { stateTexts } from "./traces";

/** Up to so many states are all drawn by default, the unreachable ones too, as on a blackboard. */
const FEW_STATES = 8n;

/** One watched run on a model, and the pictures of its sets. */
export class ModelRun {
  readonly recording: Recording<Bdd, CheckingStep<SetSummary>>;
  private readonly universe: Universe;
  private listed: { readonly limit: number; readonly graph: ListedGraph } | null = null;

  constructor(
    private readonly loaded: LoadedModel,
    private readonly request: WatchRequest,
  ) {
    const { system } = loaded;
    this.universe = request.universe ?? (system.count(system.space.all) <= FEW_STATES ? "all" : "reachable");
    this.recording = new Recording(system.bdd, (set) => ({
      count: String(system.count(set)),
      nodes: system.bdd.nodeCount(set),
    }));
  }

  /** Whether the run cannot begin until the reachable states are known. */
  get needsReachable(): boolean {
    const { subject } = this.request;
    const { properties } = this.loaded.system.model;
    return (
      this.universe === "reachable" &&
      subject.kind === "property" &&
      properties[subject.index]?.query.kind === "ctl"
    );
  }

  *record(): Steps<RunOutcome, undefined> {
    const steps = this.algorithm();
    if (!steps)
      return { kind: "incomplete", reason: "This kind of property has no fixpoint to step through." };
    return yield* this.recording.record(steps);
  }

  graph(limit: number): StateGraph {
    const { system, explored } = this.loaded;
    if (this.listed?.limit !== limit)
      this.listed = { limit, graph: listGraph(system, limit, this.universe === "all") };
    const { states, edges, complete } = this.listed.graph;
    if (complete) return { universe: this.universe, count: String(states.length), complete, states, edges };
    const known = this.universe === "reachable" ? explored : null;
    const count = String(system.count((known ?? system.space).all));
    return { universe: known ? "reachable" : "all", count, complete, states, edges };
  }

  members(handle: Handle): number[] | null {
    const valuations = this.listed?.graph.valuations ?? [];
    const { system } = this.loaded;
    return this.read(handle, (set) =>
      [...valuations.keys()].filter((id) => system.contains(set, valuations[id])),
    );
  }

  diagram(handle: Handle, nodeLimit: number): Diagram | null {
    return this.read(handle, (node) => this.loaded.system.bdd.diagram([{ label: "", node }], { nodeLimit }));
  }

  page(handle: Handle, offset: bigint, limit: number): ValueTexts[] | null {
    const { system } = this.loaded;
    return this.read(handle, (set) =>
      system.states(set, offset, limit).map((state) => stateTexts(system.model, state)),
    );
  }

  private read<Result>(handle: Handle, view: (set: Bdd) => Result): Result | null {
    const set = this.recording.setOf(handle);
    if (set === undefined) return null;
    const { space } = this.loaded.system;
    const mark = space.mark();
    try {
      return view(set);
    } finally {
      space.release(mark);
    }
  }

  private algorithm(): Steps<unknown, CheckingStep<Bdd> | undefined> | null {
    const { loaded, universe } = this;
    const { system } = loaded;
    const { subject } = this.request;
    const { budget } = system.space;
    if (subject.kind === "reachable") {
      budget.enter("the reachable states");
      return reachableStates(system.space);
    }
    const query = system.model.properties[subject.index]?.query;
    if (query?.kind === "invariant") {
      return (function* (): Checking<Bdd, boolean> {
        budget.enter("the reachable states");
        return yield* checkInvariant(
          system.space,
          loaded.violationOf(query.condition),
          printFormula(query.formula),
        );
      })();
    }
    if (query?.kind !== "ctl") return null;
    return (function* (): Steps<unknown, CheckingStep<Bdd> | undefined> {
      const space = universe === "all" ? system.space : yield* unwatched(loaded.explore());
      budget.enter("the iterates");
      return yield* new CtlChecker<Bdd, Expression>(space, (atom) => system.satisfying(atom)).check(
        query.formula,
      );
    })();
  }
}
