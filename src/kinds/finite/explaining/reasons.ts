/** The evidence for one CTL formula on a loaded model, piece by piece, in concrete states. */
import { counted, formatCount } from "../../../engine/base/numbers";
import type { Bdd } from "../../../engine/bdd/manager";
import type { Claim } from "../../../engine/checking/counterexample";
import {
  FAIR,
  isQuantified,
  isTemporal,
  patternOf,
  statesWith,
  type Labelling,
  type Literal,
  type PathEvidence,
  type SetEvidence,
} from "../../../engine/checking/evidence/claims";
import { explain, stateSubformulasOf } from "../../../engine/checking/evidence/explain";
import type { Search } from "../../../engine/checking/paths";
import type { Quantified } from "../../../engine/logic/ctl";
import type { Formula } from "../../../engine/logic/formula";
import type { Expression } from "../model/expression";
import { formatValue } from "../model/model";
import type { SymbolicSystem } from "../symbolic/system";
import { Witness } from "../symbolic/witness";
import { replay, traceOf, valuationOf } from "../checking/traces";
import type { Piece, Support } from "./evidenceTypes";
import { describeSet, neededIn, sortedPage, statesOfSet } from "./members";
import { fairnessRows } from "./rows";
import * as words from "./sentences";
import type { Ending } from "../../../engine/runtime/reportTypes";
import type { Goal } from "../../../engine/runtime/reportTypes";

type Stated = Literal<Expression>;

/** How many of a support's states are offered, and how many of a trap's are listed. */
const MAX_OFFERED_STATES = 50;
const MAX_LISTED_STATES = 8;
/** A least closed set costs a search of its own, which on a large model could outlast the check. */
const SMALL_MODEL = 100_000n;
const MAX_ROUNDS = 500;

export class Reasons {
  private readonly nodes: readonly Formula<Expression>[];
  private readonly maxRounds: number;
  /** What the paths that count are called. */
  private readonly counting: words.Counting;

  constructor(
    private readonly system: SymbolicSystem,
    readonly labelling: Labelling<Bdd, Expression>,
    readonly formula: Formula<Expression>,
  ) {
    const { space, fair } = labelling;
    this.nodes = stateSubformulasOf(formula);
    this.maxRounds = system.count(space.all) <= SMALL_MODEL ? MAX_ROUNDS : 0;
    this.counting = space.justice.length > 0 ? "fair" : space.equal(fair, space.all) ? "all" : "infinite";
  }

  /** The initial states by what the formula is in them, the false ones first; then those that are not judged. */
  roots(): Support[] {
    const { space, fair } = this.labelling;
    const judged = space.intersect(space.initial, fair);
    const total = this.system.count(space.initial);
    const literals = [false, true].map((value) => ({ formula: this.formula, value }));
    return [...literals, { formula: FAIR, value: false }].flatMap((literal) => {
      const among = literal.formula === FAIR ? space.initial : judged;
      const states = space.intersect(among, statesWith(this.labelling, literal));
      const count = this.system.count(states);
      const share = `${count === total ? "all" : `${formatCount(count)} of`} ${counted(total, "initial state")}`;
      return count === 0n
        ? []
        : [this.support(literal, states, total === 1n ? "at the start" : `in ${share}`)];
    });
  }

  /** Null if the goal is not so. A set's members start at `offset`. */
  *piece({ node, value, state: values }: Goal, offset = 0n): Search<Piece | null> {
    const { system, labelling } = this;
    const literal = { formula: node < 0 ? FAIR : this.nodes[node], value };
    const state = system.singleton(valuationOf(system.model, values));
    if (!literal.formula || !system.bdd.intersects(state, statesWith(labelling, literal))) return null;
    const evidence = yield* explain(labelling, literal, state, this.maxRounds);
    if (evidence.kind === "parts") return this.ofParts(literal, evidence.parts, state);
    const formula = literal.formula as Quantified<Expression>;
    return evidence.kind === "path" ? this.ofPath(formula, evidence) : this.ofSet(formula, evidence, offset);
  }

  *ending({ state, ...literal }: Claim<Bdd, Expression>): Search<Ending | undefined> {
    const { formula } = literal;
    if (!isQuantified(formula)) return undefined;
    const pattern = patternOf(formula);
    const goal = { node: this.nodes.indexOf(formula), value: literal.value, state: this.listed(state, 1)[0] };
    const clause = words.noPathClause(formula, pattern, this.counting);
    const sentence = `In the last state ${words.claim(literal)}: from there ${clause}.`;
    if (pattern.kind !== "U" || pattern.bounds) return { goal, sentence };
    const evidence = (yield* explain(this.labelling, literal, state, this.maxRounds)) as SetEvidence<
      Bdd,
      Expression
    >;
    const states = statesOfSet(this.labelling.space, evidence);
    const { count, formula: short } = describeSet(this.system, this.labelling.space, evidence, 0n, 0);
    const trap = { count, formula: short, states: this.listed(states, MAX_LISTED_STATES) };
    return { goal, sentence: `${sentence} ${this.whyNone(formula, evidence, BigInt(count))}`, trap };
  }

  private ofParts(literal: Stated, parts: readonly Stated[], state: Bdd): Piece {
    const { formula, value } = literal;
    const supports = parts.map((part) => this.support(part, state, ""));
    if (parts.length > 0)
      return { kind: "parts", title: "", sentence: words.partsSentence(literal, parts), supports };
    const { bdd, layout, model } = this.system;
    const named = model.namedStates?.get(String(this.system.states(state, 0n, 1)[0][0]));
    if (named && formula.kind === "atom") {
      const sentence = `${words.claim(literal)} here, where the labels are \`{${named.labels.join(", ")}}\`.`;
      return { kind: "parts", title: "", sentence, supports };
    }
    const holds = formula.kind === "atom" ? this.system.encode(formula.atom) : null;
    const title =
      holds === null ? "" : (Witness.of(layout, state)?.explain(value ? holds : bdd.not(holds)) ?? "");
    const sentence = `${words.claim(literal)} ${title ? `here, where \`${title}\`` : "in every state"}.`;
    return { kind: "parts", title, sentence, supports };
  }

  private ofPath(formula: Quantified<Expression>, evidence: PathEvidence<Bdd, Expression>): Piece {
    const { system, labelling } = this;
    const { visits, loopStart } = evidence.path;
    const segments = evidence.segments.filter((segment) => this.isWorthShowing(segment));
    const positions = ({ first, last }: (typeof segments)[number]): number[] =>
      [...visits.keys()].slice(first, last + 1);
    const claims = segments.flatMap((segment) =>
      positions(segment).map((at) => ({ ...segment, state: visits[at].state })),
    );
    const execution = replay(system, evidence.path, claims, "anywhere");
    const rows = segments.map((segment) => {
      const states = statesWith(labelling, { formula: segment.formula, value: true });
      const values = execution.states.map((state) => formatValue(system.contains(states, state)));
      return {
        label: words.textOf(segment.formula),
        span: segment.formula.span,
        values,
        marked: positions(segment),
      };
    });
    const trace = traceOf(system.model, execution);
    const supports = segments.map((segment) => {
      const { first, last } = segment;
      const where =
        loopStart !== null
          ? "at every step"
          : first === last
            ? `at step ${first}`
            : `at steps ${first}–${last}`;
      const states = trace.states.slice(first, Math.min(last + 1, first + MAX_OFFERED_STATES));
      return { ...this.statement(segment), where, count: String(last + 1 - first), states };
    });
    return {
      kind: "path",
      title: `a ${loopStart === null ? "path" : "lasso"} of ${counted(visits.length, "state")}`,
      sentence: words.witnessSentence(formula, patternOf(formula), evidence, this.counting),
      trace,
      rows: [...rows, ...fairnessRows(system.model, execution)],
      supports,
    };
  }

  private ofSet(
    formula: Quantified<Expression>,
    evidence: SetEvidence<Bdd, Expression>,
    offset: bigint,
  ): Piece {
    const { system, labelling } = this;
    const set = describeSet(system, labelling.space, evidence, offset);
    const total = system.count(statesOfSet(labelling.space, evidence));
    const supports = neededIn(labelling.space, evidence)
      .filter(({ literal }) => this.isWorthShowing(literal))
      .map(({ literal, states }) => {
        const count = system.count(states);
        const where =
          total === 1n ? "" : count === total ? "in all of them" : `in ${formatCount(count)} of them`;
        return this.support(literal, states, where);
      });
    const clause = words.noPathClause(formula, patternOf(formula), this.counting);
    const shape = { closed: "a closed set of", ranked: "a ranking of", steps: "all paths, through" }[
      evidence.kind
    ];
    const title = `${shape} ${counted(total, "state")}`;
    return {
      ...set,
      title,
      sentence: `From here ${clause}. ${this.whyNone(formula, evidence, total)}`,
      supports,
    };
  }

  private whyNone(
    formula: Quantified<Expression>,
    evidence: SetEvidence<Bdd, Expression>,
    count: bigint,
  ): string {
    switch (evidence.kind) {
      case "closed":
        return words.closedSentence(
          patternOf(formula),
          count,
          evidence.regions.some(({ role }) => role === "unfair"),
        );
      case "ranked":
        return words.rankedSentence(
          evidence.ranks.length,
          evidence.ranks.some(({ starves }) => starves),
        );
      case "steps":
        return `These are all the states that paths can be in, step by step${evidence.cut ? ", as far as they are listed" : ""}.`;
    }
  }

  /** Not the constant inside `FAIR`, nor `FAIR` where every path counts. */
  private isWorthShowing({ formula }: Stated): boolean {
    return formula === FAIR ? this.counting !== "all" : this.nodes.includes(formula);
  }

  private statement({ formula, value }: Stated): Omit<Support, "where" | "count" | "states"> {
    const text = words.textOf(formula);
    return {
      node: this.nodes.indexOf(formula),
      value,
      text,
      span: formula.span,
      temporal: isTemporal(formula),
    };
  }

  private support(literal: Stated, states: Bdd, where: string): Support {
    const count = String(this.system.count(states));
    // An implication says most where its premise holds, so those states come first.
    const { formula } = literal;
    const { space } = this.labelling;
    const first =
      formula.kind === "implies"
        ? statesWith(this.labelling, { formula: formula.left, value: true })
        : space.all;
    const offered = [space.intersect(states, first), space.difference(states, first)].flatMap((some) =>
      this.listed(some, MAX_OFFERED_STATES),
    );
    return { ...this.statement(literal), where, count, states: offered.slice(0, MAX_OFFERED_STATES) };
  }

  private listed(states: Bdd, limit: number): Support["states"] {
    return sortedPage(this.system, states, 0n, limit);
  }
}
