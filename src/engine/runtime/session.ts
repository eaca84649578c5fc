/** A worker's one session with a document of any kind: open, check, record, scene, stop. */
import type { TextDocument } from "../base/source";
import { Allowance } from "./allowance";
import { checkOpened, open, type Opened } from "./check";
import type { SceneSubject, SystemKind } from "./kind";
import type { MethodStep } from "./method";
import type { Registry } from "./registry";
import type { CheckEvent, CheckOptions, CheckReport, PropertySummary } from "./reportTypes";
import type { RunEvent, RunOutcome } from "./runTypes";
import { CANCELLED } from "./scheduler";
import type { Simulator, TransitionSystem } from "./simulation/simulator";
import { type Frame, framesOf, recordTracks, type Track } from "./tracks";
import type { Workbench } from "./workbench";
import { Budget } from "../base/budget";
import { WORK_PER_SECOND } from "../base/work";
import { asSteps, type Steps } from "../base/steps";

const MAX_SCENE_WORK = { system: 5 * WORK_PER_SECOND, step: 1.5 * WORK_PER_SECOND };

/** A scene of the open model under one of its properties, or of one method in a recorded frame. */
export type SceneRequest = { readonly view: unknown } & (
  | { readonly property: number | null }
  | { readonly run: number; readonly frame: number; readonly column: number }
);

interface Recording {
  readonly run: number;
  readonly property: PropertySummary;
  readonly tracks: readonly Track[];
  readonly runs: readonly (readonly MethodStep[])[];
}

/** It holds the last model that had no errors, so that its runs and pictures stay available while the text is broken. */
export class Session {
  private opened: Opened | null = null;
  private recording: Recording | null = null;
  private runs = 0;
  private readonly replacementListeners: (() => void)[] = [];

  /** The registry must have loaded the kind of each document that the session is given. */
  constructor(
    private readonly registry: Registry,
    readonly workbench: Workbench,
  ) {}

  /** The open model, if it is of this kind. */
  modelOf<Model>(kind: Pick<SystemKind<Model>, "properties">): Model | null {
    return this.opened?.kind === kind ? (this.opened.model as Model) : null;
  }

  /** `listener` is called when the open model is about to be replaced. */
  onReplacement(listener: () => void): void {
    this.replacementListeners.push(listener);
  }

  /** Takes a model without checking it, as a worker does that has replaced another. Says whether it was accepted. */
  open(document: TextDocument, options: CheckOptions): boolean {
    return "kind" in this.read(document, options);
  }

  /** Opens a model and checks it. A later `open` or `check`, or `stop`, makes it end early with null. */
  check(
    document: TextDocument,
    options: CheckOptions,
    listen: (event: CheckEvent) => void,
  ): Promise<CheckReport | null> {
    return this.workbench.reporting(listen, async () => {
      const opened = this.read(document, options);
      if (!("kind" in opened)) return opened;
      const report = await this.workbench.start(checkOpened(opened, listen), undefined, listen).result;
      return report === CANCELLED ? null : report;
    });
  }

  /** Records the named methods on a property of the open model, side by side, in place of the last recording. */
  async record(
    index: number,
    names: readonly string[],
    listen: (event: RunEvent<Frame>) => void,
  ): Promise<RunOutcome> {
    const { opened } = this;
    // The model went with a worker that had to be stopped.
    if (!opened) return { kind: "cancelled" };
    const property = opened.kind.properties(opened.model).at(index);
    const methods = names.flatMap((name) => opened.kind.methods.find((method) => method.name === name) ?? []);
    if (!property || methods.length === 0)
      return { kind: "incomplete", reason: "the model has no such property or method" };
    const tracks = await this.workbench.ask("recording", recordTracks(opened.kind, methods, property));
    if (!tracks) return { kind: "cancelled" };
    this.recording = { run: ++this.runs, property, tracks, runs: tracks.map(({ steps }) => steps) };
    listen({ kind: "steps", steps: framesOf(tracks, this.runs) });
    return { kind: "finished" };
  }

  /** Null if what it is of has been replaced, or a newer request for the same column has taken its place. */
  async scene(request: SceneRequest): Promise<unknown> {
    const subject = this.subjectOf(request);
    const scene = this.opened?.kind.scene;
    if (!subject || !scene) return null;
    const budget = new Allowance(subject.shown ? MAX_SCENE_WORK.step : MAX_SCENE_WORK.system);
    const steps: Steps<unknown, unknown> = budget.spend(asSteps(scene(subject, request.view, budget)));
    return this.workbench.ask(`scene ${"column" in request ? request.column : "of the system"}`, steps);
  }

  /** The open model's, under the property with this index. */
  simulator(index: number | undefined, budget: Budget): TransitionSystem | Simulator | null {
    if (!this.opened) return null;
    const { kind, model } = this.opened;
    const property = index === undefined ? undefined : kind.properties(model).at(index);
    return kind.simulator?.(model, property ?? null, budget) ?? null;
  }

  /** Ends all that the worker is doing, at its next step. */
  stop(): void {
    this.workbench.stop();
  }

  private read(document: TextDocument, options: CheckOptions): Opened | CheckReport {
    this.stop();
    const opened = open(
      this.registry,
      document,
      { audience: "page", ...options },
      (limits) => new Budget(limits, this.workbench.report),
    );
    if (!("kind" in opened)) return opened;
    for (const listener of this.replacementListeners) listener();
    this.recording = null;
    this.opened = opened;
    return opened;
  }

  private subjectOf(request: SceneRequest): SceneSubject<unknown, PropertySummary, MethodStep> | null {
    const { opened, recording } = this;
    if (!opened) return null;
    const { kind, model } = opened;
    if ("property" in request) {
      const property = request.property === null ? null : kind.properties(model).at(request.property);
      return { model, property: property ?? null, shown: null };
    }
    if (recording?.run !== request.run) return null;
    const { method, steps, recorded } = recording.tracks[request.column];
    if (recorded.length === 0) return null;
    const step = steps[Math.min(request.frame, recorded.length - 1)];
    const shown = {
      method: method.name,
      step,
      isOver: request.frame >= recorded.length,
      runs: recording.runs,
    };
    return { model, property: recording.property, shown };
  }
}
