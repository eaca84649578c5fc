/** The sets of one step as formulas, as nodes of the control graph, and as regions of a plot. */
import { and, equal, type Formula } from "../../../engine/arithmetic/formula";
import { formulaOfUnion, namesOf, type Union } from "../../../engine/arithmetic/polyhedra/polyhedron";
import { simplified } from "../../../engine/arithmetic/polyhedra/simplification";
import { number, type Valuation, variable } from "../../../engine/arithmetic/term";
import { type Budget, BudgetExceeded } from "../../../engine/base/budget";
import type { Steps } from "../../../engine/base/steps";
import { equations } from "../model/affine";
import type { CounterProperty } from "../model/model";
import { Pieces } from "../model/pieces";
import { onto, plotOf, windowAround } from "../../../engine/arithmetic/plot/plot";
import type { PlotAxes, PlotWindow } from "../../../engine/arithmetic/plot/plotTypes";
import { formulaText } from "../wording";
import type { CounterLayer, CounterScene, CounterView } from "./sceneTypes";
import type { CounterStep } from "../methods/method";

const MAX_DISJUNCTS = 40;
const MAX_DISJUNCT_LENGTH = 400;
/** The step whose set frames the plot of a long run; and an earlier one, for when that plot is too wide for points. */
const [EARLY_STEP, EARLIER_STEP] = [12, 4];
const MAX_STEPS_FRAMED_WHOLE = 100;
const MAX_WIDTH_WITH_POINTS = 100;

function disjunctsOf(formula: Formula): readonly Formula[] {
  return formula.kind === "or"
    ? formula.operands
    : formula.kind === "constant" && !formula.value
      ? []
      : [formula];
}

/** The disjuncts one by one, so that the pieces stay as the method holds them. */
function* piecesOf(
  pieces: Pieces,
  formula: Formula,
  place: Valuation,
  withinStates = true,
): Steps<Union, undefined> {
  const here = Array.from(place, ([name, value]) => equal(variable(name), number(value)));
  const union = [];
  for (const disjunct of disjunctsOf(formula)) {
    const part = and([disjunct, ...here]);
    union.push(...(yield* withinStates ? pieces.statesWhere(part) : pieces.unionOf(part)));
    yield;
  }
  return union;
}

type Sets = NonNullable<CounterStep["sets"]>;

export class IterateDrawer {
  private readonly windows = new Map<string, PlotWindow>();

  constructor(
    private readonly property: CounterProperty,
    private readonly runs: readonly (readonly CounterStep[])[],
  ) {}

  *sceneOf(
    sets: Sets,
    isBackward: boolean,
    view: CounterView,
    budget: Budget,
  ): Steps<CounterScene, undefined> {
    const { system } = this.property;
    const reached = sets.reached?.();
    const texts = (disjuncts: readonly Formula[]): Pick<CounterScene, "disjuncts" | "disjunctCount"> => ({
      disjuncts: disjuncts
        .slice(0, MAX_DISJUNCTS)
        .map((disjunct) => formulaText(system, disjunct, MAX_DISJUNCT_LENGTH)),
      disjunctCount: disjuncts.length,
    });
    if (!reached) return { ...texts([]), nodes: [], plot: "There is no set to show at this step." };
    try {
      const pieces = yield* Pieces.of({ ...system, transitions: [] }, budget);
      const whole = yield* piecesOf(pieces, reached, new Map(), false);
      const nodes = view.places.flatMap((place, id) =>
        pieces.cut(whole, equations(place)).length > 0 ? [id] : [],
      );
      const place =
        (view.focus === null ? undefined : view.places.at(view.focus)) ?? new Map<string, bigint>();
      const shown = pieces.cut(whole, equations(place));
      const tidy = shown.length <= MAX_DISJUNCTS / 4 ? yield* simplified(shown, budget) : shown;
      const plot = view.axes
        ? yield* this.plot(pieces, sets, isBackward, place, view.axes, view.window)
        : "There is no counter to plot.";
      return { ...texts(tidy.map((piece) => formulaOfUnion([piece]))), nodes, plot };
    } catch (error) {
      if (!(error instanceof BudgetExceeded)) throw error;
      return { ...texts(disjunctsOf(reached)), nodes: [], plot: "This set is too large to plot." };
    }
  }

  private *plot(
    pieces: Pieces,
    sets: Sets,
    isBackward: boolean,
    place: Valuation,
    axes: PlotAxes,
    given: PlotWindow | null,
  ): Steps<CounterScene["plot"], undefined> {
    const { system, claim } = this.property;
    const formulas: Partial<Record<CounterLayer, Formula>> = {
      initial: isBackward ? system.initial : undefined,
      reached: sets.reached?.(),
      added: sets.before ? undefined : sets.added?.(),
      before: sets.before?.(),
    };
    const layers: Partial<Record<CounterLayer, Union>> = {};
    for (const [name, formula] of Object.entries(formulas) as [CounterLayer, Formula | undefined][])
      if (formula) layers[name] = yield* piecesOf(pieces, formula, place);
    const isFixed = (name: string): boolean =>
      place.has(name) || system.variables.some((own) => own.name === name && own.values?.length === 1);
    // The shadow of a condition on other variables would paint harmless states as bad.
    const bad = (isBackward || claim.kind === "ctl" ? [] : yield* piecesOf(pieces, claim.bad, place, false))
      .filter((piece) => [...namesOf(piece)].every((name) => axes.includes(name) || isFixed(name)))
      .flatMap((piece) => pieces.cut(pieces.states, [...piece.values()]));
    if (bad.length > 0) layers.bad = bad;
    const plot = yield* plotOf(
      layers,
      [],
      axes,
      given ?? (yield* this.windowFor(pieces, axes)),
      pieces.budget,
    );
    return { ...plot, hidden: plot.hidden.filter((name) => !isFixed(name)) };
  }

  /** One window for the whole run and all its methods, so that nothing jumps from step to step. */
  private *windowFor(pieces: Pieces, axes: PlotAxes): Steps<PlotWindow, undefined> {
    const known = this.windows.get(axes.join());
    if (known) return known;
    let window = yield* this.windowAt(EARLY_STEP, pieces, axes);
    if (Math.max(window.width, window.height) > MAX_WIDTH_WITH_POINTS)
      window = yield* this.windowAt(EARLIER_STEP, pieces, axes);
    this.windows.set(axes.join(), window);
    return window;
  }

  /** Around the end of a long run, the single points of its first rounds could not be seen: `early` stands in for it. */
  private *windowAt(early: number, pieces: Pieces, axes: PlotAxes): Steps<PlotWindow, undefined> {
    const union = [];
    for (const steps of this.runs) {
      const last = steps
        .slice(0, steps.length > MAX_STEPS_FRAMED_WHOLE ? early + 1 : undefined)
        .findLast(({ sets }) => sets)
        ?.sets?.reached?.();
      if (last) union.push(...(yield* onto(yield* piecesOf(pieces, last, new Map()), axes, pieces.budget)));
    }
    return windowAround(union, axes, pieces.budget);
  }
}
