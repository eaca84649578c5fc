/**
 * Whether bounds have a rational solution: the simplex method in the form of Dutertre and de Moura,
 * where bounds come and go cheaply and a failure names the few that clash. It is exact. Variables
 * outside the basis stay at integers, so a row needs one denominator and there are no fractions.
 */
import type { Budget } from "../../base/budget";
import type { Steps } from "../../base/steps";
import { addWork } from "../../base/work";
import { floorDiv, gcd } from "../integers";
import type { Interval } from "./bounds";
import { nearest } from "./linear";

interface Limit {
  readonly value: bigint;
  readonly reason: number;
}

/** A variable, or a form over variables. */
export interface Unknown {
  readonly index: number;
  low: Limit | null;
  high: Limit | null;
  /** The value is numerator / denominator. */
  numerator: bigint;
  denominator: bigint;
  /** In the basis: denominator · this = Σ factor · other. */
  row: Map<Unknown, bigint> | null;
  /** Outside the basis: those in whose rows it stands. */
  readonly users: Set<Unknown>;
}

/** After so many pivots in one check, Bland's rule takes over, which cannot cycle. */
const FREE_PIVOTS = 1000;

export class Simplex {
  private readonly variables = new Map<string, Unknown>();
  private readonly forms = new Map<string, Unknown>();
  /** Includes every member of the basis that is out of its bounds. */
  private readonly suspects = new Set<Unknown>();
  private readonly trail: { unknown: Unknown; low: Limit | null; high: Limit | null }[] = [];
  private count = 0;

  constructor(private readonly budget: Budget) {}

  variable(name: string): Unknown {
    const unknown = this.variables.get(name) ?? this.create();
    this.variables.set(name, unknown);
    return unknown;
  }

  unknownOf({ key, form }: Interval): Unknown {
    if (form.names.length === 1) return this.variable(form.names[0]);
    const known = this.forms.get(key);
    if (known) return known;
    const parts = form.names.map((name) => this.variable(name));
    const unknown = this.create();
    this.forms.set(key, unknown);
    unknown.row = new Map(parts.map((part, index) => [part, form.factors[index]]));
    for (const part of parts) part.users.add(unknown);
    for (const part of parts) if (part.row) this.expand(unknown, part);
    this.settle(unknown);
    return unknown;
  }

  get mark(): number {
    return this.trail.length;
  }

  /** Takes back the bounds set since `mark`. */
  undo(mark: number): void {
    for (const { unknown, low, high } of this.trail.splice(mark).reverse()) {
      unknown.low = low;
      unknown.high = high;
    }
  }

  /** Sets a bound. Gives the reasons of two bounds if they contradict each other. */
  limit(unknown: Unknown, side: "low" | "high", value: bigint, reason: number): number[] | null {
    const { low, high } = unknown;
    const isBeyond = (other: bigint): boolean => (side === "low" ? value > other : value < other);
    const [same, facing] = side === "low" ? [low, high] : [high, low];
    if (same && !isBeyond(same.value)) return null;
    if (facing && isBeyond(facing.value)) return [reason, facing.reason];
    this.trail.push({ unknown, low, high });
    unknown[side] = { value, reason };
    if (unknown.row) this.suspects.add(unknown);
    else if (isBeyond(unknown.numerator)) this.move(unknown, value);
    return null;
  }

  /** Null if the bounds have a solution, and otherwise the reasons of some that have none. */
  *check(): Steps<number[] | null, undefined> {
    for (let pivots = 1; ; pivots++) {
      const leaving = this.violated(pivots > FREE_PIVOTS);
      if (!leaving?.row) return null;
      const rises = leaving.low !== null && leaving.numerator < leaving.low.value * leaving.denominator;
      const goal = (rises ? leaving.low : leaving.high) as Limit;
      addWork(10 + 0.5 * leaving.row.size);
      const reasons = [goal.reason];
      let entering: Unknown | null = null;
      let least = Infinity;
      for (const [other, factor] of leaving.row) {
        const stop = factor > 0n === rises ? other.high : other.low;
        if (stop?.value === other.numerator) {
          reasons.push(stop.reason);
          continue;
        }
        // Few rows should change, and by little.
        const cost = pivots > FREE_PIVOTS ? other.index : other.users.size / Math.abs(Number(factor));
        if (!entering || cost < least) [entering, least] = [other, cost];
      }
      if (!entering) return reasons;
      this.pivot(leaving, leaving.row, entering, goal.value);
      if (pivots % 8 !== 0) continue;
      this.budget.tick();
      yield;
    }
  }

  /** A variable whose value is no integer, with the integer below. `turn` varies the choice. */
  fractional(turn: number): { name: string; floor: bigint } | null {
    const all = [...this.variables].filter(
      ([, { numerator, denominator }]) => numerator % denominator !== 0n,
    );
    if (all.length === 0) return null;
    const boxed = all.filter(([, { low, high }]) => low && high);
    const choices = boxed.length > 0 ? boxed : all;
    const [name, { numerator, denominator }] = choices[turn % choices.length];
    return { name, floor: floorDiv(numerator, denominator) };
  }

  /** The solution, rounded. */
  point(): Map<string, bigint> {
    return new Map(Array.from(this.variables, ([name, at]) => [name, nearest(at.numerator, at.denominator)]));
  }

  private create(): Unknown {
    addWork(1);
    const index = this.count++;
    return { index, low: null, high: null, numerator: 0n, denominator: 1n, row: null, users: new Set() };
  }

  /** The member of the basis that is farthest out of its bounds, or else the first that is out. */
  private violated(first: boolean): Unknown | null {
    let worst: Unknown | null = null;
    let most = 0;
    for (const suspect of this.suspects) {
      const { low, high, numerator, denominator, row } = suspect;
      let excess = low ? low.value * denominator - numerator : 0n;
      if (high && excess <= 0n) excess = numerator - high.value * denominator;
      if (!row || excess <= 0n) {
        this.suspects.delete(suspect);
        continue;
      }
      // Floats only guide the choice.
      let squares = 0;
      addWork(0.5 + 0.02 * row.size);
      if (!first) for (const factor of row.values()) squares += Number(factor) ** 2;
      const distance = first ? -suspect.index : Number(excess) / Math.sqrt(squares);
      if (!worst || distance > most) [worst, most] = [suspect, distance];
    }
    return worst;
  }

  private move(unknown: Unknown, value: bigint): void {
    addWork(0.1 * unknown.users.size);
    for (const user of unknown.users) {
      user.numerator += (user.row?.get(unknown) ?? 0n) * (value - unknown.numerator);
      this.suspects.add(user);
    }
    unknown.numerator = value;
  }

  private pivot(leaving: Unknown, row: Map<Unknown, bigint>, entering: Unknown, value: bigint): void {
    const pivot = row.get(entering) ?? 0n;
    const sign = pivot < 0n ? -1n : 1n;
    for (const other of row.keys()) other.users.delete(leaving);
    row.delete(entering);
    for (const [other, factor] of row) row.set(other, -sign * factor);
    row.set(leaving, sign * leaving.denominator);
    for (const other of row.keys()) other.users.add(entering);
    leaving.row = null;
    leaving.numerator = value;
    leaving.denominator = 1n;
    entering.row = row;
    entering.denominator = sign * pivot;
    this.settle(entering);
    for (const user of entering.users) {
      this.expand(user, entering);
      this.settle(user);
    }
  }

  /** Puts the row of `part` for it in the row of `user`. */
  private expand(user: Unknown, part: Unknown): void {
    const { row } = user;
    if (!row || !part.row) return;
    addWork(0.07 * (row.size + part.row.size));
    const times = row.get(part) ?? 0n;
    row.delete(part);
    part.users.delete(user);
    if (part.denominator !== 1n) for (const [other, factor] of row) row.set(other, factor * part.denominator);
    user.denominator *= part.denominator;
    for (const [other, factor] of part.row) {
      const total = (row.get(other) ?? 0n) + times * factor;
      if (total === 0n) {
        row.delete(other);
        other.users.delete(user);
      } else {
        row.set(other, total);
        other.users.add(user);
      }
    }
  }

  /** Cancels a changed row, and works out its value. */
  private settle(unknown: Unknown): void {
    const { row } = unknown;
    if (!row) return;
    addWork(0.1 * row.size);
    let common = unknown.denominator;
    for (const factor of row.values()) if (common !== 1n) common = gcd(factor, common);
    if (common !== 1n) for (const [other, factor] of row) row.set(other, factor / common);
    unknown.denominator /= common;
    unknown.numerator = 0n;
    for (const [other, factor] of row) unknown.numerator += factor * other.numerator;
    this.suspects.add(unknown);
  }
}
