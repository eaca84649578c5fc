import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Steps } from "../../../engine/base/steps";
import { type Bdd, FALSE } from "../../../engine/bdd/manager";
import { buildLasso, type SavedRings } from "../../../engine/checking/lasso";
import { alternationDepth } from "../../../engine/logic/mu";
import { formulasOf } from "../model/model";
import type { Direction } from "../symbolic/relation";
import { RunSlot } from "../../../engine/runtime/runSlot";
import type { Handle, RunEvent, RunOutcome, SetSummary } from "../../../engine/runtime/runTypes";
import { CANCELLED } from "../../../engine/runtime/scheduler";
import { formulaTrees } from "./formulaTree";
import { compareForms, type Image, TooLarge, watchImage } from "./imageRun";
import { fromOppositeEnd } from "./opposite";
import { Stage } from "./stage";
import type {
  DetailRequest,
  DetailStep,
  Fate,
  ImageCost,
  ImageRequest,
  Lens,
  NamedState,
  Picture,
  RunOutline,
  Scene,
  StateBits,
  StepperService,
  TablePage,
} from "./stepperTypes";
import { queryOf, usualUniverse } from "./modelRun";
import { type ModelRuns, modelRunsOf } from "./modelRuns";
import type { Session } from "../../../engine/runtime/session";
import { loadedIn } from "../kind";
import { listGraph, stateGraphOf } from "./stateGraph";
import type { StateGraph, Universe } from "../../../engine/runtime/stateGraph";

const LAPSED: RunOutcome = { kind: "incomplete", reason: "The run that this belongs to has been replaced." };

/** Answers the views of the model's watched run, and records one detail of it. */
export class Stepper implements StepperService {
  private readonly detail: RunSlot<Bdd, DetailStep>;
  private current: Stage | null = null;
  private readonly model: ModelRuns;

  constructor(private readonly session: Session) {
    this.model = modelRunsOf(session);
    this.detail = new RunSlot(session.workbench);
    this.model.onForget = (): void => {
      this.detail.clear();
      this.current = null;
    };
  }

  private get stage(): Stage | null {
    const { shown } = this.model;
    return shown && (this.current ??= new Stage(shown.loaded, shown.plan));
  }

  watch(...parameters: Parameters<ModelRuns["watch"]>): Promise<RunOutcome> {
    return this.model.watch(...parameters);
  }

  stateGraph(limit: number, chosen?: Universe): StateGraph | null {
    const loaded = loadedIn(this.session);
    if (!loaded) return null;
    const universe = chosen ?? usualUniverse(loaded);
    return stateGraphOf(loaded, listGraph(loaded.system, limit, universe === "all"), universe);
  }

  problemsOf(text: string): readonly Diagnostic[] | null {
    const loaded = loadedIn(this.session);
    if (!loaded) return null;
    const reading = loaded.readQuery(text);
    const errors = reading.diagnostics.filter(({ severity }) => severity === "error");
    const query = errors.length > 0 ? null : queryOf(loaded, { kind: "formula", text });
    if (!query || !("refusal" in query)) return errors;
    const message = `${query.refusal} Add this formula to the model as a property.`;
    const code = `${reading.query?.kind}-not-stepped`;
    return [{ severity: "error", code, message, span: { start: 0, end: text.length } }];
  }

  outline(): RunOutline | null {
    return this.look([], ({ plan: { query }, loaded }) => ({
      trees:
        query && query.kind !== "invariant"
          ? formulaTrees(formulasOf(query), query.kind !== "mu", "from" in query ? ["from", "to"] : [])
          : [],
      alternationDepth: query?.kind === "mu" ? alternationDepth(query.formula) : undefined,
      variables: loaded.system.layout.stateVariables.map(({ name }) => name),
    }));
  }

  scene(lens: Lens): Scene | null {
    return this.look([], (stage) => stage.scene(lens));
  }

  picture(lens: Lens, current: Handle, previous: Handle | null, drawn: Handle): Picture | null {
    return this.look([current, previous ?? current, drawn], (stage, [now, before, obdd]) =>
      stage.picture(lens, now, before, obdd),
    );
  }

  members(lens: Lens, handles: readonly Handle[]): number[][] | null {
    return this.look(handles, (stage, sets) => sets.map((set) => stage.members(lens, set)));
  }

  formula(handle: Handle): ReturnType<StepperService["formula"]> {
    return this.look([handle], (stage, [set]) => stage.formula(set));
  }

  table(current: Handle, previous: Handle | null, offset: string, limit: number): TablePage | null {
    return this.look([current, previous ?? current], (stage, [now, before]) =>
      stage.table(now, before, BigInt(offset), limit),
    );
  }

  statesOf(singletons: readonly Handle[]): NamedState[] | null {
    return this.look(singletons, ({ names }, sets) => sets.flatMap((set) => names.page(set, 0n, 1)));
  }

  contains(state: StateBits, handles: readonly Handle[]): boolean[] | null {
    return this.look(handles, (stage, sets) => sets.map((set) => stage.contains(set, state)));
  }

  fate(state: StateBits, iterates: readonly Handle[], direction: Direction): Fate | null {
    return this.look(iterates, (stage, sets) => stage.fate(state, sets, direction));
  }

  async watchDetail(
    request: DetailRequest,
    listen: (event: RunEvent<DetailStep>) => void,
  ): Promise<RunOutcome> {
    const { stage } = this;
    const steps = stage && this.stepsOf(stage, request);
    if (!stage || !steps) return LAPSED;
    const { system } = stage.loaded;
    const { bdd } = system;
    const stateBits = new Set(system.layout.stateBits);
    const summarise = (set: Bdd): Omit<SetSummary, "handle"> => ({
      count: bdd.support(set).every((bit) => stateBits.has(bit)) ? String(system.count(set)) : "0",
      nodes: bdd.nodeCount(set),
    });
    try {
      return await this.detail.record({ engine: bdd, steps, summarise }, listen);
    } catch (error) {
      if (error instanceof TooLarge) return { kind: "incomplete", reason: error.message };
      throw error;
    }
  }

  closeDetail(): void {
    this.detail.clear();
  }

  async compareImages(request: ImageRequest): Promise<ImageCost[] | null> {
    const { stage } = this;
    const image = stage && this.imageOf(stage, request);
    if (!stage || !image) return null;
    const { system } = stage.loaded;
    const costs = await this.session.workbench.start(compareForms(system, image), system.bdd).result;
    return costs === CANCELLED ? null : costs;
  }

  private imageOf({ setting }: Stage, { direction, set: handle }: ImageRequest): Image | null {
    const set = this.model.run.setOf(handle);
    return set === undefined ? null : { direction, set, care: setting.space.all };
  }

  private stepsOf(stage: Stage, request: DetailRequest): Steps<unknown, DetailStep<Bdd> | undefined> | null {
    const { system, space } = stage.setting;
    const { run } = this.model;
    switch (request.kind) {
      case "image": {
        const image = this.imageOf(stage, request);
        return image && watchImage(system, request.form, image);
      }
      case "opposite": {
        const [hold, goal] = [
          run.setOf(request.hold),
          request.goal === undefined ? null : run.setOf(request.goal),
        ];
        return hold === undefined || goal === undefined ? null : fromOppositeEnd(space, hold, goal);
      }
      case "lasso": {
        const region = run.setOf(request.region);
        if (region === undefined || region === FALSE) return null;
        const rings = request.rings.map((chain) => chain.flatMap((handle) => run.setOf(handle) ?? []));
        return lassoIn(stage, region, rings, request.from);
      }
    }
  }

  /** Looks at recorded sets, and forgets whatever the look made. */
  private look<Result>(
    handles: readonly Handle[],
    view: (stage: Stage, sets: Bdd[]) => Result,
  ): Result | null {
    const { stage } = this;
    const { run } = this.model;
    const sets = handles.map((handle) => run.setOf(handle) ?? this.detail.setOf(handle));
    if (!stage || !sets.every((set) => set !== undefined)) return null;
    const { bdd } = stage.loaded.system;
    const mark = bdd.mark();
    try {
      return view(stage, sets);
    } finally {
      bdd.release(mark);
    }
  }
}

function* lassoIn(
  stage: Stage,
  region: Bdd,
  rings: SavedRings<Bdd>,
  state?: StateBits,
): Steps<unknown, DetailStep<Bdd> | undefined> {
  const { system, space } = stage.setting;
  const chosen = state ? system.singleton(stage.names.valuationOf(state)) : FALSE;
  const from = [chosen, space.initial].find((set) => system.bdd.intersects(set, region)) ?? region;
  return yield* buildLasso(space, from, region, rings);
}
