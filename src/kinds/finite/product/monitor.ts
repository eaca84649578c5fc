/**
 * Bits that run beside the model and watch it: a tableau, an encoded automaton, or the guesses that
 * turn compassion into justice. A monitor reads the *source* of each transition, with its inputs.
 *
 * A _step condition_ is a BDD over the model's state, the monitor's bits now and next, and the
 * _letter bits_. A letter bit stands for an atom that reads an input or `next`, so that the model's
 * relation is extended once, by the bits' meanings, and is never conjoined with the monitor's.
 */
import { type Bdd, type BddManager, TRUE } from "../../../engine/bdd/manager";
import type { Expression } from "../model/expression";
import type { SymbolicSystem } from "../symbolic/system";
import { type BitPair, type Placement, SpareBits } from "./spareBits";

/** A condition of the model, or a set of its states that was computed before. */
export type Proposition = Expression | { readonly kind: "states"; readonly states: Bdd };

export interface MonitorBit extends BitPair {
  /** What it says, for a reader. */
  readonly meaning: string;
}

export interface Acceptance {
  readonly label: string;
  /** A step condition. */
  readonly condition: Bdd;
}

/** Collects the parts of a monitor. They stay on the manager's stack. */
export class Monitor {
  readonly bdd: BddManager;
  readonly spare: SpareBits;
  readonly bits: MonitorBit[] = [];
  /** Each letter bit, by the condition on the model's transitions that it stands for. */
  readonly letters = new Map<Bdd, number>();
  /** Step conditions that every step meets. */
  readonly rules: Bdd[] = [];
  readonly acceptance: Acceptance[] = [];
  /** Over the model's state and the bits now. */
  initial: Bdd = TRUE;

  constructor(
    readonly system: SymbolicSystem,
    readonly placement: Placement,
  ) {
    this.bdd = system.bdd;
    this.spare = SpareBits.of(system.layout);
  }

  addBit(meaning: string): { now: Bdd; next: Bdd } {
    const pair = this.spare.pair(this.placement, this.bits.length);
    this.bits.push({ ...pair, meaning });
    return { now: this.bdd.variable(pair.now), next: this.bdd.variable(pair.next) };
  }

  startIn(condition: Bdd): void {
    this.initial = this.bdd.and(this.initial, condition);
  }

  /** The step condition for a proposition. */
  read(proposition: Proposition): Bdd {
    if (proposition.kind === "states") return proposition.states;
    const holds = this.system.encode(proposition);
    if (!proposition.readsInput && !proposition.readsNext) return holds;
    const letter = this.letters.get(holds) ?? this.spare.single(this.letters.size);
    this.letters.set(holds, letter);
    return this.bdd.variable(letter);
  }

  /** Whether a step condition looks at the step's source alone. */
  isAboutSource(condition: Bdd): boolean {
    const others = new Set([...this.letters.values(), ...this.bits.map(({ next }) => next)]);
    return !this.bdd.support(condition).some((variable) => others.has(variable));
  }

  /**
   * Compassion (p, q) asks for FG ¬p or GF q. A bit guesses the moment from which p never holds
   * again, and then justice is enough: that bit or q, infinitely often.
   */
  demandCompassion(): void {
    const { bdd } = this;
    for (const { trigger, response } of this.system.model.compassion) {
      const never = this.addBit(`never again ${trigger.text}`);
      const quiet = bdd.difference(never.next, this.read(trigger.expression));
      this.rules.push(bdd.implies(never.now, quiet));
      this.startIn(bdd.not(never.now));
      this.acceptance.push({
        label: `compassion (${trigger.text}, ${response.text})`,
        condition: bdd.or(never.now, this.read(response.expression)),
      });
    }
  }
}
