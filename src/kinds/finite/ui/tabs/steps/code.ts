/** The pseudo-code that a step runs, with this run's operands written in. */
import type { FormulaNode } from "../../../stepper/stepperTypes";
import type { CodeLine } from "../../../../../app/player/PseudoCode";
import type { ModelStep } from "../../modelState";
import type { Detail, RecordedDetail } from "./details";
import { bodyOf, bracketed, isEverything, operandsOf } from "./equations";
import { type Call, isIterate, isLeast } from "./runIndex";

export interface Code {
  readonly lines: readonly CodeLine[];
  readonly running?: string;
}

const LABELLING: readonly CodeLine[] = [
  { text: "for each subformula, inside out" },
  { text: "atom: read off the values", indent: 1, runs: ["atom"] },
  { text: "¬ ∧ ∨ →: set operations", indent: 1, runs: ["not", "and", "or", "implies", "iff", "xor"] },
  { text: "EX: one preimage", indent: 1, runs: ["next"] },
  { text: "EU, EG, A…: by a fixpoint", indent: 1, runs: ["temporal"] },
  { text: "return initial ⊆ result", runs: ["verdict"] },
];

function loop(z: string, fromNothing: boolean, body: readonly CodeLine[], level = ""): CodeLine[] {
  return [
    { text: `${z} := ${fromNothing ? "∅" : "all states"}`, runs: [`${level}start`] },
    { text: "repeat" },
    ...indented(body),
    { text: `until ${z} stays the same`, runs: [`${level}stable`, `${level}enough`] },
  ];
}

function indented(lines: readonly CodeLine[]): CodeLine[] {
  return lines.map((line) => ({ ...line, indent: (line.indent ?? 0) + 1 }));
}

function plainLoop(call: Call, node?: FormulaNode, fromNothing = isLeast(call), level = ""): CodeLine[] {
  const body = [{ text: `${call.variable} := ${bodyOf(call, node)}`, runs: [`${level}iterate`] }];
  return loop(call.variable, fromNothing, body, level);
}

/** A constraint on transitions is met by the very step that EX would add. */
function fairLoop(outer: Call, inner: Call | undefined, node?: FormulaNode): CodeLine[] {
  const { hold } = operandsOf(outer, node);
  const within = (text: string): string =>
    isEverything(hold) ? text : `${bracketed(hold)} ∧ ${bracketed(text)}`;
  const onTransitions = inner?.start.heading.operands.goal.includes("⟨");
  const body = onTransitions ? within("⟨Fₖ⟩ Z ∨ EX Y") : `(Z ∧ Fₖ) ∨ ${bracketed(within("EX Y"))}`;
  const round = { text: `Y := ${body}`, runs: ["inner iterate"] };
  return loop("Z", false, [
    { text: "for each constraint Fₖ" },
    ...indented([
      ...loop("Y", true, [round], "inner "),
      { text: `Mₖ := ${onTransitions ? "Y" : "EX Y"}`, runs: ["inner next"] },
    ]),
    { text: `Z := ${within("⋀ₖ Mₖ")}`, runs: ["iterate"] },
  ]);
}

const BOUNDED: readonly CodeLine[] = [
  { text: "Z := the last position's states", runs: ["start"] },
  { text: "for each earlier position" },
  { text: "Z := its condition, with EX Z", indent: 1, runs: ["iterate"] },
  { text: "return Z", runs: ["enough"] },
];

const INVARIANT: CodeLine = { text: "return Z ⊆ invariant", runs: ["verdict"] };

/** `call` is the nearest fixpoint, and `node` the subformula of the outermost one around it. */
export function codeOf(step: ModelStep, call: Call | undefined, node?: FormulaNode): Code {
  const running = step.line;
  if (call && step.algorithm === "invariant") return { lines: [...plainLoop(call), INVARIANT], running };
  if (!call || (step.depth === 0 && !isIterate(step))) return { lines: LABELLING, running };
  const outer = call.within?.call;
  if (outer?.algorithm === "fairGlobally")
    return { lines: fairLoop(outer, call, node), running: `inner ${running}` };
  if (call.algorithm === "fairGlobally")
    return { lines: fairLoop(call, call.inner.get(1)?.at(0), node), running };
  return { lines: call.algorithm === "bounded" ? BOUNDED : plainLoop(call, node), running };
}

function imageCode(name: string, forward: boolean): CodeLine[] {
  return [
    { text: "for each disjunct", runs: ["start"] },
    { text: forward ? `P := ${name}` : `P := ${name}′`, indent: 1, runs: ["prime"] },
    { text: "for each part Rₖ", indent: 1, runs: ["part"] },
    { text: "P := P ∧ Rₖ", indent: 2, runs: ["conjoin"] },
    { text: "P := ∃ finished bits. P", indent: 2, runs: ["quantify"] },
    ...(forward ? [{ text: "P := P without primes", indent: 1, runs: ["unprime"] }] : []),
    { text: "image := image ∨ P", indent: 1, runs: ["contribute"] },
    { text: "return image", runs: ["result"] },
  ];
}

const LASSO: readonly CodeLine[] = [
  { text: "pick an anchor in Z", runs: ["anchor"] },
  { text: "for each constraint", runs: ["met", "walk"] },
  { text: "walk down its saved rings", indent: 1, runs: ["descend", "meet"] },
  { text: "seek the anchor within Z", runs: ["return", "loop"] },
  { text: "if not found then start again", runs: ["stuck"] },
  { text: "seek a stem to the loop", runs: ["stem"] },
  { text: "return stem and loop", runs: ["lasso"] },
];

export function detailCodeOf(detail: Detail, step: RecordedDetail | undefined, node?: FormulaNode): Code {
  const running = step?.line === "ring" ? step.aim.kind : step?.line;
  if (detail.kind === "image")
    return { lines: imageCode(detail.name, detail.direction === "forward"), running };
  if (detail.kind === "opposite")
    return { lines: plainLoop(detail.call, node, !isLeast(detail.call)), running };
  return { lines: detail.call.algorithm === "fairGlobally" ? LASSO : LASSO.toSpliced(1, 2), running };
}
