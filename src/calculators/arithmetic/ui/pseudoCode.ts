import type { ArithmeticStep } from "../lab/labTypes";
import { code, type CodeLine } from "../../../app/player/PseudoCode";
import type { Subject } from "./subject";

interface Phase {
  readonly title: string;
  readonly lines: readonly CodeLine[];
}

export function phasesOver(domain: Subject["domain"]): Record<ArithmeticStep["algorithm"], Phase> {
  const naturals = domain === "naturals";
  return {
    formula: {
      title: "Formula",
      lines: code(
        ["an atom: build its automaton", "equal", "atMost", "divides", "boolean", "constant"],
        ["φ ∧ ψ, φ ∨ ψ, φ ↔ ψ: a product", "and", "or", "iff"],
        ["¬φ: the complement", "not"],
        ["∃x. φ: project, determinise", "exists"],
        ["∀x. φ: as ¬∃x. ¬φ", "forall"],
        ["minimise, and return", "leave"],
      ),
    },
    constraint: {
      title: "Atom",
      lines: code(
        ["start from the goal a·x ~ c"],
        ["for each goal c not yet done", "state"],
        ["  for each letter b", "state"],
        ["    go to the goal (c − a·b) / 2", "state"],
        [naturals ? "accept where 0 ~ c" : "accept after b if −a·b ~ c", "built"],
      ),
    },
    product: {
      title: "Product",
      lines: code(
        ["start from the pair (0, 0)", "start"],
        ["for each pair (p, q) not yet done", "state"],
        ["  for each letter b", "state"],
        ["    go to (δ(p, b), δ(q, b))", "state"],
        ["accept as the connective says", "built"],
      ),
    },
    complement: { title: "Complement", lines: code(["for each state"], ["  accept if it did not", "swap"]) },
    projection: {
      title: "Projection",
      lines: code(
        ["erase the bound variable’s track", "erase"],
        ["for each state q", "repair"],
        [naturals ? "  if zeros lead q to acceptance" : "  if b, b, … leads q to acceptance", "repair"],
        [naturals ? "    then q accepts" : "    then a word may end with b", "repair"],
        ["determinise"],
      ),
    },
    determinisation: {
      title: "Determinise",
      lines: code(
        ["start from the set {0}"],
        ["for each set S not yet done", "state"],
        ["  for each letter b", "state"],
        ["    go to all that S reaches by b", "state"],
        [naturals ? "accept if a member does" : "accept if a member may end with b", "built"],
      ),
    },
    minimisation: {
      title: "Minimise",
      lines: code(
        ["blocks := accepting, rejecting", "first"],
        ["repeat"],
        ["  part states that a letter takes to different blocks", "split"],
        ["until no block splits"],
        ["make each block one state", "merge"],
      ),
    },
    omega: {
      title: "Omega test",
      lines: code(
        ["for each polyhedron under an ∃", "start"],
        ["  while it has a bound variable v"],
        ["    m | t: write t = m·σ", "quotient"],
        ["    large factors: change variable", "change"],
        ["    a·v = t: substitute", "substitute"],
        ["    v is open-ended: drop its bounds", "unbounded"],
        ["    the shadow is exact: take it", "exact"],
        ["    few cases: try each", "case"],
        ["    else cast the real shadow", "real"],
        ["      go on with the dark shadow", "dark"],
        ["      go on with each splinter", "splinter"],
        ["  add what is left to the result", "keep", "done"],
        ["simplify the union", "answer"],
      ),
    },
  };
}

/** The name by which a step lights its lines. */
export function runningLine(step: ArithmeticStep): string {
  if (step.algorithm === "formula" && step.line === "enter") return step.kind;
  return step.line === "split" && step.round === 0 ? "first" : step.line;
}
