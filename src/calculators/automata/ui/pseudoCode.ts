import type { TranslationStep } from "../labTypes";
import { code, type CodeLine } from "../../../app/player/PseudoCode";

type Algorithm = TranslationStep["algorithm"];

export const PHASES: Record<Algorithm, { readonly title: string; readonly lines: readonly CodeLine[] }> = {
  prepare: {
    title: "Formula",
    lines: code(
      ["push each ¬ down to the atoms", "normalise"],
      ["while some rule applies"],
      ["  replace a subformula by an equivalent", "rewrite"],
      ["keep the result", "rewritten"],
      ["add ¬y ∧ G(X y ↔ g) for each y = ⟨Y g⟩", "remember"],
      ["build the automaton"],
      ["hide the atoms that remember the past", "hide"],
    ),
  },
  classical: {
    title: "Tableau",
    lines: code(
      ["bits := the atoms, each X g, each X(g U h)", "elementary"],
      ["for each valuation s of the bits"],
      ["  read g U h as h ∨ (g ∧ X(g U h))", "state"],
      ["  s is initial if f is true in s", "state"],
      ["  s accepts g U h if h ∨ ¬(g U h)", "state"],
      ["for each state s"],
      ["  s → t if each X g in s equals g in t", "edges"],
    ),
  },
  transitions: {
    title: "Tableau",
    lines: code(
      ["bits := f, each g U h, each g under an X", "elementary"],
      ["states := all valuations of the bits", "states"],
      ["initial := those in which f is true", "states"],
      ["for each target t and letter a"],
      ["  read atoms in a, and X g as g in t", "row"],
      ["  s := the values that this gives the bits", "row"],
      ["  add s → t on a; mark g U h if h ∨ ¬(g U h)", "row"],
    ),
  },
  symbolic: {
    title: "Tableau",
    lines: code(
      ["bits := f, each g U h, each g under an X", "elementary"],
      ["R := true", "elementary"],
      ["for each bit e"],
      ["  R := R ∧ (now[e] ↔ what e means)", "conjoin"],
      ["initial := now[f]", "initial"],
      ["for each state s that is reached"],
      ["  edges of s := R with now fixed to s", "successors"],
    ),
  },
  gpvw: {
    title: "Expansion",
    lines: code(
      ["g U h expands to h ∨ (g ∧ X(g U h))"],
      ["initial := the products of f’s expansion", "initial"],
      ["while a state s is waiting"],
      ["  expand the X formulas of s", "expand"],
      ["  for each product t"],
      ["    add s → t on the literals of s", "edge"],
      ["s accepts g U h unless it puts h off"],
    ),
  },
  couvreur: {
    title: "Expansion",
    lines: code(
      ["initial := {f}", "start"],
      ["while a state s is waiting"],
      ["  E := the expansion of s, as a BDD", "expand"],
      ["  for each prime implicant of E"],
      ["    t := its next[·] formulas"],
      ["    if a state expands like t then t := it", "merge"],
      ["    add s → t; mark all but its pend[·]", "edge", "merge"],
    ),
  },
  prune: {
    title: "Pruning",
    lines: code(
      ["find the strongly connected components", "components"],
      ["one accepts if its edges have every mark", "components"],
      ["drop the states that cannot reach one", "useless"],
      ["keep only the marks that decide something", "marks"],
    ),
  },
  simulation: {
    title: "Simulation",
    lines: code(
      ["assume p ≼ q of all states"],
      ["repeat"],
      ["  drop p ≼ q if q cannot match an edge of p", "refine"],
      ["until nothing changes"],
      ["merge p and q if p ≼ q and q ≼ p", "merge"],
      ["drop an edge where a better one exists", "dominated"],
      ["prune what is left", "reduced"],
    ),
  },
  degeneralise: {
    title: "Degeneralising",
    lines: code(
      ["put each component’s k marks in order", "start"],
      ["while a copy (s, i) is waiting"],
      ["  it accepts if i = k, and then counts from 0", "copy"],
      ["  for each edge s → t", "copy"],
      ["    j := i + the awaited marks that it has", "copy"],
      ["    add (s, i) → (t, j)", "copy"],
    ),
  },
  determinise: {
    title: "Minimising",
    lines: code(
      ["D := the subset construction", "subsets"],
      ["a component of D accepts if one loop does", "subsets"],
      ["merge the states that behave alike", "minimise"],
      ["if D is smaller and has the same words"],
      ["  return D", "compare"],
    ),
  },
  classify: {
    title: "Class",
    lines: code(
      ["if an accepting component can also reject"],
      ["  return general", "general"],
      ["if an accepting component can get stuck"],
      ["  return weak", "weak"],
      ["return terminal", "terminal"],
    ),
  },
};
