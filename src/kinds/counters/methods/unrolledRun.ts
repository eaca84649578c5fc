/** The constraints on a run that is offered transitions one after another, and may fire or skip each. */
import { and, atMost, equal, type Formula, or } from "../../../engine/arithmetic/formula";
import { formulaOfUnion } from "../../../engine/arithmetic/polyhedra/polyhedron";
import {
  add,
  number,
  scale,
  type Term,
  type Valuation,
  valueOf,
  variable,
} from "../../../engine/arithmetic/term";
import { compose, shiftBy, substituted, translationOf, type Updates } from "../model/affine";
import type { Segment } from "../model/execution";
import { primed } from "../model/model";
import type { Move } from "../model/pieces";

const [ZERO, ONE] = [number(0n), number(1n)];

export class UnrolledRun {
  readonly constraints: Formula[] = [];
  /** The current state, in terms of the first one and the choices since. */
  state: Updates = new Map();
  private readonly offers: { move: Move; times: Term; after: Updates }[] = [];

  constructor(private readonly names: readonly string[]) {}

  offer(move: Move): void {
    const amounts = move.updates && translationOf(move.updates);
    const isConvex = move.guard.every((part) => [...part.values()].every(({ kind }) => kind === "interval"));
    if (!amounts || !isConvex) return this.offerOnce(move);
    for (const part of amounts.size > 0 ? move.guard : []) {
      const times = variable(`#${this.offers.length}`);
      const guard = formulaOfUnion([part]);
      const last = compose(this.state, shiftBy(amounts, add(times, scale(ONE, -1n))));
      const fires = and([substituted(guard, this.state), substituted(guard, last)]);
      this.constraints.push(atMost(ZERO, times), or([atMost(times, ZERO), fires]));
      this.state = compose(this.state, shiftBy(amounts, times));
      this.offers.push({ move, times, after: this.state });
    }
  }

  segmentsAt(values: Valuation): Segment[] {
    return this.offers.map(({ move, times, after }) => ({
      transitions: move.transitions,
      times: valueOf(times, values),
      end: new Map(this.names.map((name) => [name, valueOf(after.get(name) ?? variable(name), values)])),
    }));
  }

  private offerOnce(move: Move): void {
    const { updates } = move;
    const times = variable(`#${this.offers.length}`);
    const changed = updates ? [...updates.keys()] : this.names;
    const next = new Map(changed.map((name) => [name, variable(`${name}#${this.offers.length}`)]));
    const both = new Map([
      ...this.state,
      ...Array.from(next, ([name, term]) => [primed(name), term] as const),
    ]);
    const effects = Array.from(updates ?? [], ([name, term]) => equal(variable(primed(name)), term));
    const fires = and([equal(times, ONE), formulaOfUnion(move.guard), ...effects]);
    const rests = and([
      equal(times, ZERO),
      ...changed.map((name) => equal(variable(primed(name)), variable(name))),
    ]);
    this.constraints.push(substituted(or([rests, fires]), both));
    this.state = new Map([...this.state, ...next]);
    this.offers.push({ move, times, after: this.state });
  }
}
