/** A subject's automaton within a budget, or else the subformula to blame. */
import { Alphabet } from "../../automata/alphabet";
import { isDeterministic, type Automaton } from "../../automata/automaton";
import { blame } from "../../automata/blame";
import { classify, type Strength } from "../../automata/components";
import { formatAutomaton, type AutomatonFormat } from "../../automata/formats";
import type { TranslationOptions } from "../../automata/translate";
import { intersect } from "../../automata/words";
import { BudgetExceeded } from "../../base/budget";
import { hasErrors, type Diagnostic } from "../../base/diagnostic";
import type { Span, TextDocument } from "../../base/source";
import { drain } from "../../base/steps";
import { sentence } from "../../base/wording";
import type { NamedWord } from "../../languages/ltl/read";
import { budgetOf, findAccepted, namedWord } from "./deciding";
import type { OverBudget, WordSearch } from "./labTypes";
import { automatonSteps, readSubjects, type Subject } from "./subjects";

const BLAME_SECONDS = 3;
const LONGEST_QUOTED = 80;

export type Built = OverBudget | { readonly kind: "built"; readonly automaton: Automaton<string> };

/** `text` is the document that the subject's spans refer to. */
export function build(
  subject: Subject,
  text: string,
  options: Partial<TranslationOptions>,
  seconds: number,
): Built {
  const budget = budgetOf(seconds);
  budget.enter("the automaton");
  try {
    const automaton = drain(automatonSteps(subject, new Alphabet(budget), options));
    budget.lift();
    return { kind: "built", automaton };
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
    const whole = "written" in subject ? subject.written.formula : null;
    const culprit = whole && blame(whole, options, BLAME_SECONDS);
    const { start, end } = culprit?.span ?? subject.span;
    const source = text.slice(start, end).replace(/\s+/g, " ").replaceAll("`", "'");
    const quoted = `\`${source.length > LONGEST_QUOTED ? `${source.slice(0, LONGEST_QUOTED)}…` : source}\``;

    const cause =
      culprit === whole
        ? `No smaller part stands out: the cause is all of ${quoted}.`
        : `The subformula ${quoted} is to blame.`;
    return overBudget(error, { start, end }, whole ? ` ${cause}` : "");
  }
}

export function exported(
  automaton: Automaton<string>,
  format: AutomatonFormat,
  { label, span }: Subject,
): string | OverBudget {
  try {
    return formatAutomaton(automaton, format, label);
  } catch (error) {
    if (error instanceof BudgetExceeded) return overBudget(error, span, "");
    throw error;
  }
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

export interface TranslatedDocument {
  readonly diagnostics: readonly Diagnostic[];
  /** Empty if the text has errors. */
  readonly results: readonly (TranslatedSubject | OverBudget)[];
}

/** Every formula of a `.ltl` document, or every automaton of a `.hoa` one. `seconds` is the time for each. */
export function translateDocument(
  document: TextDocument,
  options: Partial<TranslationOptions>,
  seconds = Infinity,
): TranslatedDocument {
  const { subjects, diagnostics } = readSubjects(document);
  const results = (hasErrors(diagnostics) ? [] : subjects).map((subject): TranslatedSubject | OverBudget => {
    const built = build(subject, document.text, options, seconds);
    if (built.kind === "over-budget") return built;
    const { automaton } = built;
    return {
      states: automaton.states.length,
      edges: automaton.edges.length,
      marks: automaton.marks.length,
      strength: classify(automaton).strength,
      deterministic: isDeterministic(automaton),
      word: namedWord(automaton),
      format: (format) => exported(automaton, format, subject),
    };
  });
  return { diagnostics, results };
}

/** A word that the first subjects of both documents accept. */
export function findSharedWord(first: TextDocument, second: TextDocument, seconds: number): WordSearch {
  const read = [first, second].map(readSubjects);
  const unread = read.find(({ subjects }) => subjects.length === 0);
  if (unread) return { kind: "unknown", reason: unread.diagnostics[0]?.message ?? "a document is empty" };
  const alphabet = new Alphabet<string>(budgetOf(seconds));
  return findAccepted(() => {
    const [left, right] = read.map(({ subjects }) =>
      drain(automatonSteps(subjects[0], alphabet, { buchi: true })),
    );
    return intersect(left, right);
  });
}
