import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Bdd } from "../../../engine/bdd/manager";
import { alternationDepth } from "../../../engine/logic/mu";
import { formulasOf } from "../model/model";
import type { Direction } from "../symbolic/relation";
import { RunSlot, type Watched } from "../../../engine/runtime/runSlot";
import type { Handle, RunEvent, RunOutcome } from "../../../engine/runtime/runTypes";
import { CANCELLED } from "../../../engine/runtime/scheduler";
import { imageDetail, lassoDetail, oppositeDetail } from "./details";
import { formulaTrees, rootNamesOf } from "./formulaTree";
import { compareForms } from "./imageRun";
import { TooLarge } from "./relationForms";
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
  LensGraph,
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
          ? formulaTrees(formulasOf(query), query.kind !== "mu", rootNamesOf(query))
          : [],
      alternationDepth: query?.kind === "mu" ? alternationDepth(query.formula) : undefined,
      variables: loaded.system.layout.stateVariables.map(({ name }) => name),
    }));
  }

  scene(lens: Lens): LensGraph | null {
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
    if (!stage) return LAPSED;
    const setOf = (handle: Handle): Bdd | undefined => this.model.run.setOf(handle);
    const record = async <Context>(run: Watched<Bdd, DetailStep, Context> | null): Promise<RunOutcome> =>
      run ? this.detail.record(run, listen) : LAPSED;
    try {
      switch (request.kind) {
        case "image":
          return await record(imageDetail(stage, request, setOf));
        case "opposite":
          return await record(oppositeDetail(stage, request, setOf));
        case "lasso":
          return await record(lassoDetail(stage, request, setOf));
      }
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
    const set = this.model.run.setOf(request.set);
    if (!stage || set === undefined) return null;
    const { system, space } = stage.setting;
    const image = { direction: request.direction, set, care: space.all };
    const costs = await this.session.workbench.start(compareForms(system, image), system.bdd).result;
    return costs === CANCELLED ? null : costs;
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
