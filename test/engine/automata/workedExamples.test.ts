// The examples of Couvreur's "Contribution à l'algorithmique de la vérification" (2004), and of Sebastiani, Tonetta
// and Vardi's "Symbolic systems, explicit properties" (2005).
import { expect, test } from "vitest";
import { countLetteredEdges, listMarks } from "../../../src/engine/automata/automaton";
import { translate } from "../../../src/engine/automata/translate";
import { formulaOf, RAW } from "./randomFormulas";

const [F, G] = ["p U q", "r U (p U q)"];

const build = (text, construction, options = {}) =>
  translate(formulaOf(text), undefined, { ...RAW, construction, ...options });
const sizeOf = ({ states, edges, initial }) => [states.length, edges.length, initial.length];
const names = (text) =>
  text
    .replaceAll(G, "g")
    .replaceAll(F, "f")
    .replaceAll(/\((\w)\)/g, "$1");

function edgesOf({ alphabet, states, marks }, edges) {
  const met = (edge) =>
    listMarks(edge.marks)
      .map((mark) => names(marks[mark]))
      .sort()
      .join("");
  const label = (state) => names(states[state].label);
  return edges
    .map(
      (edge) => `${label(edge.source)} [${alphabet.print(edge.guard)}] ${label(edge.target)} {${met(edge)}}`,
    )
    .sort();
}

test("T1: the classical tableau of p U q", () => {
  const automaton = build(F, "classical");
  expect(sizeOf(automaton)).toEqual([8, 32, 5]);
  expect(automaton.states.filter(({ marks }) => marks === 0n).map(({ label }) => names(label))).toEqual([
    "p, ¬q, X f",
  ]);
});

test.each(["transitions", "symbolic"])("T2: the %s tableau of p U q", (construction) => {
  const automaton = build(F, construction);
  expect(countLetteredEdges(automaton)).toBe(8n);
  expect(edgesOf(automaton, automaton.edges)).toEqual(
    ["f [q] f {f}", "f [p ∧ ¬q] f {}", "f [q] ¬f {f}", "¬f [¬q] ¬f {f}", "¬f [¬p ∧ ¬q] f {f}"].sort(),
  );
});

test("T3: the tableaux of r U (p U q)", () => {
  const automaton = build(G, "transitions");
  expect([...sizeOf(automaton), countLetteredEdges(automaton)]).toEqual([4, 12, 2, 32n]);
  const stuck = automaton.states.filter((_, state) =>
    automaton.edges.every(({ source }) => source !== state),
  );
  expect(stuck.map(({ label }) => names(label))).toEqual(["¬g, f"]);
  expect(sizeOf(build(G, "classical")).slice(0, 2)).toEqual([32, 256]);
});

test("T4: successors in the symbolic tableau", () => {
  const automaton = build(G, "symbolic");
  const letter = automaton.alphabet.atoms.map(({ atom }) => atom === "p");
  const taken = automaton.edges.filter(
    ({ source, guard }) =>
      names(automaton.states[source].label) === "g, f" && automaton.alphabet.admits(guard, letter),
  );
  expect(edgesOf(automaton, taken).map((edge) => edge.split("] ")[1])).toEqual(["g, f {g}", "¬g, f {g}"]);
});

test("T5: Couvreur's construction on r U (p U q)", () => {
  const automaton = build(G, "couvreur", { letterFirst: false });
  expect(edgesOf(automaton, automaton.edges)).toEqual(
    [
      "g [q] true {fg}",
      "g [p] f {g}",
      "g [r] g {f}",
      "f [q] true {fg}",
      "f [p] f {g}",
      "true [true] true {fg}",
    ].sort(),
  );
  expect(countLetteredEdges(build(G, "couvreur"))).toBe(22n);
});

test("T6: the GPVW baseline on r U (p U q)", () => {
  expect(sizeOf(build(G, "gpvw"))).toEqual([5, 8, 3]);
  expect(build(G, "gpvw", { simulation: true }).states.length).toBeLessThanOrEqual(4);
});

test("T7: G F p ∧ G F q has one state, or five without merging", () => {
  const automaton = build("G F p & G F q", "couvreur");
  expect(
    edgesOf(automaton, automaton.edges)
      .map((edge) => edge.replace(/.*(\[.*\]).*(\{.*\})/, "$1$2"))
      .sort(),
  ).toEqual(["[p ∧ q]{F pF q}", "[p ∧ ¬q]{F p}", "[¬p ∧ q]{F q}", "[¬p ∧ ¬q]{}"].sort());
  expect(automaton.states).toHaveLength(1);
  expect(build("G F p & G F q", "couvreur", { mergeStates: false }).states).toHaveLength(5);
});

test.each([1, 3, 6])("T8: %i times X", (n) => {
  const text = `${"X ".repeat(n)}p`;
  expect([build(text, "couvreur"), build(text, "transitions")].map(({ states }) => states.length)).toEqual([
    n + 2,
    2 ** (n + 1),
  ]);
});

const SERVED = "G ((started1 & (!charged1 U prepaid2)) -> (!activate1 U (activate2 | G !activate1)))";

test.each([
  [SERVED, 6],
  [`G (started1 -> (!prepaid1 U (change1 | G !prepaid1))) -> ${SERVED}`, 32],
  ["(!prepaid2 U prepaid1) -> (!started2 U (started1 | G !started2))", 4],
  ["G (started1 -> (!started2 U (charged1 | G !started2)))", 6],
  ["G (push1 & (!pop1 U down) -> F (down & F process1))", 4],
  ["G (push & (!pop U empty) -> F (empty & F no))", 4],
  ["G (push1 & F yes -> (!yes U pop1))", 6],
  ["G (push1 & (!pop1 U (push2 & ((!pop1 & !pop2) U down))) -> F (down & F (process2 & F process1)))", 9],
  ["G (push1 & (!pop1 U push2) -> (!pop1 U (!pop2 | G !pop1)))", 5],
])("the negation of %s needs at most the paper's %i states", (text, most) => {
  expect(translate(formulaOf(`!(${text})`), undefined, { buchi: true }).states.length).toBeLessThanOrEqual(
    most,
  );
});
