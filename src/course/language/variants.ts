/**
 * What a seed decides. Hand-ins are graded against what is drawn here, perhaps years later, so the numbers and the
 * order in which they are drawn are part of version 1 of the format.
 */
import { fieldsOf, namesIn, type Passage, type Section, SheetError } from "./sheet";

export class Dice {
  private state = 0x811c9dc5;

  /** The seed is hashed by FNV-1a. */
  constructor(seed: string) {
    for (let at = 0; at < seed.length; at++)
      this.state = Math.imul(this.state ^ seed.charCodeAt(at), 0x01000193);
  }

  /** A Weyl sequence through MurmurHash3's finaliser. */
  below(bound: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % bound;
  }
}

/** Draws each `@pick x, y from a; b; c`, and puts the values, which differ, in place of `${x}` and `${y}`. */
export function withPicks(section: Section, dice: Dice): Section {
  const picked = new Map<string, string>();
  for (const { text, span } of fieldsOf(section, "pick")) {
    const [, left = "", right = ""] = /^(.+?) from (.+)$/.exec(text) ?? [];
    const names = namesIn(left);
    const values = right.split(";").map((value) => value.trim());
    if (names.length === 0 || names.length > values.length || values.includes(""))
      throw new SheetError("Expected `@pick x, y from a; b; c`, with no more names than values.", span);
    for (const name of names) picked.set(name, values.splice(dice.below(values.length), 1)[0]);
  }
  const fill = <Part extends Passage>(part: Part): Part => ({
    ...part,
    text: part.text.replace(/\$\{(\w+)\}/g, (_, name: string) => {
      const value = picked.get(name);
      if (value === undefined) throw new SheetError(`No \`@pick\` gives \`${name}\` a value.`, part.span);
      return value;
    }),
  });
  const { paragraphs, fields, blocks } = section;
  return { ...section, paragraphs: paragraphs.map(fill), fields: fields.map(fill), blocks: blocks.map(fill) };
}

/** A Kripke structure over p and q, in which every state is reachable and has a successor. */
export function randomStructure(size: number, dice: Dice): string {
  const successors = Array.from({ length: size }, () => new Set<number>());
  for (let state = 1; state < size; state++) successors[Math.max(0, state - 1 - dice.below(2))].add(state);
  for (const targets of successors)
    if (targets.size === 0 || dice.below(5) < 2) targets.add(dice.below(size));
  const labels = ["p", "p", "p", "q", "p, q", ""];
  return [
    "init s0\nprops p, q",
    ...successors.map((_, state) => `s${state} {${labels[dice.below(labels.length)]}}`),
    ...successors.map((targets, state) => `s${state} -> ${[...targets].map((to) => `s${to}`).join(", ")}`),
  ].join("\n");
}
