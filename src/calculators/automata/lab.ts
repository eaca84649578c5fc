/**
 * The worker's side of the automata lab. Each question names its document, so a new worker can answer it at once.
 * Only recording is sliced: the other answers come within their few seconds.
 */
import { Alphabet } from "../../engine/automata/alphabet";
import { isWhole } from "./language/ltl/written";
import { isDeterministic } from "../../engine/automata/automaton";
import { classify } from "../../engine/automata/components";

import type { Snapshot } from "../../engine/automata/steps";
import { UNREDUCED } from "../../engine/automata/translate";
import type { TextDocument } from "../../engine/base/source";
import { drain } from "../../engine/base/steps";
import { RunSlot } from "../../engine/runtime/runSlot";
import type { Handle, RunEvent, RunOutcome } from "../../engine/runtime/runTypes";
import { collectedEngine, type Workbench } from "../../engine/runtime/workbench";
import { BLAME_SECONDS, build, exported, readWithin, withinBudget, type Built } from "./building";
import { budgetOf, compareFormulas, findAccepted, findModel, negation } from "./deciding";
import type {
  AutomatonFormat,
  AutomatonRequest,
  Drawn,
  FormulaComparison,
  NamedWord,
  OverBudget,
  SnapshotPicture,
  SentAutomatonStep,
  SubjectSummary,
  TranslationStep,
  Outline,
  WordReading,
  WordSearch,
} from "./labTypes";
import { pictureOf } from "../../engine/automata/picture";
import { readWord } from "./reading";
import { snapshotPicture } from "./snapshots";
import { atomsOfSubject, automatonSteps, type Subject, type Subjects } from "./subjects";

const READING_SECONDS = 10;
const TRANSLATION_SECONDS = 4;
const SEARCH_SECONDS = 2;
const OUTLINE_SECONDS = 4;
const RECORDING_SECONDS = 20;

type Verdicts = Pick<SubjectSummary, "model" | "countermodel">;

export class AutomataLab {
  private readonly slot: RunSlot<Snapshot, SentAutomatonStep>;
  private opened: { readonly document: TextDocument; readonly content: Subjects } | null = null;
  private built: { readonly key: string; readonly result: Built } | null = null;
  /** Of the last outline, so that typing in one formula does not decide the others again. */
  private verdicts = new Map<string, Verdicts>();

  constructor(workbench: Workbench) {
    this.slot = new RunSlot(workbench);
  }

  outline(document: TextDocument): Outline {
    const { subjects, ...rest } = this.open(document);
    const deadline = Date.now() + 1000 * OUTLINE_SECONDS;
    const earlier = this.verdicts;
    this.verdicts = new Map();
    const summaries = subjects.map((subject): SubjectSummary => {
      const key = "written" in subject && isWhole(subject.label) ? subject.label : null;
      const verdicts = earlier.get(key ?? "") ?? (Date.now() < deadline ? decide(subject) : null);
      if (key && verdicts) this.verdicts.set(key, verdicts);
      const late: WordSearch = {
        kind: "unknown",
        reason: `the document's ${OUTLINE_SECONDS} s were used up before this formula`,
      };
      const { name, label, span } = subject;
      return {
        name,
        label,
        span,
        atoms: atomsOfSubject(subject),
        ...(verdicts ?? { model: late, countermodel: late }),
      };
    });
    return { ...rest, document, subjects: summaries };
  }

  draw(request: AutomatonRequest): Drawn {
    const built = this.build(request);
    if (built.kind === "over-budget") return built;
    const { automaton } = built;
    automaton.alphabet.budget.restart();
    return withinBudget(this.subject(request).span, () => ({
      kind: "drawn",
      picture: pictureOf(automaton),
      strength: classify(automaton).strength,
      deterministic: isDeterministic(automaton),
    }));
  }

  /** Null unless both are formulas. */
  compare(document: TextDocument, firstIndex: number, secondIndex: number): FormulaComparison | null {
    const [first, second] = [firstIndex, secondIndex].map((index) => this.subject({ document, index }));
    if (!("written" in first && "written" in second)) return null;
    return compareFormulas(first.written.formula, second.written.formula, SEARCH_SECONDS);
  }

  read(request: AutomatonRequest, word: NamedWord): WordReading {
    const [subject, built] = [this.subject(request), this.build(request)];
    const written = "written" in subject ? subject.written : null;
    if (built.kind !== "built") return readWord(word, written, null);
    built.automaton.alphabet.budget.restart();
    const reading = withinBudget(subject.span, () => readWord(word, written, built.automaton));
    return "diagnostic" in reading ? readWord(word, written, null) : reading;
  }

  export(request: AutomatonRequest, format: AutomatonFormat): string | OverBudget {
    const built = this.build(
      format === "never" ? { ...request, settings: { ...request.settings, buchi: true } } : request,
    );
    return built.kind === "built" ? exported(built.automaton, format, this.subject(request)) : built;
  }

  async record(
    request: AutomatonRequest,
    listen: (event: RunEvent<SentAutomatonStep>) => void,
  ): Promise<RunOutcome> {
    const budget = budgetOf(RECORDING_SECONDS);
    budget.enter("the automaton");
    const steps = automatonSteps(this.subject(request), new Alphabet(budget), request.settings);
    const outcome = await this.slot.record({ engine: collectedEngine(budget), steps }, (event) =>
      listen(event.kind === "steps" ? { ...event, steps: event.steps.map(withoutFacts) } : event),
    );
    budget.lift();
    return outcome;
  }

  snapshot(handle: Handle): SnapshotPicture | null {
    return this.slot.read(handle, snapshotPicture);
  }

  private open(document: TextDocument): Subjects {
    if (this.opened?.document.text !== document.text || this.opened.document.name !== document.name) {
      const read = readWithin(document, budgetOf(READING_SECONDS));
      this.opened = { document, content: "diagnostic" in read ? unread(read) : read };
      this.built = null;
    }
    return this.opened.content;
  }

  private subject({ document, index }: Omit<AutomatonRequest, "settings">): Subject {
    const subject = this.open(document).subjects.at(index);
    if (!subject) throw new RangeError(`${document.name} has no formula number ${index + 1}`);
    return subject;
  }

  private build(request: AutomatonRequest): Built {
    const subject = this.subject(request);
    const key = JSON.stringify([request.index, request.settings]);
    if (this.built?.key !== key) {
      this.built = {
        key,
        result: build(
          subject,
          request.document.text,
          request.settings,
          budgetOf(TRANSLATION_SECONDS),
          BLAME_SECONDS,
        ),
      };
    }
    return this.built.result;
  }
}

/** A step's formulas have gone into its caption. On a large automaton they would be most of the page's memory. */
function withoutFacts({
  algorithm,
  line,
  sets,
  index,
  depth,
  call,
  caption,
  code,
}: TranslationStep): TranslationStep {
  return { algorithm, line, sets, index, depth, call, caption, code };
}

function unread({ diagnostic }: OverBudget): Subjects {
  return {
    subjects: [],
    diagnostics: [{ ...diagnostic, severity: "error" }],
    word: null,
    spellings: new Map(),
  };
}

function decide(subject: Subject): Verdicts {
  if ("imported" in subject) {
    const model = findAccepted(() =>
      drain(automatonSteps(subject, new Alphabet(budgetOf(OUTLINE_SECONDS)), UNREDUCED)),
    );
    return { model, countermodel: null };
  }
  const { formula } = subject.written;
  return {
    model: findModel(formula, budgetOf(SEARCH_SECONDS)),
    countermodel: findModel(negation(formula), budgetOf(SEARCH_SECONDS)),
  };
}
