/** Runs of every algorithm that can be watched, asked for as the labs ask. Between them they reach every line. */
import { GALLERY } from "../engine/syntax/gallery";
import { createCheckingServices } from "../everyKind";
import { check, example, KINDS } from "./subjects";
import { drain } from "../../src/engine/base/steps";
import { formatOf } from "../../src/engine/runtime/manifest";
import { Recorder } from "../../src/engine/runtime/recorder";
import { loadModel } from "../../src/kinds/finite/checking/loading";
import { planRun, watchedRun } from "../../src/kinds/finite/stepper/modelRun";
import { leadsTo } from "../../src/engine/checking/ltl/approach";

const ignore = () => {};
const inGallery = (pattern) => GALLERY.filter(({ name }) => pattern.test(name));
const smv = (body) => ({ name: "m.smv", text: `MODULE main ${body}` });
const kripke = (text) => ({ name: "m.kripke", text });
const action = (body) => ({ name: "m.al", text: `module main() ${body} endmodule` });

async function stepsOf(start) {
  const steps = [];
  await start((event) => steps.push(...(event.steps ?? [])));
  return steps;
}

const RING = "VAR n : 0..3; ASSIGN init(n) := 0; next(n) := n = 1 ? {1, 2} : (n + 1) mod 4;";
const FINITE = [
  smv(`${RING} SPEC (n = 0 <-> EX n = 1) xor (n = 1 | n = 2 & n = 3 -> AX n = 2) SPEC EBF 1..2 n = 2 SPEC E[n < 3 U n = 2]
    INVARSPEC n < 2 INVARSPEC n < 4 COMPUTE MIN[n = 0, n = 3] COMPUTE MAX[n = 2, n = 0] COMPUTE MAX[n = 0, n = 3]
    MUSPEC mu X. n = 2 | EX X MUSPEC nu X. n < 3 & EX X MUSPEC EX (mu X. n = 2 | EX X) & !EX n = 0
    COMPUTE MIN[n = 0, n = 3 & n = 2] CTLSTARSPEC E (G F n = 1) CTLSTARSPEC A (F G (EX n = 1)) LTLSPEC G (n = 1 -> F n = 3)
    LTLSPEC G n < 3 LTLSPEC F n = 3 LTLSPEC F n = 1 LTLSPEC G n < 4 LTLSPEC F G n = 1 LTLSPEC G F n = 1`),
  smv(
    `${RING} FAIRNESS n = 1 FAIRNESS n = 3 SPEC EG n >= 0 SPEC EG n < 3 LTLSPEC F G n = 1 LTLSPEC G F n = 3`,
  ),
  smv(`${RING} COMPASSION (n = 1, n = 2) LTLSPEC G F n = 2 LTLSPEC F G n = 1`),
  smv(
    `VAR n : 0..2; ASSIGN init(n) := 0; next(n) := n = 0 ? {0, 1} : n; FAIRNESS n = 0 FAIRNESS n < 2 SPEC EG n < 2 LTLSPEC F G n < 2`,
  ),
  kripke(
    "init a\na {p}\nb {p}\nc {p, q}\nd {}\na -> a, b, d\nb -> c\nc -> b\nd -> a\nfair c\nctl EG p\nctl AF !p\nctl E[p U q]",
  ),
];

const INFINITE = [
  action(
    "integer x; initial: x = 0; main: x < 3 and x' = x + 1 or x = 3 and x' = 0; spec: AF(x = 3); spec: EF(x = 9); spec: EG(x < 3);",
  ),
  action(
    "integer x; initial: x = 0; main: x' = x + 1; spec: EF(x = 9); spec: not EF(x = 0 - 1); spec: AF(x = 9);",
  ),
  action(
    "integer x, y; initial: x = 0 and y = 0; main: x < 20 and x' = x + 1 and y' = y + 2; spec: AG(2 * y + x < 101);",
  ),
  action("integer x; initial: x = 1; main: x' = 2 * x; spec: AG(x != 8);"),
  action("integer x; initial: x = 0; main: x < 3 and x' = x + 1 or x = 3 and x' = 3; spec: EF(x = 5);"),
];

function methods() {
  for (const { manifest, documents } of KINDS) {
    const few = INFINITE.some(({ name }) => formatOf(manifest, name))
      ? [...documents, ...INFINITE]
      : documents.slice(0, 1);
    for (const document of few)
      for (const method of manifest.methods)
        check(document, { method, steps: true, vacuity: "off", maxWork: 60_000 });
  }
  for (const document of FINITE) check(document, { steps: true });
}

async function details({ stepper }, steps) {
  for (const start of steps.filter(({ nest, depth, sets }) => nest === "enter" && depth === 1 && sets.hold)) {
    const end = steps.find(({ nest, call }) => nest === "leave" && call === start.index);
    const result = end.sets.current.handle;
    for (const direction of ["forward", "backward"])
      for (const form of ["monolithic", "conjunctive", "disjunctive"])
        await stepper.watchDetail({ kind: "image", form, name: "Z", direction, set: result }, ignore);
    const { hold, goal } = start.sets;
    await stepper.watchDetail(
      { ...start, kind: "opposite", hold: hold.handle, goal: goal?.handle, result },
      ignore,
    );
    if (goal || end.sets.current.count === "0" || start.algorithm === "bounded") continue;
    const inner = steps.filter(({ nest, call }) => nest === "enter" && call === start.index).slice(-2);
    const rings = inner.map((first) =>
      [first, ...steps.filter(({ call }) => call === first.index)].map(({ sets }) => sets.current.handle),
    );
    for (const saved of [rings, []])
      await stepper.watchDetail({ kind: "lasso", title: "EG", region: result, rings: saved }, ignore);
  }
}

async function models() {
  for (const document of [...FINITE, ...inGallery(/^abstraction/)]) {
    const services = createCheckingServices();
    const { session, stepper, ltl, explaining, abstraction } = services;
    const { properties } = await session.check(document, { vacuity: "off" }, ignore);
    for (const [index, { logic }] of properties.entries()) {
      const subject = { kind: "property", index };
      for (const way of [{}, { approximate: true }, { fromAnywhere: true }])
        await abstraction.watch({ subject, first: "written", approximate: false, cuts: {}, ...way }, ignore);
      if (logic === "ltl") {
        for (const emptiness of ["emerson-lei", "weak", "l2s", "scc", "nested-dfs"])
          await ltl.watch({ property: index, choice: { emptiness } }, ignore);
      } else if (logic === "ctl") {
        const { states = [] } = await explaining.compareExplicit(index, "reachable");
        await explaining.watchExplicit(
          index,
          "reachable",
          states.map((_, id) => `s${id}`),
          ignore,
        );
        await details(services, await stepsOf((listen) => stepper.watch({ subject }, listen)));
      }
    }
  }
}

function record(loaded, plan) {
  const watched = watchedRun(loaded, plan);
  const recorder = new Recorder(watched.engine, watched);
  drain(recorder.record(watched.steps));
  recorder.takeBatch();
}

/** The lab leaves out the states that a product cannot reach. A check does not, and may find a cycle among them. */
function unreachableCycle() {
  const { loaded } = loadModel(smv("VAR on : boolean; ASSIGN init(on) := FALSE; next(on) := on;"), {});
  const { space } = loaded.system;
  record(loaded, { ...planRun(loaded, null, "all"), steps: leadsTo(space, space.complement(space.initial)) });
}

/** A space that gives up on its fixpoints, as those of infinitely many states do. */
function truncated() {
  for (const [document, formula] of [
    [FINITE[0], "EF n = 3 & EG n < 2"],
    [FINITE[0], "MUSPEC mu X. n = 3 | EX X"],
    [FINITE[1], "EG n < 3"],
  ]) {
    const { loaded } = loadModel(document, {});
    loaded.system.space.approximation = { extrapolate: (_, next) => next, truncates: () => true };
    record(loaded, planRun(loaded, loaded.readQuery(formula).query, "all"));
  }
}

/** The formula's own bits pass the limit on BDD variables. */
async function tooLarge() {
  const { session, ltl } = createCheckingServices();
  session.open(smv("VAR p : boolean; LTLSPEC X X X X X X p"), { maxVariables: 8 });
  await ltl.watch({ property: 0, choice: { product: "tableau" } }, ignore);
}

async function relations() {
  const { bisimulation } = createCheckingServices();
  const [wait, hurry] = ["a -> a, b", "a -> b"].map((edges) =>
    kripke(`init a\na {}\nb {p}\n${edges}\nb -> b`),
  );
  for (const models of [
    [wait, hurry],
    [hurry, wait],
    [wait, wait],
  ])
    for (const challengers of [[0], [0, 1]])
      await bisimulation.watchRelation({ models, challengers, toggled: [] }, ignore);
  for (const model of inGallery(/^bisimulation/))
    await bisimulation.watchRefinement({ model, toggled: [] }, ignore);
}

async function translations() {
  const { automata } = createCheckingServices();
  const text = [
    "F (p & Y q) | F q",
    "p U q",
    "G F p & G F q",
    "F F p & G (q | X !q)",
    "G p & F !p",
    "F G p | G q",
    "p W (q & X p)",
  ].join("\n");
  for (const construction of ["classical", "transitions", "symbolic", "gpvw", "couvreur"])
    for (const index of text.split("\n").keys())
      for (const rewrite of [true, false]) {
        const reductions = { rewrite, prune: true, simulation: true, determinise: true, buchi: true };
        const settings = { construction, mergeStates: true, letterFirst: true, ...reductions };
        await automata.record({ document: { name: "a.ltl", text }, index, settings }, ignore);
      }
}

async function numbers() {
  const { arithmetic } = createCheckingServices();
  for (const document of [
    ...inGallery(/^arithmetic/),
    { name: "a.pres", text: "exists y. x <= 2 * y & z <= 3 * y" },
  ])
    for (const engine of ["automata", "omega"])
      await arithmetic.record({ document, row: 0 }, engine, null, ignore);
  const document = { name: "a.pres", text: "x + y = 3" };
  for (const y of [2n, 3n])
    await arithmetic.run(
      { document, row: 0 },
      new Map([
        ["x", 1n],
        ["y", y],
      ]),
    );
}

async function diagrams() {
  const { obdd } = createCheckingServices();
  const source = {
    kind: "document",
    document: {
      name: "a.bool",
      text: "f := (a & b) | (c & d)\ng := a xor b xor c xor d\nh := !(!a | !b) | (d & c)\nk := a | d",
    },
  };
  const { order } = obdd.open(source).catalogue;
  const fixed = { connective: "∧", variable: "d", value: true, variables: ["b", "d"] };
  for (const algorithm of ["reduce", "count", "ite", "equivalence", "apply", "restrict", "exists", "forall"])
    for (const operands of [
      ["k", "g", "h"],
      ["f", "g", "h"],
      ["f", "h", "g"],
      ["g", "f", "h"],
    ])
      obdd.demonstrate(source, order, { algorithm, operands, ...fixed });
  const comparator = { kind: "document", document: example("obdd/comparator.bool") };
  const { catalogue } = obdd.open(comparator);
  await obdd.watchSifting(
    { source: comparator, order: catalogue.order.toSorted(), shown: catalogue.shown },
    ignore,
  );
}

export const RUNS = {
  methods,
  models,
  truncated,
  unreachableCycle,
  tooLarge,
  relations,
  translations,
  numbers,
  diagrams,
};
