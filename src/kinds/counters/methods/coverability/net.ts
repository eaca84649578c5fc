/**
 * A counter system as a Petri net with transfers. A set of states is a box: a least value for each
 * counter, and a range for each finite variable. What is not monotone, such as a test for zero, is
 * closed upwards, which only adds states (the monotonic abstraction of Abdulla and others).
 */
import { and, atMost, equal, type Formula } from "../../../../engine/arithmetic/formula";
import { number, variable } from "../../../../engine/arithmetic/term";
import type { Budget } from "../../../../engine/base/budget";
import { addWork } from "../../../../engine/base/work";
import type { Polyhedron } from "../../../../engine/arithmetic/polyhedra/polyhedron";
import { updatesOf } from "../../model/affine";
import type { Transition } from "../../model/model";
import type { Move, Pieces } from "../../model/pieces";
import { type Box, boxAround, copyOf, type Demand, isEmptyBox, isSmall, shortfall } from "../boxes";

/** place′ = Σ factor · place + constant */
export interface Flow extends Omit<Demand, "least"> {
  readonly place: number;
  readonly constant: number;
}

export interface Rule {
  readonly transition: Transition;
  readonly box: Box;
  readonly demands: readonly Demand[];
  readonly flows: readonly Flow[];
}

export class Net {
  readonly places: ReadonlyMap<string, number>;
  readonly whole: Box;
  readonly isFinite: readonly boolean[];
  /** That no counter is negative. */
  readonly naturals: Formula;
  readonly rules: Rule[] = [];
  private readonly budget: Budget;

  private constructor(private readonly pieces: Pieces) {
    const { variables } = pieces.system;
    this.budget = pieces.budget;
    this.places = new Map(pieces.names.map((name, place) => [name, place]));
    this.isFinite = variables.map(({ values }) => values !== null);
    this.naturals = and(
      variables.flatMap(({ name, values }) => (values ? [] : [atMost(number(0n), variable(name))])),
    );
    this.whole = {
      low: variables.map(() => 0),
      high: variables.map(({ values }) => (values?.length ?? Infinity) - 1),
    };
  }

  /** The net, or why there is none. No counter may ever be negative. */
  static of(pieces: Pieces): Net | string {
    const net = new Net(pieces);
    for (const move of pieces.moves) {
      const [transition] = move.transitions;
      const flows = net.flowsOf(move);
      if (!flows) return `the updates of ${transition.name} are not sums of counters and small constants`;
      for (const part of move.guard) net.rules.push({ transition, flows, ...net.around(part) });
    }
    return net;
  }

  around(piece: Polyhedron): ReturnType<typeof boxAround> {
    this.budget.countWork(0.1 * this.places.size);
    return boxAround(piece.values(), this.places, this.whole);
  }

  /** The minimal elements within a box that meet the demands, each with all that lies above it. */
  closures(box: Box, demands: readonly Demand[]): Box[] {
    const found: Box[] = [];
    const waiting = isEmptyBox(box) ? [] : [box];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { low, high } = next;
      addWork(0.1 * low.length);
      const unmet = demands.find((demand) => shortfall(demand, low) > 0);
      if (!unmet) {
        found.push({ low, high: high.map((most, place) => (this.isFinite[place] ? most : Infinity)) });
        continue;
      }
      const open = unmet.places.filter((place) => low[place] < high[place]);
      if (open.length === 0) continue;
      // Either the first place that can rise does, or it stays where it is for good.
      const [place] = open;
      const [risen, held] = [copyOf(next), copyOf(next)];
      risen.low[place] +=
        open.length > 1 ? 1 : Math.ceil(shortfall(unmet, low) / unmet.factors[unmet.places.indexOf(place)]);
      held.high[place] = low[place];
      if (risen.low[place] <= high[place]) waiting.push(risen);
      if (open.length > 1) waiting.push(held);
      if (found.length % 256 === 255) this.budget.tick();
    }
    return found;
  }

  /** Boxes that hold every state from which a rule leads into `target`, but for those in `target` itself. */
  predecessors(target: Box, { box: guard, demands, flows }: Rule): Box[] {
    addWork(0.2);
    const helps = ({ place, places, factors, constant }: Flow): boolean =>
      this.isFinite[place] ||
      (target.low[place] > 0 && (constant > 0 || places.some((own, at) => own !== place || factors[at] > 1)));
    if (!flows.some(helps)) return [];
    addWork(0.1 * target.low.length);
    const box = copyOf(target);
    const needs = [...demands];
    for (const { place, places, factors, constant } of flows) {
      const [low, high] = [target.low[place], target.high[place]];
      if (this.isFinite[place] && (constant < low || constant > high)) return [];
      if (low > constant) needs.push({ places, factors, least: low - constant });
      box.low[place] = 0;
      box.high[place] = this.whole.high[place];
    }
    guard.low.forEach((low, place) => {
      box.low[place] = Math.max(box.low[place], low);
      box.high[place] = Math.min(box.high[place], guard.high[place]);
    });
    return this.closures(box, needs);
  }

  formulaOf({ low, high }: Box): Formula {
    return and(
      this.pieces.names.flatMap((name, place) => {
        if (low[place] === 0 && high[place] === this.whole.high[place]) return [];
        const [own, least] = [variable(name), number(BigInt(low[place]))];
        if (low[place] === high[place]) return [equal(own, least)];
        return [
          atMost(least, own),
          ...(this.isFinite[place] ? [atMost(own, number(BigInt(high[place])))] : []),
        ];
      }),
    );
  }

  private flowsOf({ transitions, updates }: Move): Flow[] | null {
    const written = updatesOf(transitions[0]);
    if (!updates || !written) return null;
    const flows: Flow[] = [];
    for (const [name, special] of updates) {
      const place = this.places.get(name) ?? 0;
      const { coefficients, constant } = this.isFinite[place] ? (written.get(name) ?? special) : special;
      const places = Array.from(coefficients.keys(), (other) => this.places.get(other) ?? 0);
      if (!isSmall(constant) || [...coefficients.values()].some((factor) => factor < 0n || !isSmall(factor)))
        return null;
      if (places.some((other) => this.isFinite[other] || this.isFinite[place])) return null;
      flows.push({
        place,
        places,
        factors: Array.from(coefficients.values(), Number),
        constant: Number(constant),
      });
    }
    return flows;
  }
}
