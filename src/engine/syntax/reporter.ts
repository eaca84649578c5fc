import { Budget } from "../base/budget";
import type { Diagnostic } from "../base/diagnostic";
import type { Span } from "../base/source";

export type Details = Pick<Diagnostic, "fixes" | "related">;

/** Past this many errors a file is not of the language at all, and reading stops. */
const MAX_ERRORS = 200;

/** Thrown once an error is reported, to leave the construct at hand. */
const ABANDONED = new Error("a construct was abandoned outside of any attempt");
/** Thrown once an error is reported, to leave the whole document. */
const REFUSED = new Error("a document was refused outside of any guard");

/** Collects a document's diagnostics, each once however often its place is visited. */
export class Reporter {
  private readonly byPlace = new Map<string, Diagnostic>();
  errorCount = 0;

  /** Every phase of reading has the reporter, and counts its work against this budget. */
  constructor(readonly budget: Budget = new Budget()) {}

  /** In order of position. */
  get diagnostics(): Diagnostic[] {
    return [...this.byPlace.values()].sort((a, b) => a.span.start - b.span.start);
  }

  add(diagnostic: Diagnostic): void {
    const { start, end } = diagnostic.span;
    const key = `${diagnostic.code} ${start} ${end}`;
    if (this.byPlace.has(key)) return;
    this.byPlace.set(key, { ...diagnostic, span: { start, end } });
    if (diagnostic.severity === "error" && ++this.errorCount === MAX_ERRORS) {
      this.refuse("too-many-errors", `Reading stopped here, at the limit of ${MAX_ERRORS} errors.`, {
        start,
        end,
      });
    }
  }

  error(code: string, message: string, span: Span, details?: Details): void {
    this.add({ severity: "error", code, message, span, ...details });
  }

  /** Reports an error and leaves for the nearest `attempt`. */
  fail(code: string, message: string, span: Span, details?: Details): never {
    this.error(code, message, span, details);
    throw ABANDONED;
  }

  /** Leaves for the nearest `attempt` in silence, because the cause is already reported. */
  abandon(): never {
    throw ABANDONED;
  }

  /** Reports an error and leaves for the `guard`. */
  refuse(code: string, message: string, span: Span, details?: Details): never {
    this.error(code, message, span, details);
    throw REFUSED;
  }

  /** The result of `work`, or null if it failed. */
  attempt<T>(work: () => T): T | null {
    return catching(ABANDONED, work);
  }

  /** For a `catch` too hot for the closure that `attempt` takes: passes on all but a reported failure. */
  absorb(thrown: unknown): void {
    if (thrown !== ABANDONED) throw thrown;
  }

  /** Maps all the items, so that each can report, and then fails if any did. */
  attemptEach<T, R>(items: readonly T[], work: (item: T, index: number) => R): R[] {
    const results = items.map((item, index) => this.attempt(() => work(item, index)));
    return results.includes(null) ? this.abandon() : (results as R[]);
  }

  /** The result of `work`, or null if it failed or refused the document. */
  guard<T>(work: () => T): T | null {
    return catching(REFUSED, () => this.attempt(work));
  }
}

function catching<T>(signal: Error, work: () => T): T | null {
  try {
    return work();
  } catch (thrown) {
    if (thrown === signal) return null;
    throw thrown;
  }
}

/** The one fix that writes `text` over `span`. */
export function replacement(span: Span, text: string, title = `Write \`${text.trim()}\``): Details {
  return { fixes: [{ title, edits: [{ span: { start: span.start, end: span.end }, text }] }] };
}
