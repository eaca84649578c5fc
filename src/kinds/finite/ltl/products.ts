/** Joins the model with a formula, in each of the ways that `ProductName` lists. */
import { listMarks, type Automaton } from "../../../engine/automata/automaton";
import { classify } from "../../../engine/automata/components";
import { type Bdd, FALSE, TRUE } from "../../../engine/bdd/manager";
import type { ProductName } from "./methods";
import type { Formula } from "../../../engine/logic/formula";
import { Monitor, type Proposition } from "../product/monitor";
import { Product, type Ground, type GuardedAutomaton } from "../product/product";
import { Tableau } from "../product/tableau";
import type { SymbolicSystem } from "../symbolic/system";

/** The runs that are sought. Every product but the tableau needs the automaton. */
export interface Sought {
  readonly formula: Formula<Proposition>;
  readonly automaton?: Automaton<Proposition>;
}

/** The product's accepting runs are the model's fair runs that satisfy the formula. */
export function buildProduct(
  system: SymbolicSystem,
  ground: Ground,
  name: ProductName,
  { formula, automaton }: Sought,
): Product {
  const monitor = new Monitor(system, name.endsWith("-top") ? "top" : "bottom");
  if (!automaton || name.startsWith("tableau")) {
    new Tableau(monitor).demand(formula);
    monitor.demandCompassion();
    return Product.symbolic(monitor, ground);
  }
  monitor.demandCompassion();
  const guarded = guardedBy(monitor, automaton);
  return name === "partitioned"
    ? Product.partitioned(monitor, ground, guarded)
    : Product.logarithmic(monitor, ground, guarded);
}

function guardedBy(monitor: Monitor, automaton: Automaton<Proposition>): GuardedAutomaton {
  const { alphabet, states, initial, marks } = automaton;
  const atoms = alphabet.atoms.map(({ atom }) => monitor.read(atom));
  const edges = automaton.edges.map((edge) => ({
    from: edge.source,
    to: edge.target,
    marks: listMarks(edge.marks),
    condition: alphabet.rebuild<Bdd>(
      edge.guard,
      (value) => (value ? TRUE : FALSE),
      (atom, high, low) => monitor.bdd.ite(atoms[atom], high, low),
    ),
  }));
  const { accepting } = classify(automaton);
  return {
    stateCount: states.length,
    initial,
    edges: edges.filter(({ condition }) => condition !== FALSE),
    markLabels: marks,
    recurrent: [...states.keys()].filter((state) => accepting[state]),
  };
}
