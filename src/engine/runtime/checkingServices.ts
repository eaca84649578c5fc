/** What the checking worker offers: the session, and the questions of each area, whose code is fetched when first asked for. */
import type { TextDocument } from "../base/source";
import type { Registry } from "./registry";
import { Session } from "./session";
import type { SimulatorQuestions } from "./simulation/questions";
import { Workbench } from "./workbench";

/**
 * A folder whose views have questions of their own has an `api.ts`. That adds a member to this interface, named as
 * the folder is, and exports `createQuestions`.
 */
export interface CheckingServices {
  readonly session: Pick<Session, "open" | "check" | "record" | "scene">;
  readonly simulator: SimulatorQuestions;
  /** The one Stop. */
  stop(): void;
  /** Answers at once, unless the worker is stuck. */
  ping(): void;
}

export type CreateQuestions = (session: Session) => object;

type Callable = Record<string, (...parameters: unknown[]) => unknown>;

export function createCheckingServices(
  registry: Registry,
  loadArea: (name: string) => Promise<CreateQuestions>,
): CheckingServices {
  const session = new Session(registry, new Workbench());
  const areas = new Map<string, object>([["session", session]]);
  let queue: Promise<unknown> = Promise.resolve();

  /** Calls begin in the order in which they came, whatever has to be fetched for them. */
  function inOrder<Result>(prepare: () => Promise<unknown>, begin: () => Result): Promise<Result> {
    const prepared = queue.then(prepare);
    queue = prepared.then(nothing, nothing);
    return prepared.then(begin);
  }

  async function prepare(area: string, member: string, [first]: unknown[]): Promise<void> {
    if (!areas.has(area)) {
      const create =
        area === "simulator"
          ? (await import("./simulation/questions")).createQuestions
          : await loadArea(area);
      areas.set(area, create(session));
    }
    if (area === "session" && (member === "open" || member === "check"))
      await registry.load((first as TextDocument).name);
  }

  const areaOf = (area: string): object =>
    new Proxy(
      {},
      {
        get:
          (_, member: string) =>
          (...parameters: unknown[]) =>
            inOrder(
              () => prepare(area, member, parameters),
              () => (areas.get(area) as Callable)[member](...parameters),
            ),
      },
    );
  const own: Callable = {
    // It answers without waiting for a fetch, and also ends what that fetch was for.
    stop() {
      session.stop();
      void inOrder(
        async () => undefined,
        () => session.stop(),
      );
    },
    ping: nothing,
  };
  return new Proxy({} as CheckingServices, { get: (_, name: string) => own[name] ?? areaOf(name) });
}

function nothing(): void {}
