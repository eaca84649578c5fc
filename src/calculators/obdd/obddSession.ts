/**
 * The worker's side of the OBDD lab. Every question names its functions and its order in full, and what is
 * kept between questions is only a cache, so nothing needs mending when the worker is replaced.
 */
import type { TextDocument, TextEdit } from "../../engine/base/source";
import type { Steps } from "../../engine/base/steps";
import type { Bdd } from "../../engine/bdd/manager";
import { type Sifting, type SiftingStep, watchedSifting } from "../../engine/bdd/orders/watchedSifting";
import { type OrderChange, orderEdit } from "./language/orderEdits";
import { type BooleanReading, readBooleanInTime } from "./language/program";
import { RunSlot } from "../../engine/runtime/runSlot";
import type { RunEvent, RunOutcome } from "../../engine/runtime/runTypes";
import { growthOf, sizesOverOrders } from "./comparisons";
import { demonstrate } from "./demonstrations";
import { dialectOf, DocumentLibrary } from "./documentLibrary";
import { type FunctionSet, LAB_LIMITS, type Library, refusalOf } from "./functionSet";
import { factsAt, figuresOf, framesOf, truthPage } from "./pictures";
import type * as Lab from "./types";
import type { NodePath } from "../../engine/bdd/diagram";
import type { Workbench } from "../../engine/runtime/workbench";

const MAX_SLOTS = 8;
const NO_SOURCE: Lab.ObddRefusal = { refusal: "There are no functions to show." };

interface Read {
  readonly document: TextDocument;
  readonly reading: BooleanReading;
  readonly library: Library | null;
}

export class ObddSession {
  /** The last two: the text in the editor, and the last one without errors. */
  private readings: Read[] = [];
  private readonly slots = new Map<string, { identity: string; serial: number; set: FunctionSet }>();
  private serial = 0;
  private readonly siftingRun: RunSlot<Bdd, SiftingStep>;

  /** `otherLibrary` has the functions of a source that is no document of this lab. */
  constructor(
    private readonly workbench: Workbench,
    private readonly otherLibrary?: (source: Exclude<Lab.ObddSource, { kind: "document" }>) => Library | null,
  ) {
    this.siftingRun = new RunSlot(workbench);
  }

  open(source: Lab.ObddSource): Lab.ObddOpening {
    const diagnostics = source.kind === "document" ? this.read(source.document).reading.diagnostics : [];
    return { catalogue: this.library(source)?.catalogue ?? null, diagnostics };
  }

  picture(selection: Lab.ObddSelection, options: Lab.PictureOptions): Lab.ObddPicture | Lab.ObddRefusal {
    return this.inSlot(options.slot, selection, (set, serial) => {
      const { source, order, shown } = selection;
      const frames = framesOf(set, selection, options);
      const key = JSON.stringify([serial, order, shown, options, source.kind === "model" && source.iterate]);
      return { key, frames, figures: figuresOf(set) };
    });
  }

  nodeFacts(selection: Lab.ObddSelection, slot: string, path: NodePath): Lab.NodeFacts | null {
    const facts = this.inSlot(slot, selection, (set) => factsAt(set, path));
    return facts && "refusal" in facts ? null : facts;
  }

  truthTable(selection: Lab.ObddSelection, request: Lab.TruthRequest): Lab.TruthPage | Lab.ObddRefusal {
    return this.inSlot("table", selection, (set) => {
      set.arrange(selection.order);
      return truthPage(set, selection.shown, request);
    });
  }

  /** Null while the text has errors. */
  orderEdit(document: TextDocument, change: OrderChange): TextEdit | null {
    return orderEdit(document.text, dialectOf(document), this.read(document).reading, change);
  }

  distribution(selection: Lab.ObddSelection): Promise<Lab.SizeDistribution | Lab.ObddRefusal | null> {
    const library = this.library(selection.source);
    return library
      ? this.inSlices("distribution", sizesOverOrders(library, selection))
      : Promise.resolve(NO_SOURCE);
  }

  growth(
    document: TextDocument,
    parameter: string,
    shown: readonly string[],
  ): Promise<Lab.GrowthSeries[] | Lab.ObddRefusal | null> {
    return this.inSlices("growth", growthOf(document, parameter, shown));
  }

  /** The order that sifting ends with. */
  sift(selection: Lab.ObddSelection): Promise<string[] | Lab.ObddRefusal | null> {
    const sifting = this.sifting(selection);
    return "refusal" in sifting ? Promise.resolve(sifting) : this.inSlices("sift", sifting.steps);
  }

  async watchSifting(
    selection: Lab.ObddSelection,
    listen: (event: RunEvent<SiftingStep>) => void,
  ): Promise<RunOutcome> {
    const sifting = this.sifting(selection);
    if ("refusal" in sifting) return { kind: "incomplete", reason: sifting.refusal };
    return this.siftingRun.record({ engine: sifting.set.bdd, steps: sifting.steps }, listen);
  }

  demonstrate(
    source: Lab.ObddSource,
    order: readonly string[],
    request: Lab.AlgorithmRequest,
  ): Lab.Demonstration | Lab.ObddRefusal {
    try {
      const library = this.library(source);
      return library ? demonstrate(library, order, request) : NO_SOURCE;
    } catch (error) {
      return refusalOf(error);
    }
  }

  closeSifting(): void {
    this.siftingRun.clear();
  }

  private sifting({
    source,
    order,
    shown,
  }: Lab.ObddSelection): { set: FunctionSet; steps: Sifting<string[]> } | Lab.ObddRefusal {
    try {
      const set = this.library(source)?.build(order, LAB_LIMITS, shown);
      if (!set) return NO_SOURCE;
      const rows = set.rowsOf(shown);
      set.bdd.setOrder(rows);
      return { set, steps: watchedSifting(set.bdd, set.nodes(shown), rows.length) };
    } catch (error) {
      return refusalOf(error);
    }
  }

  private inSlices<Result>(
    kind: "distribution" | "growth" | "sift",
    steps: Steps<Result, unknown>,
  ): Promise<Result | Lab.ObddRefusal | null> {
    return this.workbench.ask(kind, steps).catch(refusalOf);
  }

  private read(document: TextDocument): Read {
    let read = this.readings.find(
      ({ document: { name, text } }) => name === document.name && text === document.text,
    );
    if (!read) {
      const reading = readBooleanInTime(document.text, dialectOf(document));
      read = {
        document,
        reading,
        library: reading.program && new DocumentLibrary(document.text, reading, reading.program),
      };
      this.readings = [read, ...this.readings.filter(({ library }) => library).slice(0, 1)];
    }
    return read;
  }

  private library(source: Lab.ObddSource): Library | null {
    if (source.kind === "document") return this.read(source.document).library;
    return this.otherLibrary?.(source) ?? null;
  }

  private inSlot<Result>(
    name: string,
    selection: Lab.ObddSelection,
    look: (set: FunctionSet, serial: number) => Result,
  ): Result | Lab.ObddRefusal {
    const { slots } = this;
    let slot = slots.get(name);
    // It is put back only if all goes well: a set that ran out of budget is in no known order.
    slots.delete(name);
    try {
      const library = this.library(selection.source);
      if (!library) return NO_SOURCE;
      if (slot?.identity !== library.identity)
        slot = {
          identity: library.identity,
          serial: ++this.serial,
          set: library.build(selection.order, LAB_LIMITS),
        };
      const { bdd } = slot.set;
      bdd.budget.restart();
      library.refresh?.(slot.set);
      const mark = bdd.mark();
      const result = look(slot.set, slot.serial);
      bdd.release(mark);
      slots.set(name, slot);
      if (slots.size > MAX_SLOTS) slots.delete([...slots.keys()][0]);
      return result;
    } catch (error) {
      return refusalOf(error);
    }
  }
}
