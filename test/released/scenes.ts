import { input } from "./release";

const gate = { name: "gate.kripke", text: input("gate.kripke") };
const bisimulation = { tab: "bisimulation", other: gate };
const moves = ["0", "1", "2"].map((floor) => ({ state: { floor, up: "TRUE" }, inputs: {}, mover: null }));

type Scene = [input: string, shown: object, present?: string[]];

/**
 * What the released page is brought to show, before it is asked for a link: an input, the fields of `shown`, and the
 * panes to present. The name of a scene is the name of its document. Each group is opened in one page.
 */
export const SCENES: Record<string, Record<string, Scene>> = {
  models: {
    steps: ["lift.smv", { property: 5, step: 3, side: "table", strip: true, universe: "all" }],
    reachable: ["lift.smv", { property: "reachable", step: "last", side: "chart" }],
    formula: [
      "lift.smv",
      { formula: "EF floor = 2", step: 2, lens: { kind: "projection", variables: ["up"] } },
    ],
    image: [
      "lift.smv",
      { property: 5, step: 3, detail: { kind: "image", form: "monolithic" }, detailStep: 2 },
    ],
    evidence: ["lift.smv", { property: 2, tab: "counterexample", position: 2, subformulas: true }],
    unfolding: [
      "door.kripke",
      { property: 2, tab: "counterexample", unfolding: { focus: "0.0", open: ["0", "0.0"] } },
    ],
    explanation: ["lift.smv", { property: 3, tab: "explanation", position: 3 }],
    product: ["lift.smv", { property: 3, tab: "product", product: "log", emptiness: "emerson-lei", step: 2 }],
    comparison: [
      "lift.smv",
      { property: 3, tab: "comparison", axis: "checks", measure: "peakNodes", race: true },
    ],
    explicit: ["door.kripke", { property: 1, tab: "explicit", step: 3 }],
    draw: ["door.kripke", { tab: "draw" }],
    cost: ["lift.smv", { tab: "cost" }],
    walk: ["lift.smv", { tab: "simulator", walk: { moves, position: 1, watches: ["floor > 0"] } }],
    bdds: ["lift.smv", { tab: "bdds", order: ["up"], checkOrder: ["up", "floor"], table: true }],
    pins: ["lift.smv", { tab: "bdds", view: "compare", pins: [{ name: "mine", order: ["up"] }] }],
    cegar: [
      "lights.kripke",
      {
        tab: "abstraction",
        checkMethod: "cegar",
        graphs: "abstract",
        beside: "preserved",
        property: 1,
        splits: { 1: "bad" },
        step: 4,
      },
    ],
    guards: [
      "lift.smv",
      {
        property: 4,
        tab: "abstraction",
        abstraction: "atoms",
        follow: "anywhere",
        edges: "approximated",
        step: 2,
      },
    ],
    relation: ["door.kripke", { ...bisimulation, relation: "simulates", unobserved: ["open"], step: 2 }],
    game: [
      "door.kripke",
      { ...bisimulation, relating: "game", role: "defender", gameMoves: [{ side: 1, state: 0 }] },
    ],
    quotient: [
      "door.kripke",
      { tab: "bisimulation", relating: "minimise", quotientLabels: ["closed"], step: 2 },
    ],
  },
  calculators: {
    diagram: ["pairs.bool", { functions: ["f"], table: true, modelsOnly: true, assignment: [["a", true]] }],
    growth: ["pairs.bool", { view: "compare", parameter: "m", scale: "linear" }],
    orders: ["clauses.cnf", { view: "survey" }],
    sifting: ["pairs.bool", { view: "sifting", step: 3 }],
    apply: [
      "pairs.bool",
      { view: "algorithms", algorithm: { algorithm: "restrict", variable: "x", value: false }, step: 3 },
    ],
    translation: [
      "three.ltl",
      { property: 2, view: "steps", settings: { construction: "gpvw", buchi: true }, step: 3 },
    ],
    word: ["three.ltl", { view: "word", word: { items: [["p"], [], ["q"]], loopStart: 1 }, position: 2 }],
    implication: ["three.ltl", { property: 2, view: "compare" }],
    imported: ["often.hoa", { table: true }],
    digits: ["stamps.pres", { part: 1, view: "digits", numbers: { x: "2", y: "1" } }],
    plot: ["halves.pres", { view: "plot", axes: ["z", "x"], shadows: true }],
    omega: ["stamps.pres", { view: "steps", construction: "omega", eliminate: "x", step: 2 }],
    engines: ["stamps.pres", { view: "engines", family: "coins" }],
    circuit: ["odd.smt2", { view: "circuit" }],
  },
  counters: {
    sides: ["debt.fst", { naturals: true, step: 2 }],
    method: [
      "tank.fst",
      { view: "steps", method: "iteration", axes: ["spare", "level"], control: 1, step: 3 },
    ],
    run: ["debt.fst", { view: "counterexample", position: 1 }],
    system: ["tank.fst", { property: 2, view: "system" }],
    cover: ["desks.spec", { step: 2 }],
    invariant: ["desks.spec", { view: "invariant" }],
    flat: ["shelf.al", { property: 3, view: "flat" }],
    predicates: ["shelf.al", { view: "abstraction", step: 2 }],
  },
  presentations: {
    "present-first": ["lift.smv", { property: 5, step: 2 }, []],
    "present-code": ["lift.smv", { property: 5, step: 2 }, ["States", "Pseudo-code"]],
    "present-text": ["pairs.bool", {}, ["Editor", "Diagram"]],
    "present-sides": ["debt.fst", { step: 2 }, ["Widening", "Acceleration"]],
    "present-run": ["debt.fst", { view: "counterexample" }, ["Counterexample"]],
  },
  course: {
    question: ["week.exercise", { question: 3 }],
  },
};
