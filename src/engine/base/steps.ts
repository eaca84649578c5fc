/**
 * An algorithm is a generator of steps. The command line drains it and the IDE records it, so what
 * a student watches is what gave the verdict.
 *
 * Each algorithm narrows `Step` to a union of its own, one member a line of its pseudo-code. Every
 * field but `sets` is plain data that can cross to the page as it is. `sets` holds what cannot:
 * the recorder keeps those values alive and sends a handle and a summary in their place.
 */
export interface Step<S = unknown> {
  readonly algorithm: string;
  /** The name of the line of pseudo-code that ran. */
  readonly line: string;
  /** An `enter` opens a nested call, which lasts to the matching `leave`. Both belong to the call. */
  readonly nest?: "enter" | "leave";
  readonly sets?: Readonly<Record<string, S>>;
}

export type Steps<Result, Yielded = Step> = Generator<Yielded, Result, void>;

/** What a function gives that may take steps, or may be quick enough to need none. */
export type MaybeSteps<Result> = Result | Steps<Result, unknown>;

export function* asSteps<Result>(given: MaybeSteps<Result>): Steps<Result, unknown> {
  const isGenerator = Object.prototype.toString.call(given) === "[object Generator]";
  return isGenerator ? yield* given as Steps<Result, unknown> : (given as Result);
}

/** Runs an algorithm to its end, unwatched. */
export function drain<Result>(steps: Steps<Result, unknown>): Result {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/** Runs an algorithm inside another, hiding its steps but still pausing at each. */
export function* unwatched<Result>(steps: Steps<Result, unknown>): Steps<Result, undefined> {
  let next = steps.next();
  try {
    for (; !next.done; next = steps.next()) yield;
    return next.value;
  } finally {
    if (!next.done) steps.return(undefined as Result);
  }
}
