import type { Dfa } from "../../../engine/arithmetic/automata/dfa";
import { exists, type Formula } from "../../../engine/arithmetic/formula";
import { Polyhedra } from "../../../engine/arithmetic/polyhedra/polyhedra";
import type { Union } from "../../../engine/arithmetic/polyhedra/polyhedron";
import { textOf } from "../../../engine/arithmetic/polyhedra/unionText";
import type { Budget } from "../../../engine/base/budget";
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { TextDocument } from "../../../engine/base/source";
import type { Steps } from "../../../engine/base/steps";
import { WORK_PER_SECOND } from "../../../engine/base/work";
import { unreadScript } from "../language/script";
import { readInTime } from "../../../engine/syntax/readingTime";
import { RunSlot } from "../../../engine/runtime/runSlot";
import type { RunEvent, RunOutcome } from "../../../engine/runtime/runTypes";
import { collectedEngine, type Workbench } from "../../../engine/runtime/workbench";
import { circuitFor } from "../circuits";
import type { ArithmeticEngine } from "../engineNames";
import { isSmtlib, type Problem, readScript } from "../problem";
import { matrixOf } from "../solve";
import { Allowance, type Attempt, attempt } from "../../../engine/runtime/allowance";
import { valuesText } from "../valuesText";
import { showAutomata } from "./automataSteps";
import { costOf, measureGrowth } from "./costs";
import { recordDigits } from "./digits";
import { drawFigure, type Figure } from "./figures";
import type * as T from "./labTypes";
import { showOmega } from "./omegaSteps";
import {
  integersOf,
  onto,
  outlineOnly,
  plotOf,
  shadowsOf,
  windowAround,
} from "../../../engine/arithmetic/plot/plot";
import type { Plot, PlotAxes, PlotWindow } from "../../../engine/arithmetic/plot/plotTypes";
import { Transcript } from "./transcript";
import { automataFor, overIntegers, sizesOf, type Tree, treeOf, witnessesOf } from "./tree";

const MAX_VIEW_WORK = 5 * WORK_PER_SECOND;
const FIRST_SOLUTIONS = 8;

interface Reading {
  readonly document: TextDocument;
  readonly diagnostics: readonly Diagnostic[];
  readonly transcript: Transcript;
}

/** One check of the document that was read last. */
interface Opened {
  readonly outline: T.FormulaOutline;
  readonly tree: Tree;
  readonly automata: Map<number, Dfa>;
  readonly unions: Map<Formula, Union>;
}

type Later<Result> = Promise<Result | null>;

/** Answers are null if a newer formula, or a newer question of the same kind, has taken their place. */
export class ArithmeticLab {
  private reading: Reading | null = null;
  private opened: Opened | null = null;
  /** For the questions about the open document, which end with it. */
  private readonly questions: Workbench;
  private readonly slot: RunSlot<Figure | Union, T.ArithmeticStep>;

  constructor(private readonly workbench: Workbench) {
    this.questions = workbench.beside("arithmetic");
    this.slot = new RunSlot(workbench);
  }

  /** @param check which of a script's checks, from 0. The last stands in for one that is left out or is not there. */
  outline(document: TextDocument, check?: number): T.FormulaOutline {
    return this.open(document, check).outline;
  }

  async solve(document: TextDocument, check?: number): Later<T.Solution> {
    const { outline } = this.open(document, check);
    const { transcript } = this.read(document);
    const problem = transcript.problems[outline.check];
    const answer = await this.questions.ask("solve", transcript.answer(problem));
    return answer?.verdict === "sat"
      ? { ...answer, text: valuesText(answer.model, outline.rows[0].variables) }
      : answer;
  }

  /** Answers the outline's requests in order. */
  respond(document: TextDocument, hear: (response: T.ScriptResponse) => void): Later<true> {
    return this.workbench.ask("responses", this.read(document).transcript.respond(hear));
  }

  sizes(document: TextDocument, check?: number): Later<(number | null)[]> {
    return this.questions.ask("sizes", sizesOf(this.open(document, check).tree));
  }

  automaton(part: T.FormulaPart): Later<Attempt<T.NumberAutomatonReport>> {
    const problem = this.problemOf(part);
    const kept = this.open(part.document, part.check).automata;
    return this.try("automaton", function* (budget) {
      const { formula, variables } = problem;
      const automata = automataFor(problem, budget);
      const dfa = yield* automata.fromFormula(formula);
      kept.clear();
      kept.set(part.row, dfa);
      const figure = drawFigure({ dfa, tracks: variables.map(({ name }) => name) });
      return {
        figure,
        count: automata.count(dfa, variables),
        firstSolutions: automata.list(dfa, variables, FIRST_SOLUTIONS),
      };
    });
  }

  async run(part: T.FormulaPart, values: T.NumberValues): Later<T.DigitRun> {
    const { automata } = this.open(part.document, part.check);
    if (!automata.has(part.row)) await this.automaton(part);
    const dfa = automata.get(part.row);
    return dfa ? recordDigits(dfa, this.problemOf(part).variables, values) : null;
  }

  withoutQuantifiers(part: T.FormulaPart): Later<Attempt<T.UnionText>> {
    const problem = this.problemOf(part);
    const { unions } = this.open(part.document, part.check);
    return this.try("formula", function* (budget) {
      return textOf(yield* unionOf(problem, problem.formula, unions, budget));
    });
  }

  /** With `shadows`, the vertical variable is also eliminated. A null window is fitted to the solutions. */
  plot(
    part: T.FormulaPart,
    axes: PlotAxes,
    window: PlotWindow | null,
    shadows: boolean,
  ): Later<Attempt<Plot<T.SolutionLayer>>> {
    const problem = this.problemOf(part);
    const { unions } = this.open(part.document, part.check);
    return this.try("plot", function* (budget) {
      const { names, body } = witnessesOf(problem.formula, problem.variables);
      const formula = names.some((name) => axes.includes(name)) ? body : problem.formula;
      const whole = yield* unionOf(problem, formula, unions, budget);
      const solutions =
        whole.length > 0
          ? yield* onto(whole, axes, budget)
          : outlineOnly(overIntegers(problem, formula), axes);
      const [, vertical] = axes;
      const cast = shadows &&
        vertical !== null && {
          real: shadowsOf(solutions, vertical, "real", budget),
          dark: shadowsOf(solutions, vertical, "dark", budget),
          exact: solutions,
        };
      const frame = window ?? windowAround(solutions, axes, budget);
      const plot = yield* plotOf<T.SolutionLayer>(
        { solutions, ...cast },
        ["real", "dark", "exact"],
        axes,
        frame,
        budget,
      );
      return { ...plot, hidden: integersOf(whole).filter((name) => !axes.includes(name)) };
    });
  }

  /** Records a construction, of the part with ∃ before it if `eliminated` names a variable. */
  record(
    part: T.FormulaPart,
    construction: T.SteppedEngine,
    eliminated: string | null,
    listen: (event: RunEvent<T.ArithmeticStep>) => void,
  ): Promise<RunOutcome> {
    const problem = this.problemOf(part);
    const { parts } = this.open(part.document, part.check).tree;
    const formula = exists(
      problem.variables.filter(({ name }) => name === eliminated),
      problem.formula,
    );
    const variables = problem.variables.filter(({ name }) => name !== eliminated);
    const budget = new Allowance(MAX_VIEW_WORK);
    const rows = new Map(parts.map((each, row) => [each.formula, row] as const).reverse());
    const steps =
      construction === "automata"
        ? showAutomata(
            automataFor(problem, budget, true).fromFormula(formula),
            (each) => rows.get(each) ?? null,
          )
        : showOmega(overIntegers({ ...problem, variables }, formula), budget);
    return this.slot.record(
      { engine: collectedEngine(budget), steps, contextOf: () => problem.domain },
      listen,
    );
  }

  figure(handle: number): T.NumberFigure | null {
    return this.slot.read(handle, (set) => ("dfa" in set ? drawFigure(set) : null));
  }

  /** The sets of a step of the Omega test, as text and as a plot. */
  async shadows(
    step: T.ShadowStep,
    axes: PlotAxes | null,
    window: PlotWindow | null,
  ): Later<Attempt<T.ShadowPicture>> {
    const sets: Partial<Record<T.ShadowLayer, Union>> = {};
    for (const [name, { handle }] of Object.entries(step.sets)) {
      const set = this.slot.setOf(handle);
      if (!set || "dfa" in set) return null;
      sets[name as T.ShadowLayer] = set;
    }
    const entries = Object.entries(sets) as [T.ShadowLayer, Union][];
    const texts = Object.fromEntries(entries.map(([name, set]) => [name, textOf(set)]));
    return this.try("shadows", function* (budget) {
      if (!axes) return { texts, plot: null };
      const hasAxes = (set: Union): boolean =>
        axes.every((name) => name === null || integersOf(set).includes(name));
      const subject =
        [sets.whole, sets.source, sets.kept].find((set) => set && hasAxes(set)) ?? sets.whole ?? [];
      const flat = entries
        .filter(([, set]) => set !== subject && !integersOf(set).includes(axes[1] ?? ""))
        .map(([name]) => name);
      return {
        texts,
        plot: yield* plotOf(sets, flat, axes, window ?? windowAround(subject, axes, budget), budget),
      };
    });
  }

  cost(part: T.FormulaPart, engine: ArithmeticEngine): Later<T.EngineCost> {
    return this.questions.ask(engine, costOf(this.problemOf(part), engine, MAX_VIEW_WORK));
  }

  growth(family: T.FamilyName, hear: (point: T.GrowthPoint) => void): Later<true> {
    return this.workbench.ask("growth", measureGrowth(family, hear));
  }

  stopGrowth(): void {
    this.workbench.beside("growth").stop();
  }

  circuit(part: T.FormulaPart): Later<Attempt<{ text: string }>> {
    const problem = this.problemOf(part);
    return this.try("circuit text", function* (budget) {
      yield;
      return { text: circuitFor(matrixOf(problem), budget).text };
    });
  }

  /** Ends what is still being worked out, unless another document has been opened since. */
  close(document: TextDocument): void {
    if (this.reading?.document.text !== document.text) return;
    this.questions.stop();
    this.workbench.beside("responses").stop();
    this.opened = this.reading = null;
  }

  /** A document with no formula, or with errors, leaves the last good one open. */
  private read(document: TextDocument): Reading {
    if (this.reading?.document.text === document.text && this.reading.document.name === document.name)
      return this.reading;
    const { diagnostics, commands } = readInTime((budget) => readScript(document, budget), unreadScript);
    const reading = { document, diagnostics, transcript: new Transcript(commands) };
    if (commands.length === 0) return reading;
    this.questions.stop();
    this.workbench.beside("responses").stop();
    this.opened = null;
    return (this.reading = reading);
  }

  private open(document: TextDocument, asked = Infinity): Opened {
    const { diagnostics, transcript } = this.read(document);
    const { problems } = transcript;
    const check = Math.min(asked, problems.length - 1);
    if (this.opened?.outline.check === check) return this.opened;
    const problem = problems.at(check);
    const tree = problem
      ? treeOf(problem, isSmtlib(document) ? "" : document.text)
      : { parts: [], rows: [], isCut: false };
    const outline = {
      document,
      diagnostics,
      domain: problem?.domain ?? "integers",
      rows: tree.rows,
      isCut: tree.isCut,
      check,
      checkCount: problems.length,
      requests: isSmtlib(document) ? transcript.requests(document.text) : [],
      hasMoreRequests: transcript.isCut,
    };
    const opened = { outline, tree, automata: new Map(), unions: new Map() };
    if (!problem) return opened;
    // The responses are the same whichever check is studied.
    this.questions.stop();
    return (this.opened = opened);
  }

  private problemOf({ document, check, row }: T.FormulaPart): Problem {
    return this.open(document, check).tree.parts[row];
  }

  private try<Result extends object>(
    kind: string,
    work: (budget: Budget) => Steps<Result, unknown>,
  ): Later<Attempt<Result>> {
    return this.questions.ask(kind, attempt(MAX_VIEW_WORK, work));
  }
}

function* unionOf(
  problem: Problem,
  formula: Formula,
  known: Map<Formula, Union>,
  budget: Budget,
): Steps<Union, unknown> {
  const union =
    known.get(formula) ?? (yield* new Polyhedra(budget).fromFormula(overIntegers(problem, formula)));
  known.set(formula, union);
  return union;
}
