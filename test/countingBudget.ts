import { Budget, DEFAULT_LIMITS } from "../src/engine/base/budget";

/** A budget whose time is up after a number of ticks, so that a test of a time limit needs no clock. */
export class CountingBudget extends Budget {
  ticks = 0;

  constructor(
    private readonly allowedTicks = Infinity,
    limits = DEFAULT_LIMITS,
  ) {
    super(limits);
  }

  override get isSpent() {
    return this.ticks > this.allowedTicks || super.isSpent;
  }

  override tick(nodes?: number) {
    if (++this.ticks > this.allowedTicks) throw this.exceeded("seconds");
    super.tick(nodes);
  }
}
