import { Budget } from "../../../base/budget";
import type { Steps } from "../../../base/steps";
import { METHODS } from "../../../checking/counters/methods";
import { atomsOf } from "../../../logic/formula";
import type { CompiledCounters } from "../../../systems/counters/model";
import { Pieces } from "../../../systems/counters/pieces";
import { Allowance, attempt } from "../../arithmetic/lab/allowance";
import type { Attempt } from "../../arithmetic/lab/labTypes";
import { Lanes } from "../../lanes";
import type { CheckEvent, CheckReport } from "../../reportTypes";
import { RunSlot } from "../../runSlot";
import type { Handle, RunEvent, RunOutcome } from "../../runTypes";
import { collectedEngine, type Workbench } from "../../workbench";
import { checkingCounters, summaryOf } from "../check";
import { compileCounters } from "../languages";
import type * as T from "./labTypes";
import { type Outlined, outlineOf } from "./outline";
import { Scenes } from "./scenes";
import { framesOf, type Sets, tracksOf } from "./tracks";

const OUTLINE_SECONDS = 5;
const SCENE_SECONDS = 1.5;

/** An answer is null if it was stopped, or a newer question of its kind has taken its place. */
export class CounterLab {
  private opened:
    (T.CounterSource & CompiledCounters & { readonly outlines: Map<number, Attempt<Outlined>> }) | null =
    null;
  private readonly lanes = new Lanes();
  private readonly slot: RunSlot<readonly Sets[], T.CounterFrame>;
  private scenes: Scenes | null = null;

  constructor(private readonly workbench: Workbench) {
    this.slot = new RunSlot(workbench);
  }

  async survey(source: T.CounterSource): Promise<T.CounterSurvey> {
    const { diagnostics, model } = this.open(source);
    const methods = METHODS.map(({ name, title, direction, code, ctlCode }) => ({
      name,
      title,
      direction,
      code,
      ctlCode,
    }));
    return {
      ...source,
      hasPredicates: model?.system.predicates !== undefined,
      diagnostics,
      properties: model && model.properties.map(summaryOf),
      methods,
    };
  }

  check(
    { document, naturals }: T.CounterSource,
    seconds: number,
    listen: (event: CheckEvent) => void,
  ): Promise<CheckReport | null> {
    return this.lanes.ask(
      "check",
      checkingCounters(
        document,
        { naturals, timeoutSeconds: seconds, notation: "unicode", unfold: "beside" },
        listen,
      ),
    );
  }

  async outline(subject: T.CounterSubject): Promise<Attempt<T.SystemOutline> | null> {
    const outlined = await this.lanes.ask("outline", this.outlining(subject));
    return outlined?.kind === "done" ? { kind: "done", ...outlined.outline } : outlined;
  }

  /** Records the named methods side by side. */
  record(
    subject: T.CounterSubject,
    names: readonly string[],
    listen: (event: RunEvent<T.CounterFrame>) => void,
  ): Promise<RunOutcome> {
    const steps = this.frames(subject, names);
    const engine = collectedEngine<readonly Sets[]>(new Budget());
    return this.slot.record({ engine, steps, measure: () => ({ count: "0", nodes: 0 }) }, listen);
  }

  async scene(handle: Handle, column: number, view: T.CounterView): Promise<T.CounterScene | null> {
    const sets = this.slot.setOf(handle)?.at(column);
    if (!sets || !this.scenes) return null;
    const budget = new Allowance(SCENE_SECONDS);
    return await this.lanes.ask(
      `scene ${column}`,
      budget.spend(this.scenes.sceneOf(sets, column, view, budget)),
    );
  }

  /** Ends the check, and any recording that is under way. */
  async stop(): Promise<void> {
    this.lanes.cancel("check");
    this.workbench.cancel();
  }

  /** Ends this lab's own work, and leaves that of the lab which takes its place. */
  async leave(): Promise<void> {
    this.lanes.cancelAll();
    this.slot.clear();
  }

  private *frames(
    subject: T.CounterSubject,
    names: readonly string[],
  ): Steps<void, T.CounterFrame<readonly Sets[]> | undefined> {
    const property = this.open(subject).model?.properties.at(subject.property);
    const methods = names.flatMap((name) => METHODS.filter((method) => method.name === name));
    if (!property || methods.length === 0) return;
    const outlined = yield* this.outlining(subject);
    const tracks = yield* tracksOf(methods, property);
    this.scenes = new Scenes(property, tracks, outlined?.kind === "done" ? outlined.places : []);
    yield* framesOf(tracks);
  }

  private *outlining(subject: T.CounterSubject): Steps<Attempt<Outlined> | null, undefined> {
    const { model, outlines } = this.open(subject);
    if (!model) return null;
    const { system, claim } = model.properties.at(subject.property) ?? { system: model.system, claim: null };
    const asked = !claim
      ? []
      : claim.kind === "invariant"
        ? [claim.bad]
        : atomsOf(claim.formula).map(({ atom }) => atom);
    const outlined =
      outlines.get(subject.property) ??
      (yield* attempt(OUTLINE_SECONDS, function* (budget) {
        budget.enter("the control graph");
        return yield* outlineOf(yield* Pieces.of(system, budget), asked);
      }));
    outlines.set(subject.property, outlined);
    return outlined;
  }

  private open({ document, naturals }: T.CounterSource): NonNullable<CounterLab["opened"]> {
    const { opened } = this;
    if (
      opened?.document.text === document.text &&
      opened.document.name === document.name &&
      opened.naturals === naturals
    )
      return opened;
    return (this.opened = {
      document,
      naturals,
      ...compileCounters(document, naturals),
      outlines: new Map(),
    });
  }
}
