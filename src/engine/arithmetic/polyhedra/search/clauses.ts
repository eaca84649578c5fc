/**
 * Chooses which side of each disjunction to try: conflict-driven clause learning, with two watched
 * literals, first unique implication points, and a move-to-front order of decisions. Variable v has
 * the literals 2v and, negated, 2v + 1.
 */
import type { Budget } from "../../../base/budget";
import type { Steps } from "../../../base/steps";
import { addWork } from "../../../base/work";

/** What the literals mean. A clash is a list of true literals that cannot hold together. */
export interface Theory {
  /** Hears each literal that becomes true, with its position among them. */
  assume(literal: number, position: number): number[] | null;
  /** Forgets the literals from `position` on. */
  retract(position: number): void;
  check(): Steps<number[] | null, undefined>;
  /** The value that would cost the theory nothing, if it has a view. */
  preference(variable: number): boolean | undefined;
}

export const negate = (literal: number): number => literal ^ 1;

const RESTART_CONFLICTS = 100;
const NONE = -1;

export class Clauses {
  /** By literal: 1 if true, −1 if false, 0 if open. */
  private readonly values: number[] = [];
  private readonly watches: number[][][] = [];
  private readonly levels: number[] = [];
  private readonly reasons: (number[] | null)[] = [];
  private readonly phases: boolean[] = [];
  private readonly trail: number[] = [];
  private readonly levelStarts: number[] = [];
  private readonly learnt: number[][] = [];
  private learntLimit = 4000;
  private propagated = 0;
  private refuted = false;
  // The order of decisions, as a linked list. No variable newer than `cursor` is open.
  private readonly older: number[] = [];
  private readonly newer: number[] = [];
  private readonly stamps: number[] = [];
  private newest = NONE;
  private cursor = NONE;
  private clock = 0;

  constructor(
    private readonly theory: Theory,
    private readonly budget: Budget,
  ) {}

  /** The positive literal of a new variable. */
  fresh(): number {
    const variable = this.levels.push(0) - 1;
    this.values.push(0, 0);
    this.watches.push([], []);
    this.reasons.push(null);
    this.phases.push(false);
    this.enqueue(variable);
    this.cursor = variable;
    return 2 * variable;
  }

  isTrue(literal: number): boolean {
    return this.values[literal] > 0;
  }

  /** Takes back every decision. */
  add(literals: readonly number[]): void {
    this.backtrack(0);
    const open = new Set(literals.filter((literal) => this.values[literal] >= 0));
    const clause = [...open];
    if (clause.some((literal) => this.isTrue(literal) || open.has(negate(literal)))) return;
    if (clause.length === 0) this.refuted = true;
    else if (clause.length === 1) this.assign(clause[0], null);
    else this.watch(clause);
  }

  /** Goes on until every variable has a value that the clauses and the theory allow, or none can. */
  *solve(): Steps<boolean, undefined> {
    for (let round = 1, conflicts = 0, patience = RESTART_CONFLICTS; !this.refuted; round++) {
      if (round % 64 === 0) {
        this.budget.tick();
        yield;
      }
      const conflict = this.propagate() ?? (yield* this.theory.check())?.map(negate);
      if (conflict) {
        this.learn(conflict);
        if (++conflicts < patience) continue;
        [conflicts, patience] = [0, patience * 1.1];
        this.restart();
        continue;
      }
      while (this.cursor !== NONE && this.values[2 * this.cursor] !== 0)
        this.cursor = this.older[this.cursor];
      if (this.cursor === NONE) return true;
      this.levelStarts.push(this.trail.length);
      const value = this.theory.preference(this.cursor) ?? this.phases[this.cursor];
      this.assign(2 * this.cursor + (value ? 0 : 1), null);
    }
    return false;
  }

  private watch(clause: number[]): void {
    this.watches[clause[0]].push(clause);
    this.watches[clause[1]].push(clause);
  }

  private assign(literal: number, reason: number[] | null): void {
    this.values[literal] = 1;
    this.values[negate(literal)] = -1;
    this.levels[literal >> 1] = this.levelStarts.length;
    this.reasons[literal >> 1] = reason;
    this.trail.push(literal);
  }

  /** Gives a clause whose literals are all false, if it meets one. */
  private propagate(): number[] | null {
    const { values } = this;
    while (this.propagated < this.trail.length) {
      const clash = this.theory.assume(this.trail[this.propagated], this.propagated);
      if (clash) return clash.map(negate);
      const failed = negate(this.trail[this.propagated++]);
      const watching = this.watches[failed];
      addWork(0.3 + 0.05 * watching.length);
      for (let index = watching.length - 1; index >= 0; index--) {
        const clause = watching[index];
        if (clause.length > 0) {
          if (clause[0] === failed) [clause[0], clause[1]] = [clause[1], failed];
          if (values[clause[0]] > 0) continue;
          let other = 2;
          while (other < clause.length && values[clause[other]] < 0) other++;
          if (other === clause.length) {
            if (values[clause[0]] < 0) return clause;
            this.assign(clause[0], clause);
            continue;
          }
          [clause[1], clause[other]] = [clause[other], failed];
          this.watches[clause[1]].push(clause);
        }
        watching[index] = watching[watching.length - 1];
        watching.pop();
      }
    }
    return null;
  }

  private learn(conflict: readonly number[]): void {
    const levelOf = (literal: number): number => this.levels[literal >> 1];
    const level = conflict.reduce((highest, literal) => Math.max(highest, levelOf(literal)), 0);
    this.refuted = level === 0;
    if (this.refuted) return;
    const seen = new Set<number>();
    const earlier: number[] = [];
    let position = this.trail.length;
    for (let open = 0, clause = conflict; ;) {
      for (const literal of clause) {
        if (seen.has(literal >> 1) || levelOf(literal) === 0) continue;
        seen.add(literal >> 1);
        if (levelOf(literal) === level) open++;
        else earlier.push(literal);
      }
      do position--;
      while (!seen.has(this.trail[position] >> 1));
      if (--open === 0) break;
      clause = this.reasons[this.trail[position] >> 1] ?? [];
    }
    addWork(seen.size);
    const isImplied = (literal: number): boolean =>
      this.reasons[literal >> 1]?.every((cause) => seen.has(cause >> 1) || levelOf(cause) === 0) ?? false;
    const rest = earlier.filter((literal) => !isImplied(literal)).sort((a, b) => levelOf(b) - levelOf(a));
    const clause = [negate(this.trail[position]), ...rest];
    this.backtrack(rest.length > 0 ? levelOf(rest[0]) : 0);
    for (const variable of [...seen].sort((a, b) => this.stamps[a] - this.stamps[b]))
      this.moveToFront(variable);
    this.cursor = this.newest;
    if (rest.length > 0) this.watch(clause);
    if (rest.length > 2) this.learnt.push(clause);
    this.assign(clause[0], clause);
  }

  /** Also forgets the longer half of too many learnt clauses, by emptying them. */
  private restart(): void {
    this.backtrack(0);
    if (this.learnt.length < this.learntLimit) return;
    this.learnt.sort((a, b) => a.length - b.length);
    for (const clause of this.learnt.splice(this.learnt.length >> 1)) clause.length = 0;
    this.learntLimit *= 1.1;
  }

  private backtrack(level: number): void {
    if (level >= this.levelStarts.length) return;
    const [position] = this.levelStarts.splice(level);
    for (const literal of this.trail.splice(position)) {
      const variable = literal >> 1;
      this.values[literal] = this.values[negate(literal)] = 0;
      this.phases[variable] = literal % 2 === 0;
      if (this.cursor === NONE || this.stamps[variable] > this.stamps[this.cursor]) this.cursor = variable;
    }
    this.propagated = Math.min(this.propagated, position);
    this.theory.retract(position);
  }

  private moveToFront(variable: number): void {
    if (variable === this.newest) return;
    const [before, after] = [this.older[variable], this.newer[variable]];
    this.older[after] = before;
    if (before !== NONE) this.newer[before] = after;
    this.enqueue(variable);
  }

  private enqueue(variable: number): void {
    this.older[variable] = this.newest;
    this.newer[variable] = NONE;
    if (this.newest !== NONE) this.newer[this.newest] = variable;
    this.newest = variable;
    this.stamps[variable] = ++this.clock;
  }
}
