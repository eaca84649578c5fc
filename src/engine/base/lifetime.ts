/**
 * How long the values of an engine with its own collector stay valid.
 *
 * Every value that an operation returns is pushed on a stack, and is safe while it is there. Code
 * that never releases is therefore correct, only wasteful; a loop takes a mark, and after each round
 * releases to it, naming what survives. A value that must outlast its caller's marks (a memo, a
 * recorded iterate) is retained. Runs on one engine must nest: the last begun ends first.
 */
export interface Lifetime<T> {
  mark(): number;
  /** Forgets all values made since `mark`, but for the survivors. The mark can be used again. */
  release(mark: number, survivors?: readonly T[]): void;
  /** Keeps a value until the matching `drop`, whatever is released. Returns it. */
  retain(value: T): T;
  drop(value: T): void;
}
