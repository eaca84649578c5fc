/** A subject's automaton within a budget, or else the subformula to blame. */
import { Alphabet } from "../../engine/automata/alphabet";
import { isDeterministic, type Automaton } from "../../engine/automata/automaton";
import { blame } from "../../engine/automata/blame";
import { classify, type Strength } from "../../engine/automata/components";
import { formatAutomaton, type AutomatonFormat } from "../../engine/automata/formats";
import type { TranslationOptions } from "../../engine/automata/translate";
import { intersect } from "../../engine/automata/words";
import { BudgetExceeded, type Budget } from "../../engine/base/budget";
import { hasErrors, type Diagnostic } from "../../engine/base/diagnostic";
import type { Span, TextDocument } from "../../engine/base/source";
import { drain } from "../../engine/base/steps";
import { sentence } from "../../engine/base/wording";
import type { NamedWord } from "./language/ltl/read";
import { budgetOf, findAccepted, namedWord } from "./deciding";
import type { OverBudget, WordSearch } from "./labTypes";
import { automatonSteps, readSubjects, type Subject, type Subjects } from "./subjects";

export const BLAME_SECONDS = 3;
const MAX_QUOTED_LENGTH = 80;

export type Built = OverBudget | { readonly kind: "built"; readonly automaton: Automaton<string> };

/** The result of `work`, or what ran out, told at `span`. */
export function withinBudget<T>(span: Span, work: () => T): T | OverBudget {
  try {
    return work();
  } catch (error) {
    if (error instanceof BudgetExceeded) return overBudget(error, span, "");
    throw error;
  }
}

export function readWithin(document: TextDocument, budget: Budget): Subjects | OverBudget {
  budget.enter("the reading of the text");
  return withinBudget({ start: 0, end: 0 }, () => readSubjects(document, budget));
}

/**
 * `text` is the document that the subject's spans refer to. The search for the subformula to blame has what is left
 * of the budget's time, and `extraSeconds`.
 */
export function build(
  subject: Subject,
  text: string,
  options: Partial<TranslationOptions>,
  budget: Budget,
  extraSeconds = 0,
): Built {
  budget.enter("the automaton");
  try {
    return { kind: "built", automaton: drain(automatonSteps(subject, new Alphabet(budget), options)) };
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
    const left = error.resource === "seconds" ? 0 : budget.limits.seconds - budget.noteNodes(0);
    const seconds = Math.min(BLAME_SECONDS, left + extraSeconds);
    if (!("written" in subject) || seconds <= 0) return overBudget(error, subject.span, "");
    const whole = subject.written.formula;
    const culprit = blame(whole, options, seconds);
    const { start, end } = culprit.span ?? subject.span;
    const source = text.slice(start, end).replace(/\s+/g, " ").replaceAll("`", "'");
    const quoted = `\`${source.length > MAX_QUOTED_LENGTH ? `${source.slice(0, MAX_QUOTED_LENGTH)}…` : source}\``;
    const cause =
      culprit === whole
        ? `No smaller part stands out: the cause is all of ${quoted}.`
        : `The subformula ${quoted} is to blame.`;
    return overBudget(error, { start, end }, ` ${cause}`);
  }
}

/** Printing has the whole of the time again, since it may be asked for at any later moment. */
export function exported(
  automaton: Automaton<string>,
  format: AutomatonFormat,
  { label, span }: Subject,
): string | OverBudget {
  const { budget } = automaton.alphabet;
  budget.restart();
  budget.enter("the text of the automaton");
  return withinBudget(span, () => formatAutomaton(automaton, format, label));
}

function overBudget(error: BudgetExceeded, span: Span, cause: string): OverBudget {
  const message = `${sentence(error.message)}${cause}`;
  return {
    kind: "over-budget",
    diagnostic: { severity: "warning", code: "automaton-too-large", message, span },
  };
}

export interface TranslatedSubject {
  readonly states: number;
  readonly edges: number;
  readonly marks: number;
  readonly strength: Strength;
  readonly deterministic: boolean;
  /** Null if there is none. */
  readonly word: NamedWord | null;
  format(format: AutomatonFormat): string | OverBudget;
}

type Translated = TranslatedSubject | OverBudget;

export interface TranslatedDocument {
  readonly diagnostics: readonly Diagnostic[];
  /** Empty if the text has errors. If the time ran out while it was read, the one result says so. */
  readonly results: readonly Translated[];
}

/**
 * Every formula of a `.ltl` document, or every automaton of a `.hoa` one. `seconds` is the time for reading the
 * document, and then for each of them.
 */
export function translateDocument(
  document: TextDocument,
  options: Partial<TranslationOptions>,
  seconds = Infinity,
): TranslatedDocument {
  const { diagnostics, results } = translateEach(document, options, () => budgetOf(seconds));
  return { diagnostics, results: [...results] };
}

/** Translates each only when it is asked for, so that one automaton at a time is in memory. */
export function translateEach(
  document: TextDocument,
  options: Partial<TranslationOptions>,
  newBudget: () => Budget,
): { readonly diagnostics: readonly Diagnostic[]; readonly results: Iterable<Translated> } {
  const read = readWithin(document, newBudget());
  if ("diagnostic" in read) return { diagnostics: [], results: [read] };
  const { subjects, diagnostics } = read;
  function* results(): Iterable<Translated> {
    for (const subject of hasErrors(diagnostics) ? [] : subjects) {
      const built = build(subject, document.text, options, newBudget());
      yield built.kind === "built"
        ? withinBudget(subject.span, () => summary(built.automaton, subject))
        : built;
    }
  }
  return { diagnostics, results: results() };
}

function summary(automaton: Automaton<string>, subject: Subject): TranslatedSubject {
  return {
    states: automaton.states.length,
    edges: automaton.edges.length,
    marks: automaton.marks.length,
    strength: classify(automaton).strength,
    deterministic: isDeterministic(automaton),
    word: namedWord(automaton),
    format: (format) => exported(automaton, format, subject),
  };
}

/** A word that the first subjects of both documents accept. */
export function findSharedWord(first: TextDocument, second: TextDocument, seconds: number): WordSearch {
  const budget = budgetOf(seconds);
  const read: Subjects[] = [];
  for (const document of [first, second]) {
    const content = readWithin(document, budget);
    if ("diagnostic" in content) return { kind: "unknown", reason: content.diagnostic.message };
    if (content.subjects.length === 0)
      return { kind: "unknown", reason: content.diagnostics[0]?.message ?? "a document is empty" };
    read.push(content);
  }
  budget.enter("the automaton");
  const alphabet = new Alphabet<string>(budget);
  return findAccepted(() => {
    const [left, right] = read.map(({ subjects }) =>
      drain(automatonSteps(subjects[0], alphabet, { buchi: true })),
    );
    return intersect(left, right);
  });
}
