/** What a document of the automata lab holds: formulas, or automata that were imported. */
import type { Alphabet } from "../../engine/automata/alphabet";
import type { Automaton } from "../../engine/automata/automaton";
import type { AutomatonSteps } from "../../engine/automata/steps";
import { reduction, translation, type TranslationOptions } from "../../engine/automata/translate";
import type { Budget } from "../../engine/base/budget";
import type { Diagnostic } from "../../engine/base/diagnostic";
import type { Span, TextDocument } from "../../engine/base/source";
import { foldDag } from "../../engine/base/traverse";
import { FALSE, TRUE, type Bdd } from "../../engine/bdd/manager";
import { readHoa, type HoaAutomaton } from "./language/hoa/read";
import { readLtl, type LtlDocument } from "./language/ltl/read";
import { labelOf, type Written } from "./language/ltl/written";
import { atomsOf, subformulasOf, type Formula } from "../../engine/logic/formula";
import { extensionOf } from "../../engine/runtime/manifest";

export type Subject = { readonly name: string | null; readonly label: string; readonly span: Span } & (
  { readonly written: Written } | { readonly imported: HoaAutomaton }
);

export interface Subjects extends Pick<LtlDocument, "word" | "spellings"> {
  readonly subjects: readonly Subject[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Throws `BudgetExceeded`. */
export function readSubjects({ name, text }: TextDocument, budget?: Budget): Subjects {
  if (extensionOf(name) === ".hoa") {
    const { automata, diagnostics } = readHoa(text, budget);
    const subjects = automata.map((imported, index) => ({
      name: null,
      label: imported.name || `Automaton ${index + 1}`,
      span: imported.span,
      imported,
    }));
    return { subjects, diagnostics, word: null, spellings: new Map() };
  }
  const { statements, diagnostics, word, spellings } = readLtl(text, { budget });
  // A named formula can be part of many others.
  const labels = new Map<Written, string>();
  const subjects = statements.map(({ name, written, span }) => {
    budget?.countWork();
    return { name: name?.name ?? null, label: labelOf(written, labels), span, written };
  });
  return { subjects, diagnostics, word, spellings };
}

export function atomsOfSubject(subject: Subject): readonly string[] {
  if ("imported" in subject) return subject.imported.atoms;
  return [...new Set(atomsOf(subject.written.formula).map(({ atom }) => atom))];
}

/** A formula is translated; an imported automaton only goes through the reductions. */
export function automatonSteps(
  subject: Subject,
  alphabet: Alphabet<string>,
  options: Partial<TranslationOptions>,
): AutomatonSteps<Automaton<string>> {
  return "written" in subject
    ? translation(subject.written.formula, alphabet, options)
    : importing(subject.imported, alphabet, options);
}

function* importing(
  imported: HoaAutomaton,
  alphabet: Alphabet<string>,
  options: Partial<TranslationOptions>,
): AutomatonSteps<Automaton<string>> {
  const { bdd } = alphabet;
  const variables = imported.atoms.map((atom) => alphabet.variableOf({ kind: "atom", atom, text: atom }));
  const known = new Map<Formula<number>, Bdd>();
  const combine = (node: Formula<number>, operands: Bdd[]): Bdd => {
    alphabet.budget.countWork();
    if (node.kind === "atom") return bdd.variable(variables[node.atom]);
    if (node.kind === "constant") return node.value ? TRUE : FALSE;
    if (node.kind === "not") return bdd.not(operands[0]);
    return node.kind === "and" ? bdd.andAll(operands) : bdd.orAll(operands);
  };
  const edges = imported.edges
    .map(({ label, ...edge }) => {
      alphabet.budget.countWork();
      return { ...edge, guard: foldDag(label, subformulasOf, combine, known) };
    })
    .filter(({ guard }) => guard !== FALSE);
  const { states, initial, marks, stateBased } = imported;
  return yield* reduction({ alphabet, states, initial, edges, marks, stateBased }, options);
}
