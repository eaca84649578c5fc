/** Between the answers that a browser keeps and hand-ins, in both directions. No question is posed here. */
import type { Diagnostic } from "../engine/base/diagnostic";
import type { TextDocument } from "../engine/base/source";
import { readHandIn, writeHandIn } from "./language/handIn";
import { attempt, MAX_SECTIONS } from "./language/sheet";
import type { SavedAnswer } from "./courseTypes";
import { ExerciseFile, fingerprintOf, folded } from "./exercises";
import { type Submission, submissionOf } from "./grading";

export interface WrittenHandIn {
  /** Of the exercise. */
  readonly title: string;
  readonly student: string;
  readonly text: string;
}

export type MatchedHandIn = (Submission & { readonly source: TextDocument }) | { readonly refusal: string };

function readable(sources: readonly TextDocument[]): { source: TextDocument; file: ExerciseFile }[] {
  return sources.flatMap((source) => {
    const file = attempt([], () => new ExerciseFile(source.text));
    return file ? { source, file } : [];
  });
}

/** `saved` are of one title and one seed. Without their exercise, they are known only by their numbers. */
function handInOf(
  saved: readonly SavedAnswer[],
  file: ExerciseFile | null,
  name: string,
): WrittenHandIn | null {
  const [{ title, seed }] = saved;
  const sections = file?.sheet.sections;
  const length = sections?.length ?? Math.min(MAX_SECTIONS, Math.max(...saved.map(({ number }) => number)));
  const answers = Array.from({ length }, (_, index) => {
    const numbered = saved.filter(({ number }) => number === index + 1);
    if (!sections) return numbered.at(0)?.text;
    const marked = (wanted?: string): string | undefined =>
      numbered.find(({ fingerprint }) => fingerprint === wanted)?.text;
    return marked(fingerprintOf(sections[index])) ?? marked(undefined);
  });
  if (!answers.some(Boolean)) return null;
  const student = file?.seeding === "student" && folded(name) !== seed ? seed : name;
  const headings = answers.map((_, index) => sections?.[index].title ?? "");
  return { title, student, text: writeHandIn({ title, student, seed, answers }, headings) };
}

/** One hand-in for each exercise and variant that has an answer. */
export function handInsOf(
  saved: readonly SavedAnswer[],
  sources: readonly TextDocument[],
  student: string,
): WrittenHandIn[] {
  const files = readable(sources).map(({ file }) => file);
  const variantOf = ({ title, seed }: SavedAnswer): string => JSON.stringify([title, seed]);
  const handIns = [...new Set(saved.map(variantOf))].flatMap((variant) => {
    const answers = saved.filter((answer) => variantOf(answer) === variant);
    const known = files
      .filter(({ sheet }) => sheet.head.title === answers[0].title)
      .flatMap((file) => handInOf(answers, file, student) ?? []);
    return known.length > 0 ? known : (handInOf(answers, null, student) ?? []);
  });
  return [...new Map(handIns.map((handIn) => [handIn.text, handIn])).values()];
}

/** Finds the exercise that a hand-in answers. A refusal completes "It was not opened: …". */
export function matchHandIn(
  text: string,
  running: TextDocument | null,
  others: readonly TextDocument[],
): MatchedHandIn {
  const faults: Diagnostic[] = [];
  const handIn = attempt(faults, () => readHandIn(text));
  if (!handIn) return { refusal: asClause(faults[0].message) };
  const titled = readable(running ? [running, ...others] : others).filter(({ source, file }) =>
    handIn.title === "" ? source === running : folded(file.sheet.head.title) === folded(handIn.title),
  );
  if (titled.length === 0)
    return { refusal: `open ${handIn.title ? `the exercise “${handIn.title}”` : "its exercise"} first` };
  const [{ source, file }] = titled;
  const isAmbiguous = source !== running && titled.some((other) => other.source.text !== source.text);
  if (isAmbiguous)
    return { refusal: `several exercises are called “${handIn.title}”. Start the right one first` };
  const submission = submissionOf(file, text);
  return submission.problem ? { refusal: asClause(submission.problem) } : { ...submission, source };
}

function asClause(sentence: string): string {
  return sentence[0].toLowerCase() + sentence.slice(1).replace(/\.$/, "");
}
