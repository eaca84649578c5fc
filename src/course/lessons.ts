/** A lesson file as pages, with each stated answer confirmed by the engine. */
import type { Diagnostic } from "../engine/base/diagnostic";
import {
  attempt,
  type Block,
  type Field,
  fieldOf,
  fieldsOf,
  readSheet,
  refuseOtherFields,
  requiredField,
  type Section,
  SheetError,
} from "./language/sheet";
import { planRun, queryOf } from "../kinds/finite/stepper/modelRun";
import type { Lesson, LessonFigure, LessonPage, Prediction } from "./courseTypes";
import { withinLimits } from "./exercises";
import { confirm } from "./facts";
import { iteratesOf, loadBlock } from "./smallModel";

type Shown = Record<string, unknown>;

function valueOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** The run that the model lab's stepper makes of what is shown. */
function steppedIn(
  block: Block,
  { formula, property = 1 }: Shown,
  { span }: Field,
): Parameters<typeof iteratesOf> {
  const loaded = loadBlock(block);
  const query = queryOf(
    loaded,
    typeof formula === "string"
      ? { kind: "formula", text: formula }
      : property === "reachable"
        ? { kind: "reachable" }
        : { kind: "property", index: Number(property) - 1 },
  );
  if (query && "refusal" in query) throw new SheetError(query.refusal, span);
  return [loaded, query];
}

/** Steps that are named, not numbered, outlast changes to how the stepper counts. */
function namedStep(run: Parameters<typeof iteratesOf>, round: unknown, { span }: Field): number {
  if (round === "result")
    return Math.max(1, [...planRun(...run).steps].filter((step) => step && step.line !== "verdict").length);
  const iterate = typeof round === "number" ? iteratesOf(...run).at(round) : undefined;
  if (!iterate) throw new SheetError("The iteration has no such round.", span);
  return iterate.step;
}

function figureOf(block: Block, fields: readonly Field[], before: Shown = {}): LessonFigure {
  const shown = { ...before };
  for (const field of fields) {
    const [, key, text] = /^(\w+):?\s+(.+)$/.exec(field.text) ?? [];
    if (!key)
      throw new SheetError(`Expected a name and a value, as in \`@${field.key} step 3\`.`, field.span);
    // The model lab steps either a property or a typed formula.
    if (key === "property") delete shown.formula;
    if (key === "formula") delete shown.property;
    if (key === "round" || (key === "step" && text === "result"))
      shown.step = namedStep(steppedIn(block, shown, field), valueOf(text), field);
    else shown[key] = key === "formula" ? text : valueOf(text);
  }
  return { document: { name: block.name, text: block.text }, shown };
}

function choicesOf(section: Section, block: Block): Pick<Prediction, "form" | "options" | "answer"> {
  const answer = requiredField(section, "answer");
  const options = fieldsOf(section, "option").map(({ text }) => text);
  if (options.length > 0) {
    if (!options.includes(answer.text))
      throw new SheetError("The answer is none of the options.", answer.span);
    return { form: "one", options, answer: [answer.text] };
  }
  const found = confirm(block, answer);
  if (typeof found === "number") return { form: "number", options, answer: [String(found)] };
  if (typeof found === "boolean")
    return { form: "one", options: ["Yes", "No"], answer: [found ? "Yes" : "No"] };
  const { names } = found.model;
  const sorted = names.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }));
  return {
    form: "several",
    options: sorted,
    answer: sorted.filter((name) => found.states.includes(names.indexOf(name))),
  };
}

function pageOf(head: Section, section: Section, block: Block): LessonPage {
  const ask = fieldOf(section, "ask");
  refuseOtherFields(section, ["open", "show", "fact", "ask", ...(ask ? ["option", "answer", "then"] : [])]);
  for (const fact of fieldsOf(section, "fact")) confirm(block, fact);
  const figure = figureOf(
    block,
    [head, section].flatMap((part) => fieldsOf(part, "show")),
  );
  const prose = (isAfter: boolean): string[] =>
    section.paragraphs.flatMap(({ text, span }) =>
      span.start > (ask?.span.start ?? Infinity) === isAfter ? text : [],
    );
  const prediction = ask && {
    question: ask.text,
    ...choicesOf(section, block),
    explanation: prose(true),
    figure: figureOf(block, fieldsOf(section, "then"), figure.shown),
  };
  return {
    title: section.title,
    span: section.span,
    paragraphs: prose(false),
    figure,
    prediction: prediction ?? null,
  };
}

export function readLesson(text: string): Lesson {
  const diagnostics: Diagnostic[] = [];
  const sheet = attempt(diagnostics, () => readSheet(text, "lesson"));
  if (!sheet) return { title: "", paragraphs: [], pages: [], diagnostics };
  const { head, sections } = sheet;
  const blocks = [head, ...sections].flatMap((section) => section.blocks);
  attempt(diagnostics, () => {
    refuseOtherFields(head, ["show"]);
    if (!head.title || sections.length === 0)
      throw new SheetError("A lesson needs a title, `# …`, and a page, `## …`.", head.span);
    const nameless = blocks.find(({ name }) => !/.\.\w+$/.test(name));
    if (nameless)
      throw new SheetError("A block needs a file name after its fence: `lamp.smv`.", nameless.span);
  });
  let block = head.blocks.at(0);
  const pages = sections.map((section) =>
    attempt(diagnostics, () => {
      const open = fieldOf(section, "open");
      block = open ? blocks.find(({ name }) => name === open.text) : (section.blocks.at(0) ?? block);
      const shown = block;
      if (!shown) throw new SheetError("This page has no block to show.", (open ?? section).span);
      return withinLimits(section, () => pageOf(head, section, shown));
    }),
  );
  const paragraphs = head.paragraphs.map((paragraph) => paragraph.text);
  return { title: head.title, paragraphs, pages: pages.filter((page) => page !== null), diagnostics };
}
