/**
 * One image, watched. `Relation.imageSteps` computes it, as it does every image; this adds what a
 * lecture shows and the computation skips: the conjunction before its variables are quantified.
 */
import { type Listed, listing } from "../../../engine/base/listing";
import { counted } from "../../../engine/base/numbers";
import type { Steps } from "../../../engine/base/steps";
import { abbreviated, listed } from "../../../engine/base/wording";
import type { Bdd } from "../../../engine/bdd/manager";
import { type Sized, statesIn } from "../../../engine/checking/narration";
import type { Direction } from "../symbolic/relation";
import type { SymbolicSystem } from "../symbolic/system";
import { FORMS, MAX_WORK, relationOf, TooLarge } from "./relationForms";
import type { ConjunctFacts, ImageCost, ImageStep, RelationForm } from "./stepperTypes";

const step = listing("image", {
  start: [
    "for each disjunct",
    ({ disjuncts }: Whole, image: ImageContext) =>
      `${titleOf(image)} is the states ${relatives(image)}; the relation is ${disjuncts === 1 ? "one disjunct" : `a union of ${disjuncts} disjuncts`}.`,
  ],
  prime: [
    (_: unknown, { name, direction }: ImageContext) => `  P := ${name}${direction === "forward" ? "" : "′"}`,
    ({ disjunct, sets }: OfDisjunct<Nodes>, { name }: ImageContext) =>
      `${name} is primed, so that it speaks of the state after a move${of(disjunct)}: ${nodesOf(sets.current)}.`,
  ],
  part: [
    "  for each part Rₖ",
    ({ place, conjunct, sets }: ConjunctFacts<Nodes>) =>
      `Part ${place[0]} of ${place[1]} of the relation${conjunct && `, ${abbreviated(conjunct)},`} has ${nodesOf(sets.current)}.`,
  ],
  conjoin: [
    "    P := P ∧ Rₖ",
    ({ place, sets }: ConjunctFacts<Nodes>) =>
      `Conjoined with part ${place[0]}, the product P has ${nodesOf(sets.current)}.`,
  ],
  quantify: ["    P := ∃ finished bits. P", quantifyCaption],
  unprime: [
    (_: unknown, { direction }: ImageContext) => (direction === "forward" ? "  P := P without primes" : ""),
    ({ sets }: OfDisjunct<Nodes>) =>
      `P speaks of the next state alone, and its primes are taken off: ${nodesOf(sets.current)}.`,
  ],
  contribute: [
    "  image := image ∨ P",
    ({ disjunct, sets }: OfDisjunct<Sized>, image: ImageContext) =>
      `The moves${of(disjunct)} give ${statesIn(sets.current)} ${relatives(image)}.`,
  ],
  result: [
    "return image",
    ({ disjuncts, sets }: Whole, image: ImageContext) =>
      `${titleOf(image)} has ${statesIn(sets.current)}${disjuncts > 1 ? ", the union of what the disjuncts gave" : ""}.`,
  ],
});

export interface Image {
  readonly direction: Direction;
  readonly set: Bdd;
  readonly care: Bdd;
}

export function* watchImage(
  system: SymbolicSystem,
  form: RelationForm,
  { direction, set, care }: Image,
): Steps<void, Listed<ImageStep<Bdd>, ImageContext>> {
  const { bdd } = system;
  const relation = relationOf(system, form);
  try {
    const disjuncts = relation.disjuncts.length;
    yield step.start({ disjuncts, sets: { current: set } });
    const moments = relation.imageSteps(direction, set, care);
    let next = moments.next();
    for (; !next.done; next = moments.next()) {
      const moment = next.value;
      const disjunct = disjuncts > 1 ? nameOf(moment.disjunct.labels) : "";
      const sets = { current: moment.set };
      if (moment.line === "prime") yield step.prime({ disjunct, sets });
      if (moment.line === "unprime") yield step.unprime({ disjunct, sets });
      if (moment.line === "contribute") yield step.contribute({ disjunct, sets });
      if (moment.line !== "product") continue;
      const { cluster, quantified } = moment.stage;
      const stages = moment.disjunct[direction];
      const part = {
        conjunct: nameOf(cluster.labels),
        place: [stages.indexOf(moment.stage) + 1, stages.length],
        quantified: quantified.map((bit) => bdd.labelOf(bit)),
      } as const;
      yield step.part({ ...part, sets: { current: cluster.bdd } });
      const conjunction = bdd.bounded(MAX_WORK, () => bdd.and(moment.before, cluster.bdd));
      if (conjunction === null) throw new TooLarge("A conjunction");
      yield step.conjoin({ ...part, sets: { current: conjunction } });
      yield step.quantify({ ...part, sets });
    }
    yield step.result({ disjuncts, sets: { current: next.value } });
  } finally {
    if (form !== "automatic") relation.dispose();
  }
}

/** What the same image costs with each form of the relation. */
export function* compareForms(system: SymbolicSystem, image: Image): Steps<ImageCost[], undefined> {
  const { bdd } = system;
  const costs: ImageCost[] = [];
  for (const form of FORMS) {
    const mark = bdd.mark();
    const nodes = { relation: 0, product: 0, parts: 0 };
    try {
      for (const { line, sets } of watchImage(system, form, image)) {
        const size = bdd.nodeCount(sets.current);
        if (line === "part") [nodes.relation, nodes.parts] = [nodes.relation + size, nodes.parts + 1];
        else nodes.product = Math.max(nodes.product, size);
        yield;
      }
      costs.push({ form, nodes });
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      costs.push({ form, nodes: null });
    }
    bdd.release(mark);
  }
  return costs;
}

export interface ImageContext {
  /** Of the set whose image is taken. */
  readonly name: string;
  readonly direction: Direction;
}

interface Nodes {
  readonly nodes: number;
}

interface Whole {
  readonly disjuncts: number;
  readonly sets: { readonly current: Sized };
}

interface OfDisjunct<Summary> {
  /** Empty if there is only one. */
  readonly disjunct: string;
  readonly sets: { readonly current: Summary };
}

const MAX_BITS_LISTED = 5;

function nameOf(labels: readonly string[]): string {
  return labels.length > 2 ? `${labels[0]} and ${labels.length - 1} more` : labels.join(" and ");
}

function titleOf({ name, direction }: ImageContext): string {
  return `${direction === "forward" ? "post" : "EX"} ${name}`;
}

function relatives({ name, direction }: ImageContext): string {
  return `with a ${direction === "forward" ? "predecessor" : "successor"} in ${name}`;
}

function of(disjunct: string): string {
  return disjunct && ` of ${abbreviated(disjunct)}`;
}

function nodesOf({ nodes }: Nodes): string {
  return counted(nodes, "node");
}

function quantifyCaption({ quantified, sets }: ConjunctFacts<Nodes>): string {
  const nodes = nodesOf(sets.current);
  if (quantified.length === 0) return `No variable can be quantified away here, so P keeps its ${nodes}.`;
  const bits = quantified.length > MAX_BITS_LISTED ? counted(quantified.length, "bit") : listed(quantified);
  return `No later part reads ${bits}, so ∃ removes ${quantified.length === 1 ? "it" : "them"} now: ${nodes}.`;
}
